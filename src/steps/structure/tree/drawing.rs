//! A fault tree, drawn.

use super::super::layout::{self, tree::Twig};
use super::draft::Named;
use crate::i18n::{Lang, msg};
use crate::log::{Block, Look};
use crate::reliability::structure::fault_tree::{Logic, Operand};
use crate::steps::Context;

/// A tree whose gates have more inputs than this is wider than any page.
const MAX_INPUTS: usize = 60;
const MAX_GATES: usize = 20;

/// Shows the tree drawn, or says that it is too large for that.
pub fn draw(cx: &mut Context, named: &Named) {
    let gates = &named.tree.gates;
    if gates.len() <= MAX_GATES && gates.iter().map(|gate| gate.inputs.len()).sum::<usize>() <= MAX_INPUTS {
        let top = twig(named, Operand::Gate(named.tree.top()), &mut vec![false; gates.len()], cx.lang());
        let diagram = layout::tree::draw(&top, cx.rich(&msg!("tree-diagram")));
        if layout::can_be_shown(&diagram) {
            cx.text(msg!("tree-lead"));
            return cx.push(Block::Diagram(diagram));
        }
    }
    cx.text(msg!("tree-too-large-to-draw", gates = gates.len(), events = named.events.len()));
}

fn twig(named: &Named, operand: Operand, is_drawn: &mut [bool], lang: Lang) -> Twig {
    let place = match operand {
        Operand::Event(event) => {
            return Twig { label: named.events[event].clone(), look: Look::Round, under: Vec::new() };
        }
        Operand::Gate(gate) => gate,
    };
    let framed = |under| Twig { label: named.gates[place].clone().unwrap_or_default(), look: Look::Frame, under };
    if std::mem::replace(&mut is_drawn[place], true) {
        return framed(Vec::new());
    }
    let gate = &named.tree.gates[place];
    let under: Vec<Twig> = gate.inputs.iter().map(|input| twig(named, *input, is_drawn, lang)).collect();
    let (label, look) = match gate.logic {
        Logic::Or if under.len() == 1 => return framed(under),
        Logic::And => (msg!("tree-and").text(lang), Look::And),
        Logic::Or => (msg!("tree-or").text(lang), Look::Or),
        Logic::Not => (msg!("tree-not").text(lang), Look::Not),
        Logic::Xor => ("=1".to_owned(), Look::LabelledOr),
        Logic::AtLeast(needed) => (format!("{needed}/{}", under.len()), Look::LabelledOr),
    };
    let symbol = Twig { label, look, under };
    if named.gates[place].is_some() { framed(vec![symbol]) } else { symbol }
}
