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

use super::{Context, Halt, Kind};
use crate::i18n::{Msg, Rich, Symbol, msg};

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

/// A symbol with its unit, to label an axis.
fn axis_label(cx: &Context<'_, '_>, symbol: &str, unit: &Msg) -> Rich {
    Rich::join([Symbol::parse(symbol).into(), cx.rich(unit)], ", ")
}

/// The unit of a rate, for lives in `unit`; none if they have none.
fn per(cx: &Context<'_, '_>, unit: &Msg) -> Msg {
    if cx.rich(unit).is_empty() { unit.clone() } else { msg!("unit-per", unit = unit) }
}
