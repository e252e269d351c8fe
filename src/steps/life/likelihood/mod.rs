//! The steps by the method of maximum likelihood, the one that takes field data: from the series to the parameters, and
//! those for causes, groups and levels of stress.

mod aside;
mod charts;
mod empirical;
mod estimates;
pub mod groups;
mod law;
pub mod modes;
mod parameters;
mod parts;
mod ratio;
mod regression;
mod series;
pub mod stress;
mod unfailed;

use std::hash::Hash;
use std::sync::Arc;

pub use aside::beside_guide;
pub use charts::histogram;
pub use law::{CANDIDATES, law};
pub use parameters::parameters;
pub use ratio::of_prognosis as bound_prognosis;
pub use series::series;

use super::LifeData;
use super::fitted::{name, short_name};
use crate::formula::{BigOperator, Math};
use crate::i18n::{Msg, msg};
use crate::log::Cell;
use crate::reliability::Cancelled;
use crate::reliability::likelihood::{Fits, fit_all};
use crate::steps::{Context, Def, Halt};

/// Gives the step this method's purpose and help in place of the guides'.
fn introduce(cx: &mut Context<'_, '_>, step: &str) {
    let [purpose, help] = ["purpose", "help"].map(|text| cx.rich(&Msg::key(format!("mle-{step}-{text}"))));
    if cx.spec.purpose.is_none() {
        cx.section.purpose = purpose;
    }
    if cx.spec.help.is_none() {
        cx.section.help = help;
    }
}

/// A slow result that depends on the sample and on `more`. The sample is known by its address, which stays its own
/// because the cache keeps the sample too.
fn cached<T: Send + Sync + 'static>(
    cx: &Context<'_, '_>,
    slot: &str,
    data: &LifeData,
    more: impl Hash,
    compute: impl FnOnce() -> Result<T, Cancelled>,
) -> Result<Arc<T>, Halt> {
    let inputs = (Arc::as_ptr(&data.observed), more);
    let slot = format!("{slot} {}", data.step);
    let kept = cx.cache().get_or_try(&slot, inputs, || compute().map(|result| (Arc::new(result), data.clone())))?;
    Ok(Arc::clone(&kept.0))
}

fn fits(cx: &Context<'_, '_>, data: &LifeData) -> Result<Arc<Fits>, Halt> {
    cached(cx, "likelihood fits", data, (), || fit_all(&data.observed, cx.progress()))
}

/// Defines a number by `formula`. With few failures a bound can overflow, and then it is only absent, with a note.
fn attempt(cx: &mut Context<'_, '_>, def: &Def, formula: &str) {
    if cx.try_compute(def, formula).is_none() {
        cx.note(msg!("result-absent", result = &def.label));
    }
}

/// A table's cell with the number `name`. Only a law that takes part in the calculation gives tasks for practice, so
/// one that is shown for comparison has bare numbers.
fn figure(cx: &Context<'_, '_>, name: &str, takes_part: bool) -> Cell {
    match cx.quantity(name).zip(cx.value(name)) {
        Some((quantity, value)) if !takes_part => Cell::Number(value, quantity.precision),
        _ => cx.cell(name),
    }
}

fn sum_of(term: Math) -> Math {
    Math::Big { operator: BigOperator::Sum, lower: None, upper: None, body: Box::new(term) }
}
