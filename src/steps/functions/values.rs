//! The numbers and the plots, at the chosen parameter and time.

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
