//! Systems: block diagrams, redundancy, state graphs and fault trees.

mod algebra;
mod allocation;
mod analysis;
mod field;
mod formulas;
mod graph;
mod layout;
mod pair;
mod redundancy;
mod repair;
mod simulation;
mod sliding;
mod state_table;
mod statements;
mod system;
mod tree;
mod worked;

use std::sync::Arc;

use super::life::per;
use super::{Context, Def, Halt, Input, Kind, Work};
use crate::formula::{Expr, Math};
use crate::i18n::{Msg, Precision, Rich, msg};
use crate::input::Range;
use crate::log::Origin;
use crate::reliability::Cancelled;
use crate::reliability::structure::{Refusal, Scheme, Structure};

pub const KINDS: &[(&Kind, Work)] = &[
    (&system::KIND, system::run),
    (&analysis::KIND, analysis::run),
    (&pair::KIND, pair::run),
    (&redundancy::KIND, redundancy::run),
    (&graph::KIND, graph::run),
    (&repair::KIND, repair::run),
    (&tree::KIND, tree::run),
    (&tree::cuts::KIND, tree::cuts::run),
    (&simulation::KIND, simulation::run),
    (&sliding::KIND, sliding::run),
    (&allocation::KIND, allocation::run),
];

/// The units in which a life can be given. The catalogue has each under `unit-ID`.
const UNITS: [&str; 5] = ["h", "km", "thousand-km", "cycles", "days"];

const UNIT: Input = Input::choice("unit", "structure-unit", || UNITS.into()).labels("unit").advanced();
/// The probability of no failure that is required of a system.
const TARGET: Input = Input::number("target", "structure-target", Range::open(0.0, 1.0))
    .translated_symbol("structure-target-symbol")
    .or(0.99);

/// The unit of a life, before its field is on the form.
fn life_unit(cx: &Context) -> Msg {
    let chosen = cx.peek("unit").and_then(|text| UNITS.into_iter().find(|id| id.eq_ignore_ascii_case(text.trim())));
    Msg::key(format!("unit-{}", chosen.unwrap_or(UNITS[0])))
}

fn ask_life_unit(cx: &mut Context) -> Result<(), Halt> {
    cx.choose(&cx.input("unit"), 0)?;
    Ok(())
}

/// Keeps an optional step that has no input out of the report. There is nothing to compute, and so nothing for the
/// workbook to remark on.
fn leave_out(cx: &mut Context, advice: Msg) -> Halt {
    cx.section.left_out = true;
    cx.advise(advice);
    Halt
}

/// How a `count` of sets is shown. Only one of sets that are all listed can be made by hand, and a very large one is
/// rounded, since a number does not hold all its digits.
fn count_def(def: Def, count: f64, is_listed: bool) -> (Def, Origin) {
    let precision = if count < 1e15 { Precision::Exact } else { Precision::Significant(6) };
    (def.precision(precision), if is_listed { Origin::Counted } else { Origin::Found })
}

/// The integral of the function `symbol` over all times.
fn area_under(symbol: &str) -> Math {
    Math::integral(Math::Number("0".to_owned()), Math::symbol("∞"), Math::symbol(symbol), "t")
}

/// This step's quantity `name`, as an operand of a formula.
fn operand(cx: &Context, name: &str) -> Expr {
    Expr::Name(cx.key(name))
}

/// Concludes with several sentences as one paragraph.
fn conclude(cx: &mut Context, sentences: &[Msg]) {
    cx.conclude(Msg::value(Rich::join(sentences.iter().map(|sentence| cx.rich(sentence)), " ")));
}

/// The diagram of the field `scheme`, compiled. A refusal is kept too, so that it is not waited for twice.
fn compiled(cx: &mut Context, scheme: &Scheme) -> Result<Arc<Structure>, Halt> {
    let progress = cx.progress();
    let compile = || match Structure::new(&scheme.root, progress) {
        Ok(structure) => Ok(Ok(Arc::new(structure))),
        Err(Refusal::TooManyStates { limit }) => Ok(Err(msg!("scheme-too-many-states", limit = limit))),
        Err(Refusal::TooWide { limit }) => Ok(Err(msg!("scheme-too-wide", limit = limit))),
        Err(Refusal::Cancelled) => Err(Cancelled),
    };
    let outcome = cx.cache().get_or_try(&cx.key("structure"), &scheme.root, compile)?;
    (*outcome).clone().map_err(|refusal| cx.reject("scheme", refusal))
}
