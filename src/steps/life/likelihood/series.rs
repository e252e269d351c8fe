//! The series: Kaplan and Meier's table, and the failures by interval.

use super::empirical::{Empirical, MAX_STEPS, around, evenly};
use super::{introduce, unfailed};
use crate::i18n::{Arg, Digits, Msg, Precision, Rich, msg};
use crate::log::Origin;
use crate::reliability::likelihood::{Step, is_coarsened};
use crate::steps::life::LifeData;
use crate::steps::{Context, Def, Halt};

/// The rows of a table that cannot show every step.
const SUMMARY_ROWS: usize = 25;

pub fn series(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    introduce(cx, "series");
    let sample = &data.observed;
    if !sample.has_failures() {
        unfailed::nothing_to_show(cx, data);
        return Ok(());
    }
    let (empirical, is_exact) = (Empirical::of(cx, data)?, sample.intervals.is_empty());
    if !is_exact && cx.spec.purpose.is_none() {
        cx.section.purpose = cx.rich(&msg!("turnbull-purpose"));
    }
    cx.text(msg!(if is_exact { "mle-series-how" } else { "turnbull-how" }));
    if !is_exact && is_coarsened(sample) {
        cx.text(msg!("turnbull-coarsened"));
    }
    if !sample.entries.is_empty() {
        cx.text(msg!("mle-late-how"));
    }
    if sample.watched_from() > 0.0 {
        cx.warn(msg!(
            "mle-late-only",
            age = msg!("mle-amount", value = Arg::exact(sample.watched_from()), unit = &data.unit)
        ));
    }
    let emptied = empirical.all_steps.iter().find(|step| step.surviving == 0.0 && step.time < sample.longest());
    if let Some(step) = emptied {
        cx.warn(msg!("mle-late-emptied", age = msg!("mle-amount", value = step.time, unit = &data.unit)));
    }
    let units =
        if is_exact { "sample.count + sample.suspended" } else { "sample.count + sample.inspected + sample.suspended" };
    cx.line(&Def::new("size", "n", msg!("mle-size")), units)?;
    survival_table(cx, data, &empirical)?;
    interval_table(cx, data, &empirical)?;

    let Some(last) = empirical.steps.last() else { return Ok(()) };
    let end = msg!("mle-amount", value = last.time, unit = &data.unit);
    if let Some(step) = empirical.median.filter(|step| step.since < step.time) {
        let to = msg!("mle-amount", value = step.time, unit = &data.unit);
        cx.conclude(msg!("turnbull-conclusion", from = step.since, to = to, end = &end, p = last.surviving));
    } else if let Some(Step { time: median, .. }) = empirical.median {
        cx.define(&Def::new("median", "t_[50]", msg!("mle-median")).unit(&data.unit), median, Origin::Counted);
        cx.show("median");
        cx.conclude(msg!("mle-series-conclusion", median = cx.amount("median"), end = &end, p = last.surviving));
    } else {
        cx.conclude(msg!("mle-series-conclusion-early", end = &end, p = last.surviving));
    }
    cx.headlines(&["size", "median"]);
    cx.question("mle-why-steps", |_, text| text.with("end", &end).with("p", last.surviving));
    cx.question("mle-why-at-risk", |_, text| text.with("end", &end).with("count", last.at_risk.round() as usize));
    Ok(())
}

fn survival_table(cx: &mut Context<'_, '_>, data: &LifeData, empirical: &Empirical) -> Result<(), Halt> {
    let is_whole = empirical.step_count <= MAX_STEPS;
    let steps = evenly(empirical.steps.iter(), empirical.steps.len(), if is_whole { MAX_STEPS } else { SUMMARY_ROWS });
    let list = |item: fn(&Step) -> f64| steps.iter().map(|step| item(step)).collect::<Vec<_>>();
    let probability = |def: Def| def.precision(Precision::Significant(4));
    // Turnbull's numbers of units are expected ones, which nobody counts.
    let is_exact = data.observed.intervals.is_empty();
    let origin = || if is_exact { Origin::Counted } else { Origin::Found };
    let label = if is_exact { msg!("mle-survival") } else { msg!("turnbull-survival") };
    if !is_exact {
        cx.define(
            &Def::new("since", "s_i", msg!("turnbull-since")).unit(&data.unit),
            list(|step| step.since),
            Origin::Given,
        );
    }
    cx.define(&Def::new("times", "t_i", msg!("mle-times")).unit(&data.unit), list(|step| step.time), Origin::Given);
    cx.define(&Def::new("at_risk", "n_i", msg!("mle-at-risk")), list(|step| step.at_risk), origin());
    cx.define(&Def::new("failed", "d_i", msg!("mle-failed")), list(|step| step.failed), origin());
    let before = probability(Def::new("before", "P_[i−1]", label.clone())).internal();
    cx.define(&before, list(|step| step.before), Origin::Found);
    cx.column(&probability(Def::new("survival", "P_i", label)), "before * (1 - failed / at_risk)")?;
    let error = Def::new("survival_error", "s_i", msg!("mle-survival-error")).precision(Precision::Significant(2));
    if is_exact {
        cx.define(&error, list(|step| step.error), Origin::Found);
    }
    cx.show_item("survival", 1.min(steps.len() - 1));
    cx.table(&msg!("mle-survival-table"), None, &["since", "times", "at_risk", "failed", "survival", "survival_error"]);
    if !is_whole {
        cx.text(msg!("mle-survival-cut", shown = steps.len(), count = empirical.step_count));
    }
    Ok(())
}

/// An interval's ends, with enough digits to tell them apart.
pub fn interval_label(cx: &Context<'_, '_>, edges: &[f64]) -> Rich {
    let [from, to] = edges else { return Rich::default() };
    let digits = 4 + (to / (to - from) / 10.0).log10().clamp(0.0, 10.0) as u8;
    Rich::join([from, to].map(|edge| Digits::new(*edge, Precision::Significant(digits)).rich(cx.lang())), "–")
}

fn interval_table(cx: &mut Context<'_, '_>, data: &LifeData, empirical: &Empirical) -> Result<(), Halt> {
    let edges = &empirical.edges;
    let is_complete = data.observed.is_complete();
    cx.heading(msg!("mle-intervals"));
    cx.text(msg!(
        if !data.observed.intervals.is_empty() {
            "turnbull-intervals"
        } else if data.edges.is_some() {
            "mle-intervals-given"
        } else {
            "mle-intervals-derived"
        },
        count = edges.len() - 1
    ));
    let (failures, (below, on)) = (&data.observed.failures, around(&data.observed.failures, edges[edges.len() - 1]));
    let beyond = (around(failures, edges[0]).0 + data.observed.failed() - below - on) as usize;
    let beyond = if data.edges.is_some() { beyond } else { 0 };
    if beyond > 0 {
        cx.warn(msg!("mle-outside", count = beyond));
    }
    cx.define(&Def::new("edges", "t_j", msg!("series-edges")).unit(&data.unit), edges.clone(), Origin::Found);
    cx.define(
        &Def::new("counts", "m_i", msg!("series-counts")),
        empirical.counts.clone(),
        if data.observed.intervals.is_empty() { Origin::Counted } else { Origin::Found },
    );
    let shares = Def::new("shares", "p_i", msg!("series-shares"));
    if is_complete {
        cx.column(&shares, "counts / size")?;
        cx.show_item("shares", 0);
    } else {
        cx.define(&shares, empirical.shares().collect::<Vec<_>>(), Origin::Found);
        cx.text(msg!(if data.observed.is_plain() { "mle-shares-censored" } else { "turnbull-shares" }));
    }
    cx.column(&Def::new("cumulative", "F_i", msg!("series-cumulative")), "cumulative(shares)")?;
    let heading = Rich::join([Msg::key("series-interval"), data.unit.clone()].map(|text| cx.rich(&text)), ", ");
    let labels = edges.windows(2).map(|pair| interval_label(cx, pair)).collect();
    cx.table(&msg!("series-table"), Some((heading, labels)), &["counts", "shares", "cumulative"]);
    Ok(())
}
