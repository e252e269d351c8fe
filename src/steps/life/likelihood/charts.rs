//! The histogram step, and the charts that later steps draw their laws over.

use super::empirical::Empirical;
use super::series::interval_label;
use super::{introduce, unfailed};
use crate::i18n::{Msg, Rich, Symbol, msg};
use crate::log::{Axis, Block, Chart, Series, Style};
use crate::reliability::Law;
use crate::steps::life::{LifeData, per};
use crate::steps::{Context, Halt};

pub fn histogram(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    introduce(cx, "histogram");
    if cx.spec.title.is_none() {
        cx.section.title = cx.rich(&msg!("mle-histogram-title"));
    }
    if !data.observed.has_failures() {
        unfailed::nothing_to_show(cx, data);
        return Ok(());
    }
    let empirical = Empirical::of(cx, data)?;
    cx.text(msg!("mle-histogram-how"));
    cx.push(Block::Chart(density(cx, &msg!("mle-histogram-chart"), &empirical, data)));
    cx.text(msg!(if data.observed.intervals.is_empty() { "mle-survival-how" } else { "turnbull-chart-how" }));
    cx.push(Block::Chart(survival(cx, &msg!("mle-survival-chart"), &empirical, data)));

    let bars = heights(&empirical).zip(empirical.shares()).zip(empirical.edges.windows(2));
    let Some(((_, share), edges)) = bars.reduce(|tallest, bar| if bar.0.0 > tallest.0.0 { bar } else { tallest })
    else {
        return Ok(());
    };
    let interval = Rich::join([interval_label(cx, edges), cx.rich(&data.unit)], "\u{a0}");
    let area: f64 = empirical.shares().sum();
    cx.conclude(msg!("mle-histogram-conclusion", interval = &interval, percent = 100.0 * share));
    cx.question("mle-why-area", |_, text| text.with("area", area));
    cx.question("mle-why-peak", |_, text| text.with("interval", &interval));
    Ok(())
}

fn heights(empirical: &Empirical) -> impl Iterator<Item = f64> {
    empirical.shares().zip(empirical.edges.windows(2)).map(|(share, edges)| share / (edges[1] - edges[0]))
}

pub fn density(cx: &Context<'_, '_>, title: &Msg, empirical: &Empirical, data: &LifeData) -> Chart {
    let middles = empirical.edges.windows(2).map(|edges| 0.5 * (edges[0] + edges[1]));
    let mut bars = Series::new(
        cx.rich(&msg!("histogram-bars")),
        Style::Bars { edges: empirical.edges.clone() },
        middles.zip(heights(empirical)),
    );
    // With suspensions a bar's height is an estimate, and no longer in proportion to its count.
    if data.observed.is_complete() {
        bars.counts.clone_from(&empirical.counts);
    }
    let (x, y) = (cx.with_unit("t", &data.unit), cx.with_unit("f", &per(&data.unit)));
    Chart { title: cx.rich(title), x: Axis::new(x), y: Axis::new(y), series: vec![bars], marks: Vec::new() }
}

/// The times that a chart of P(t) spans: from the start of the watch, unless the failures all lie far from it.
pub fn span(data: &LifeData) -> (f64, f64) {
    let sample = &data.observed;
    let last = sample.intervals.iter().map(|interval| interval.to).fold(sample.longest(), f64::max);
    let first = sample.intervals.first().map_or(f64::INFINITY, |interval| interval.from).min(sample.first_failure());
    let from = if first > 0.7 * last && first < last { first - 0.1 * (last - first) } else { 0.0 };
    (from.max(sample.watched_from()), last)
}

pub fn survival(cx: &Context<'_, '_>, title: &Msg, empirical: &Empirical, data: &LifeData) -> Chart {
    let (from, to) = span(data);
    let least = empirical.steps.last().map_or(0.0, |step| step.surviving);
    let (name, style, falls): (Msg, Style, Vec<(f64, f64)>) = if data.observed.intervals.is_empty() {
        (
            msg!("mle-kaplan-meier"),
            Style::Steps,
            empirical.steps.iter().map(|step| (step.time, step.surviving)).collect(),
        )
    } else {
        let ends = empirical.steps.iter().flat_map(|step| [(step.since, step.before), (step.time, step.surviving)]);
        (msg!("turnbull-name"), Style::Polygon, ends.collect())
    };
    let stairs = Series::new(cx.rich(&name), style, [(from, 1.0)].into_iter().chain(falls).chain([(to, least)]));
    // A few failures among many units would be a flat line on the whole scale.
    let foot = (1.0 - 2.5 * (1.0 - least)).max(0.0);
    let y = Axis { range: Some((foot, 1.0)), ..Axis::new(Symbol::parse("P").into()) };
    Chart {
        title: cx.rich(title),
        x: Axis::new(cx.with_unit("t", &data.unit)),
        y,
        series: vec![stairs],
        marks: Vec::new(),
    }
}

/// Adds a curve of P(t) to a [`survival`] chart, as far as it stays on it.
pub fn add_curve(chart: &mut Chart, name: Rich, style: Style, data: &LifeData, surviving: impl Fn(f64) -> f64) {
    let ((from, to), foot) = (span(data), chart.y.range.map_or(0.0, |(foot, _)| foot));
    let mut curve = Series::curve(name, from, to, surviving);
    curve.points.retain(|(_, surviving)| *surviving >= foot);
    chart.series.push(Series { style, ..curve });
}

/// F and P by `law` among the units that lived to be watched, which is what the estimate without a law is of.
pub fn as_watched(law: Law, watched_from: f64, time: f64) -> (f64, f64) {
    if watched_from == 0.0 {
        return law.split(time);
    }
    let ln_surviving = (law.ln_survival(time) - law.ln_survival(watched_from)).min(0.0);
    (-ln_surviving.exp_m1(), ln_surviving.exp())
}
