//! The conclusion, and the questions for the defence. The task asks for formulas, so a number stands in the conclusion
//! only where there is no formula, and then with the parameter at which it holds.

use super::Indicator;
use super::closed::Closed;
use super::given::Given;
use super::reading::Readings;
use crate::i18n::{Msg, Rich, msg};
use crate::steps::Context;

pub fn write(cx: &mut Context<'_, '_>, readings: &Readings, wanted: Indicator, trend: Msg) {
    let given = &readings.taken;
    let sentences = [readings.caveat(), function(cx, given, wanted), Some(mean_life(cx, given)), Some(trend)];
    cx.conclude(Msg::value(Rich::join(sentences.iter().flatten().map(|sentence| cx.rich(sentence)), " ")));
    questions(cx);
}

fn function(cx: &Context<'_, '_>, given: &Given, wanted: Indicator) -> Option<Msg> {
    let Ok(closed) = &given.closed else {
        let value = at_parameter(cx, given, wanted.name())?;
        return Some(msg!("functions-conclusion-value", wanted = wanted.phrase(), t = cx.amount("t"), value = value));
    };
    let formula = given.math(&closed.formula(wanted), cx.lang()).inline();
    Some(msg!("functions-conclusion-formula", wanted = wanted.phrase(), formula = formula))
}

fn mean_life(cx: &Context<'_, '_>, given: &Given) -> Msg {
    let Some(value) = at_parameter(cx, given, "mean") else { return msg!("functions-mean-diverges") };
    match given.closed.as_ref().ok().and_then(Closed::mean).filter(|_| given.typed.letter.is_some()) {
        Some((_, total)) => msg!("functions-conclusion-mean", mean = given.math(&total.formula(), cx.lang()).inline()),
        None => msg!("functions-conclusion-mean", mean = value),
    }
}

/// The result `name`, followed by the parameter if the function has one.
fn at_parameter(cx: &Context<'_, '_>, given: &Given, name: &str) -> Option<Rich> {
    let value = cx.quantity(name)?.amount(cx.lang());
    Some(match given.typed.letter {
        Some(letter) => {
            cx.rich(&msg!("functions-at-parameter", value = value, letter = letter.to_string(), k = cx.amount("k")))
        }
        None => value,
    })
}

fn questions(cx: &mut Context<'_, '_>) {
    if cx.quantity("mean").is_some() {
        cx.question("functions-question-mean", |cx, text| text.with("mean", cx.amount("mean")));
    }
    let names = ["t", "p", "density", "hazard"];
    if names.iter().all(|name| cx.quantity(name).is_some()) {
        cx.question("functions-question-rates", |cx, text| {
            names.into_iter().fold(text, |text, name| text.with(name, cx.amount(name)))
        });
    }
    cx.question("functions-question-valid", |_, text| text);
}
