//! The numbers, the plots and the conclusion, at the chosen parameter and time.

use super::curve::Curve;
use super::derivation::MEAN;
use super::given::Indicator::{self, Density, Failure, Hazard, Survival};
use super::{hours, per_hour};
use crate::formula::Expr;
use crate::formula::symbolic::is_neat;
use crate::i18n::{Msg, Rich, Symbol, msg};
use crate::log::{Axis, Block, Chart, Mark, Origin, Series};
use crate::steps::{Context, Def};

pub fn write(cx: &mut Context<'_, '_>, curve: &Curve<'_>, t: f64) {
    cx.heading(msg!("functions-values"));
    cx.show_given(if curve.given.typed.letter.is_some() { &["k", "t"] } else { &["t"] });
    let closed = curve.given.closed.as_ref().ok();
    for (indicator, name) in Indicator::ALL {
        let def = Def::new(name, indicator.symbol(), indicator.label());
        let def = if matches!(indicator, Density | Hazard) { def.unit(&per_hour()) } else { def };
        let written = (indicator == curve.given.indicator).then(|| curve.given.typed.formula.clone());
        let formula = closed.map(|closed| closed.formula(indicator)).or(written);
        result(cx, &def, formula, || curve.at(indicator, t));
    }
    mean(cx, curve);
    cx.headlines(&["p", "hazard", "mean"]);

    let end = curve.time_of(0.99).map_or(2.0 * t, |end| end.max(1.1 * t).min(10.0 * end));
    chart(cx, curve, &[Survival, Failure], t, end);
    chart(cx, curve, &[Density], t, end);
    chart(cx, curve, &[Hazard], t, end);
}

/// Shows a result worked out by `formula` where that can be printed and followed, and else as its `value` alone.
fn result(cx: &mut Context<'_, '_>, def: &Def, formula: Option<Expr>, value: impl FnOnce() -> f64) {
    if formula.filter(is_neat).is_none_or(|formula| cx.derive(def, &formula).is_err()) {
        cx.define(def, value(), Origin::Found);
    }
    cx.show(&def.name);
}

fn mean(cx: &mut Context<'_, '_>, curve: &Curve<'_>) {
    let def = Def::new("mean", MEAN, msg!("functions-mean")).unit(&hours());
    let closed = curve.given.closed.as_ref().ok();
    if let Some((_, total)) = closed.and_then(|closed| closed.mean()) {
        return result(cx, &def, Some(total.formula()), || total.at(curve.k, 0.0));
    }
    let Some(mean) = curve.mean() else { return cx.warn(msg!("functions-mean-diverges")) };
    if closed.is_some() {
        cx.text(msg!("functions-mean-numeric"));
    }
    result(cx, &def, None, || mean);
}

fn chart(cx: &mut Context<'_, '_>, curve: &Curve<'_>, indicators: &[Indicator], t: f64, end: f64) {
    let Some(first) = indicators.first() else { return };
    let name = |indicator: &Indicator| Rich::from(Symbol::parse(indicator.symbol()));
    let draw = |indicator: &Indicator| Series::curve(name(indicator), 0.0, end, |t| curve.at(*indicator, t));
    let series: Vec<Series> = indicators.iter().map(draw).collect();
    if series.iter().any(|series| series.points.len() < 2) {
        return;
    }
    let unit = cx.quantity(first.name()).map(|quantity| quantity.unit.clone());
    let mark = Mark {
        x: t,
        y: curve.at(*first, t),
        label: cx.quantity(first.name()).map(|quantity| quantity.digits(None, cx.lang())).unwrap_or_default(),
    };
    cx.push(Block::Chart(Chart {
        title: cx.rich(&Msg::key(format!("functions-chart-{}", first.name()))),
        x: Axis::new(cx.quantity("t").map(|time| time.heading()).unwrap_or_default()),
        y: Axis::new(Rich::join(indicators.iter().map(name).chain(unit), ", ")),
        series,
        marks: Some(mark).filter(|mark| mark.x <= end && mark.y.is_finite()).into_iter().collect(),
    }));
}

/// How the failure rate changes while nearly all the units fail.
fn trend(curve: &Curve<'_>) -> Msg {
    let end = curve.time_of(0.99).unwrap_or(1.0 / curve.k);
    let rates: Vec<f64> = (1..=40).map(|step| curve.at(Hazard, end * (f64::from(step) / 40.0).powi(2))).collect();
    let changes =
        |sign: f64| rates.iter().zip(rates.iter().skip(1)).any(|(rate, next)| sign * (next - rate) > 1e-6 * rate);
    Msg::key(match (changes(1.0), changes(-1.0)) {
        (false, false) => "functions-trend-constant",
        (true, false) => "functions-trend-rising",
        (false, true) => "functions-trend-falling",
        (true, true) => "functions-trend-mixed",
    })
}

pub fn conclude(cx: &mut Context<'_, '_>, curve: &Curve<'_>, is_valid: bool) {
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
    sentences.push(trend(curve));
    cx.question("functions-question-valid", |_, text| text);
    cx.conclude(Msg::value(Rich::join(sentences.iter().map(|sentence| cx.rich(sentence)), " ")));
}
