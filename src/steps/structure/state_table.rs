//! The table of a small diagram's working states, whose probabilities add up to the system's.

use super::system::Solved;
use crate::i18n::{Precision, Rich, msg};
use crate::log::{Block, Cell, Table};
use crate::reliability::structure::{Life, State};
use crate::steps::Context;

const MAX_ELEMENTS: usize = 8;

pub fn write(cx: &mut Context, solved: &Solved) {
    let (names, root) = (&solved.scheme.names, &solved.scheme.root);
    if names.len() > MAX_ELEMENTS || root.has_standby() {
        return cx.warn(msg!("analysis-states-unfit", limit = MAX_ELEMENTS));
    }
    let states: Vec<State> = solved.laws.iter().map(|law| law.at(solved.time)).collect();
    let mut working: Vec<usize> = (0..1 << names.len()).filter(|failed| root.works_without(*failed)).collect();
    working.sort_by_key(|failed| (failed.count_ones(), !failed.reverse_bits()));
    cx.text(msg!(
        "analysis-states-rule",
        working = working.len(),
        count = 1_usize << names.len(),
        p = cx.amount("diagram.p")
    ));
    let row = |failed: usize| {
        let works = |element: usize| failed >> element & 1 == 0;
        let factor = |element: usize| if works(element) { states[element].p } else { states[element].q };
        let signs = (0..names.len()).map(|element| Cell::Text(Rich::plain(if works(element) { "+" } else { "−" })));
        signs.chain([Cell::Number((0..names.len()).map(factor).product(), Precision::default())]).collect()
    };
    let header = names.iter().map(|name| Rich::plain(name)).chain([Rich::parse("`P_j`")]).collect();
    cx.push(Block::Table(Table {
        title: cx.rich(&msg!("analysis-states")),
        header,
        rows: working.into_iter().map(row).collect(),
    }));
}
