//! The numbers, the plots and the conclusion, at the chosen parameter and time.

use super::Indicator::{Density, Hazard};
use super::closed::Closed;
use super::derivation::MEAN;
use super::given::Given;
use super::samples::{Sampled, Samples};
use super::{hours, per_hour};
use crate::formula::Expr;
use crate::formula::symbolic::is_neat;
use crate::i18n::{Msg, Rich, msg};
use crate::log::{Axis, Block, Chart, Mark, Origin};
use crate::steps::{Context, Def};

pub fn write(cx: &mut Context<'_, '_>, given: &Given, samples: &Samples) {
    cx.heading(msg!("functions-values"));
    cx.show_given(if given.typed.letter.is_some() { &["k", "t"] } else { &["t"] });
    let closed = given.closed.as_ref().ok();
    for Sampled { indicator, value, .. } in &samples.functions {
        let def = Def::new(indicator.name(), indicator.symbol(), indicator.label());
        let def = if matches!(indicator, Density | Hazard) { def.unit(&per_hour()) } else { def };
        let written = (*indicator == given.indicator).then(|| given.typed.formula.clone());
        result(cx, &def, closed.map(|closed| closed.formula(*indicator)).or(written), *value);
    }
    mean(cx, closed, samples.mean);
    cx.headlines(&["p", "hazard", "mean"]);

    let [survival, failure, density, hazard] = &samples.functions;
    for together in [&[survival, failure][..], &[density], &[hazard]] {
        chart(cx, samples, together);
    }
}

/// Shows a result worked out by `formula` where that can be printed and followed, and else as its `value` alone.
fn result(cx: &mut Context<'_, '_>, def: &Def, formula: Option<Expr>, value: f64) {
    if formula
        .filter(is_neat)
        .is_none_or(|formula| cx.keyed(&formula).and_then(|formula| cx.derive(def, formula)).is_err())
    {
        cx.define(def, value, Origin::Found);
    }
    cx.show(&def.name);
}

fn mean(cx: &mut Context<'_, '_>, closed: Option<&Closed>, value: Option<f64>) {
    let Some(value) = value else { return cx.warn(msg!("functions-mean-diverges")) };
    let formula = closed.and_then(Closed::mean).map(|(_, total)| total.formula());
    if closed.is_some() && formula.is_none() {
        cx.text(msg!("functions-mean-numeric"));
    }
    result(cx, &Def::new("mean", MEAN, msg!("functions-mean")).unit(&hours()), formula, value);
}

fn chart(cx: &mut Context<'_, '_>, samples: &Samples, functions: &[&Sampled]) {
    let are_drawn = functions.iter().all(|function| function.plot.points.len() >= 2);
    let Some(first) = functions.first().filter(|_| are_drawn) else { return };
    let quantity = cx.quantity(first.indicator.name());
    let label = quantity.map(|quantity| quantity.digits(None, cx.lang())).unwrap_or_default();
    let mark = Some(Mark::new((samples.t, first.value), label));
    let names = functions.iter().map(|function| function.plot.name.clone());
    cx.push(Block::Chart(Chart {
        title: cx.rich(&Msg::key(format!("functions-chart-{}", first.indicator.name()))),
        x: Axis::new(cx.quantity("t").map(|time| time.heading()).unwrap_or_default()),
        y: Axis::new(Rich::join(names.chain(quantity.map(|quantity| quantity.unit.clone())), ", ")),
        series: functions.iter().map(|function| function.plot.clone()).collect(),
        marks: mark.filter(|mark| mark.x <= samples.end && mark.y.is_finite()).into_iter().collect(),
    }));
}

pub fn conclude(cx: &mut Context<'_, '_>, trend: Msg, is_valid: bool) {
    if !is_valid {
        return cx.conclude(msg!("functions-conclusion-invalid"));
    }
    let has = |cx: &Context<'_, '_>, names: &[&str]| names.iter().all(|name| cx.quantity(name).is_some());
    let life = if has(cx, &["mean"]) {
        cx.question("functions-question-mean", |cx, text| text.with("mean", cx.amount("mean")));
        msg!("functions-conclusion-mean", mean = cx.amount("mean"))
    } else {
        msg!("functions-mean-diverges")
    };
    let mut sentences = vec![life];
    if has(cx, &["p", "density", "hazard"]) {
        let fill = |cx: &Context<'_, '_>, text: Msg| {
            ["t", "p", "density", "hazard"].into_iter().fold(text, |text, name| text.with(name, cx.amount(name)))
        };
        cx.question("functions-question-rates", fill);
        sentences.push(fill(cx, msg!("functions-conclusion-values")));
    }
    sentences.push(trend);
    cx.question("functions-question-valid", |_, text| text);
    cx.conclude(Msg::value(Rich::join(sentences.iter().map(|sentence| cx.rich(sentence)), " ")));
}
