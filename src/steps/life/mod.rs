//! The walk from a sample of lives to a law and its prognosis.

mod data;
mod fitted;
mod histogram;
mod law;
mod likelihood;
mod paper;
mod parameters;
mod prognosis;
mod sample;
mod series;

pub use fitted::Fitted;
pub use sample::{LifeData, Method};

use super::{Context, Def, Halt, Kind};
use crate::i18n::{Msg, Rich, msg};
use crate::input::Range;
use crate::log::Quantity;

pub const KINDS: &[Kind] = &[
    ("data", data::run),
    ("series", |cx| by_method(cx, series::run, likelihood::series)),
    ("histogram", |cx| by_method(cx, histogram::run, likelihood::histogram)),
    ("law", |cx| by_method(cx, law::run, likelihood::law)),
    ("parameters", |cx| by_method(cx, parameters::run, likelihood::parameters)),
    ("prognosis", prognosis::run),
];

type Step = fn(&mut Context<'_, '_>, &LifeData) -> Result<(), Halt>;

fn by_method(cx: &mut Context<'_, '_>, by_guide: Step, by_likelihood: Step) -> Result<(), Halt> {
    let data = cx.need::<LifeData>()?;
    if data.method == Method::Likelihood { by_likelihood(cx, &data) } else { by_guide(cx, &data) }
}

/// The unit of a rate, for lives in `unit`.
pub fn per(unit: &Msg) -> Msg {
    msg!("unit-per", unit = unit)
}

/// The two-sided confidence of a law's bounds.
fn ask_confidence(cx: &mut Context<'_, '_>, advanced: bool) -> Result<f64, Halt> {
    let def = Def::new("confidence", "β", msg!("parameters-confidence")).hint(msg!("parameters-confidence-hint"));
    cx.number_or(&Def { advanced, ..def }, Range::open(0.0, 1.0), 0.9)
}

/// The quantities `names` as `b = 2.02; a = 4549 h`.
fn with_values<'n>(cx: &Context<'_, '_>, names: impl Iterator<Item = &'n String>) -> Rich {
    let equation = |it: &Quantity| Rich::join([it.symbol.clone().into(), it.amount(cx.lang())], "\u{a0}=\u{a0}");
    Rich::join(names.filter_map(|name| cx.quantity(name)).map(equation), "; ")
}
