//! The reliability functions derived from one given as a formula.
//!
//! The workbook gives the formula as `printed` and, where that is no reliability function, as `repaired`; a student's
//! own goes in `formula`. `closed` finds the other functions as formulas, `curve` and `samples` find them as
//! numbers, and `flaws` tests them. The other files write the log.

mod closed;
mod conclusion;
mod curve;
mod derivation;
mod flaws;
mod given;
mod indicator;
mod reading;
mod samples;
mod values;

use super::{Context, Def, Form, Halt, Input, Kind, ids};
use crate::i18n::{Msg, msg};
use crate::input::Range;
use curve::Curve;
use indicator::Indicator;
use samples::Samples;

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "functions",
    needs: &[],
    gives: None,
    inputs: &[
        Input::choice("reading", "functions-reading", || ids(&reading::READINGS)).advised(),
        Input::new("formula", "functions-own", Form::Text).hint("functions-own-hint"),
        Input::new("printed", "functions-printed", Form::Text).advanced(),
        Input::new("repaired", "functions-repaired", Form::Text).advanced(),
        Input::number("k", "functions-parameter", Range::open(1e-12, 1e12)).symbol("k").unit(per_hour).or(0.001).hint("functions-parameter-hint"),
        Input::number("t", "functions-time", Range::POSITIVE).symbol("t").unit(hours).or(500.0),
        Input::choice("wanted", "functions-wanted", || ids(&Indicator::ALL)).labels("functions-name").advanced(),
    ],
    results: &["p", "q", "density", "hazard", "mean", "valid_as_printed"],
};

fn hours() -> Msg {
    msg!("unit-h")
}

fn per_hour() -> Msg {
    msg!("unit-per", unit = hours())
}

pub fn run(cx: &mut Context<'_, '_>) -> Result<(), Halt> {
    let readings = reading::ask(cx);
    let letter = readings.as_ref().map_or('k', |readings| readings.taken.letter());
    let k = cx.number(&Def { symbol: Msg::value(letter.to_string()), ..cx.input("k") });
    let t = cx.number(&cx.input("t"));
    let has_rate = readings.as_ref().is_ok_and(|readings| readings.taken.indicator == Indicator::Hazard);
    let usual = if has_rate { Indicator::Survival } else { Indicator::Hazard };
    let wanted = cx.choice(&cx.input("wanted"), &Indicator::ALL, usual);
    let (readings, k, t, wanted) = (readings?, k?, t?, wanted?);

    let given = &readings.taken;
    cx.text(msg!("functions-task", given = given.indicator.phrase(), wanted = wanted.phrase()));
    readings.explain(cx, k);
    derivation::write(cx, given, &readings.label());
    let curve = Curve::new(given, k);
    let samples = Samples::of(&curve, t).ok_or_else(|| cx.reject("formula", msg!("functions-too-rough")))?;
    let is_valid = flaws::judge(cx, given, k);
    values::write(cx, given, &samples);
    derivation::answer(cx, given, wanted);
    if is_valid {
        conclusion::write(cx, &readings, wanted, samples.trend);
    } else {
        cx.conclude(msg!("functions-conclusion-invalid"));
    }
    Ok(())
}
