//! The series: Kaplan and Meier's table, and the failures by interval.

use super::empirical::{Empirical, MAX_STEPS, evenly};
use super::introduce;
use crate::i18n::{Digits, Msg, Precision, Rich, msg};
use crate::log::Origin;
use crate::reliability::grouping::outside;
use crate::reliability::likelihood::Step;
use crate::steps::life::LifeData;
use crate::steps::{Context, Def, Halt};

/// The rows of a table that cannot show every step.
const SUMMARY_ROWS: usize = 25;

pub fn series(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    introduce(cx, "series");
    let empirical = Empirical::of(cx, data)?;
    cx.text(msg!("mle-series-how"));
    cx.line(&Def::new("size", "n", msg!("mle-size")), "sample.count + sample.suspended")?;
    survival_table(cx, data, &empirical)?;
    interval_table(cx, data, &empirical)?;

    let Some(last) = empirical.steps.last() else { return Ok(()) };
    let end = msg!("mle-amount", value = last.time, unit = &data.unit);
    if let Some(median) = empirical.median {
        cx.define(&Def::new("median", "t_[50]", msg!("mle-median")).unit(&data.unit), median, Origin::Counted);
        cx.show("median");
        cx.conclude(msg!("mle-series-conclusion", median = cx.amount("median"), end = &end, p = last.surviving));
    } else {
        cx.conclude(msg!("mle-series-conclusion-early", end = &end, p = last.surviving));
    }
    cx.headlines(&["size", "median"]);
    cx.question("mle-why-steps", |_, text| text.with("end", &end).with("p", last.surviving));
    cx.question("mle-why-at-risk", |_, text| text.with("end", &end).with("count", last.at_risk));
    Ok(())
}

fn survival_table(cx: &mut Context<'_, '_>, data: &LifeData, empirical: &Empirical) -> Result<(), Halt> {
    let is_whole = empirical.step_count <= MAX_STEPS;
    let steps = evenly(empirical.steps.iter(), empirical.steps.len(), if is_whole { MAX_STEPS } else { SUMMARY_ROWS });
    let list = |item: fn(&Step) -> f64| steps.iter().map(|step| item(step)).collect::<Vec<_>>();
    let probability = |def: Def| def.precision(Precision::Significant(4));
    cx.define(&Def::new("times", "t_i", msg!("mle-times")).unit(&data.unit), list(|step| step.time), Origin::Given);
    cx.define(&Def::new("at_risk", "n_i", msg!("mle-at-risk")), list(|step| step.at_risk as f64), Origin::Counted);
    cx.define(&Def::new("failed", "d_i", msg!("mle-failed")), list(|step| step.failed as f64), Origin::Counted);
    let before = probability(Def::new("before", "P_[i−1]", msg!("mle-survival"))).internal();
    cx.define(&before, list(|step| step.before), Origin::Found);
    cx.column(&probability(Def::new("survival", "P_i", msg!("mle-survival"))), "before * (1 - failed / at_risk)")?;
    let error = Def::new("survival_error", "s_i", msg!("mle-survival-error")).precision(Precision::Significant(2));
    cx.define(&error, list(|step| step.error), Origin::Found);
    cx.show_item("survival", 1.min(steps.len() - 1));
    cx.table(&msg!("mle-survival-table"), None, &["times", "at_risk", "failed", "survival", "survival_error"]);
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
    let is_complete = data.suspensions.is_empty();
    cx.heading(msg!("mle-intervals"));
    cx.text(msg!(
        if data.edges.is_some() { "mle-intervals-given" } else { "mle-intervals-derived" },
        count = edges.len() - 1
    ));
    let beyond = outside(&data.failures, edges[0], edges[edges.len() - 1]).len();
    if beyond > 0 {
        cx.warn(msg!("mle-outside", count = beyond));
    }
    cx.define(&Def::new("edges", "t_j", msg!("series-edges")).unit(&data.unit), edges.clone(), Origin::Found);
    cx.define(&Def::new("counts", "m_i", msg!("series-counts")), empirical.counts.clone(), Origin::Counted);
    let shares = Def::new("shares", "p_i", msg!("series-shares"));
    if is_complete {
        cx.column(&shares, "counts / size")?;
        cx.show_item("shares", 0);
    } else {
        cx.define(&shares, empirical.shares().collect::<Vec<_>>(), Origin::Found);
        cx.text(msg!("mle-shares-censored"));
    }
    cx.column(&Def::new("cumulative", "F_i", msg!("series-cumulative")), "cumulative(shares)")?;
    let heading = Rich::join([Msg::key("series-interval"), data.unit.clone()].map(|text| cx.rich(&text)), ", ");
    let labels = edges.windows(2).map(|pair| interval_label(cx, pair)).collect();
    cx.table(&msg!("series-table"), Some((heading, labels)), &["counts", "shares", "cumulative"]);
    Ok(())
}
