//! The ways of sparing as the log shows them: names, formulas and diagrams.

use crate::i18n::{Msg, msg};
use crate::reliability::structure::spares::Sparing;
use crate::reliability::structure::{Node, Scheme};
use crate::steps::{Context, Def};

/// A longer chain, or a taller stack of spares, is drawn with dots in its middle.
const MAX_DRAWN: usize = 4;

pub fn id(sparing: Sparing) -> &'static str {
    match sparing {
        Sparing::None => "none",
        Sparing::WholeHot => "whole_hot",
        Sparing::WholeCold => "whole_cold",
        Sparing::UnitHot => "unit_hot",
        Sparing::UnitCold => "unit_cold",
    }
}

/// The catalogue's `redundancy-PART-ID`, where the part is `name`, `short`, `index`, `about` or `diagram`.
pub fn words(sparing: Sparing, part: &str) -> Msg {
    Msg::key(format!("redundancy-{part}-{}", id(sparing)))
}

/// The result `ID` + `suffix`. Its symbol is `letter` with the scheme's index.
pub fn def(cx: &Context, sparing: Sparing, suffix: &str, letter: &str, label: &'static str) -> Def {
    let symbol = format!("{letter}_[{}]", words(sparing, "index").text(cx.lang()));
    Def::new(format!("{}{suffix}", id(sparing)), symbol, msg!(label, scheme = words(sparing, "short")))
}

/// The textbook's formula for P.
pub fn probability(sparing: Sparing) -> &'static str {
    match sparing {
        Sparing::None => "unit^units",
        Sparing::WholeHot => "1 - (1 - unit^units)^(spares + 1)",
        Sparing::WholeCold => "1 - (1 - unit^units)^(spares + 1) / factorial(spares + 1)",
        Sparing::UnitHot => "(1 - (1 - unit)^(spares + 1))^units",
        Sparing::UnitCold => "(1 - (1 - unit)^(spares + 1) / factorial(spares + 1))^units",
    }
}

/// The formula for the fewest spares that reach the target, where P can be solved for them.
pub fn fewest(sparing: Sparing) -> Option<&'static str> {
    match sparing {
        Sparing::WholeHot => Some("ceil(ln(1 - target) / ln(1 - unit^units)) - 1"),
        Sparing::UnitHot => Some("ceil(ln(1 - target^(1 / units)) / ln(1 - unit)) - 1"),
        Sparing::None | Sparing::WholeCold | Sparing::UnitCold => None,
    }
}

/// The positions to draw out of `count`; `None` stands for those left out.
fn drawn(count: usize) -> Vec<Option<usize>> {
    if count <= MAX_DRAWN { (0..count).map(Some).collect() } else { vec![Some(0), Some(1), None, Some(count - 1)] }
}

/// Unit 3 is labelled `3`, and its spares `3.1`, `3.2` and so on.
pub fn diagram(sparing: Sparing, units: usize, spares: usize) -> Scheme {
    let (columns, rows) = (drawn(units), drawn(if sparing == Sparing::None { 1 } else { spares + 1 }));
    let label = |unit: Option<usize>, copy: Option<usize>| match unit.zip(copy) {
        None => "…".to_owned(),
        Some((unit, 0)) => (unit + 1).to_string(),
        Some((unit, spare)) => format!("{}.{spare}", unit + 1),
    };
    let names = rows.iter().flat_map(|copy| columns.iter().map(|unit| label(*unit, *copy))).collect();
    let element = |row: usize, column: usize| Node::Element(row * columns.len() + column);
    let spared = |copies: Vec<Node>| {
        if sparing.is_cold() && copies.len() > 1 { Node::Standby(copies) } else { Node::parallel(copies) }
    };
    let (across, down) = (0..columns.len(), 0..rows.len());
    let root = if sparing.is_by_unit() {
        Node::series(across.map(|column| spared(down.clone().map(|row| element(row, column)).collect())))
    } else {
        spared(down.map(|row| Node::series(across.clone().map(|column| element(row, column)))).collect())
    };
    Scheme { names, root, has_ways: false }
}
