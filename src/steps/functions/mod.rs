//! The reliability functions derived from one given as a formula.
//!
//! The workbook gives the formula as `printed` and, where that is no reliability function, as `repaired`; a student's
//! own goes in `formula`. `closed` finds the other functions as formulas, `curve` and `samples` find them as
//! numbers, and `flaws` tests them. The other files write the log.

mod closed;
mod curve;
mod derivation;
mod flaws;
mod given;
mod reading;
mod samples;
mod values;

use super::{Context, Def, Halt};
use crate::i18n::{Msg, msg};
use crate::input::Range;
use curve::Curve;
use given::Indicator;
use samples::Samples;

pub const KINDS: &[super::Kind] = &[("functions", run)];

const USUAL_PARAMETER: f64 = 0.001;
const USUAL_TIME: f64 = 500.0;

fn hours() -> Msg {
    msg!("unit-h")
}

fn per_hour() -> Msg {
    msg!("unit-per", unit = hours())
}

fn run(cx: &mut Context<'_, '_>) -> Result<(), Halt> {
    let readings = reading::ask(cx);
    let letter = readings.as_ref().map_or('k', |readings| readings.taken.letter());
    let parameter = Def::new("k", letter.to_string(), msg!("functions-parameter")).unit(&per_hour());
    let k = cx.number_or(&parameter.hint(msg!("functions-parameter-hint")), Range::open(1e-12, 1e12), USUAL_PARAMETER);
    let t = cx.number_or(&Def::new("t", "t", msg!("functions-time")).unit(&hours()), Range::POSITIVE, USUAL_TIME);
    let wanted = Def::field("wanted", msg!("functions-wanted")).advanced();
    let has_rate = readings.as_ref().is_ok_and(|readings| readings.taken.indicator == Indicator::Hazard);
    let usual = if has_rate { Indicator::Survival } else { Indicator::Hazard };
    let wanted = cx.choice(&wanted, "functions-name", &Indicator::ALL, usual);
    let (readings, k, t, wanted) = (readings?, k?, t?, wanted?);

    let given = &readings.taken;
    cx.text(msg!("functions-task", given = given.indicator.phrase(), wanted = wanted.phrase()));
    readings.explain(cx, k);
    derivation::write(cx, given);
    let curve = Curve::new(given, k);
    let samples = Samples::of(&curve, t).ok_or_else(|| cx.reject("formula", msg!("functions-too-rough")))?;
    let is_valid = flaws::judge(cx, given, k);
    values::write(cx, given, &samples);
    derivation::answer(cx, given, wanted);
    values::conclude(cx, samples.trend, is_valid);
    cx.spec.notes.iter().for_each(|note| cx.note(note.into()));
    Ok(())
}
