//! Block diagrams and redundancy.

mod field;
mod formulas;
mod layout;
mod redundancy;

use super::{Def, Kind};
use crate::formula::Math;
use crate::i18n::msg;

pub const KINDS: &[Kind] = &[("redundancy", redundancy::run)];

fn target_def() -> Def {
    Def::new("target", msg!("structure-target-symbol"), msg!("structure-target"))
}

/// The integral of the function `symbol` over all times.
fn area_under(symbol: &str) -> Math {
    Math::integral(Math::Number("0".to_owned()), Math::symbol("∞"), Math::symbol(symbol), "t")
}
