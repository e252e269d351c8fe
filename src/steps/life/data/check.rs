//! Whether the data are enough to work on.

use super::form::Entered;
use crate::i18n::{Arg, Msg, msg};
use crate::input::{self, MAX_VALUES};
use crate::reliability::likelihood::Sample;
use crate::steps::life::Method;
use crate::steps::{Context, Halt};

/// Lives beyond these sizes are slips, and their squares and cubes would leave the range of the arithmetic.
const SIZES: std::ops::RangeInclusive<f64> = 1e-50..=1e50;
const MAX_INTERVALS: usize = 200;
const MIN_FOR_SERIES: usize = 3;

/// The field at fault, and why.
type Fault = (&'static str, Msg);

pub fn check(cx: &mut Context<'_, '_>, entered: &Entered) -> Result<(), Halt> {
    let (sample, has_records) = (&*entered.sample.observed, !entered.sample.records.rows.is_empty());
    let edges = entered.edges.as_deref();
    edges.map_or(Ok(()), check_edges).map_err(|message| cx.reject("edges", message))?;
    let outcome = match (&entered.counts, edges) {
        (Some(_), _) if sample.has_failures() || has_records => Err(("counts", msg!("data-sample-and-table"))),
        (Some(_), None) => return Err(cx.missing("edges")),
        (Some(_), _) if !sample.suspensions.is_empty() && entered.method != Method::Likelihood => {
            Err(("suspensions", msg!("data-suspensions-need-likelihood")))
        }
        (Some(counts), Some(edges)) => check_ages(sample).and_then(|()| check_table(edges, counts, entered.method)),
        (None, _) if sample.units() == 0.0 => return Err(cx.missing("failures")),
        (None, _) if has_records => check_sample(sample, entered.method).map_err(|(_, message)| ("records", message)),
        (None, _) => check_sample(sample, entered.method),
    };
    outcome.map_err(|(field, message)| cx.reject(field, message))
}

fn check_sizes(sorted: &[f64]) -> Result<(), Msg> {
    if let Some(negative) = sorted.first().filter(|least| **least < 0.0) {
        return Err(msg!("data-negative", value = Arg::exact(*negative)));
    }
    let ends = [sorted.iter().find(|value| **value > 0.0), sorted.last()];
    match ends.into_iter().flatten().find(|value| **value > 0.0 && !SIZES.contains(*value)) {
        Some(value) => Err(msg!("data-out-of-size", value = Arg::exact(*value))),
        None => Ok(()),
    }
}

fn check_edges(edges: &[f64]) -> Result<(), Msg> {
    if let Some([before, after]) = edges.windows(2).find(|pair| pair[0] >= pair[1]) {
        return Err(msg!("data-edges-order", before = Arg::exact(*before), after = Arg::exact(*after)));
    }
    if !(3..=MAX_INTERVALS + 1).contains(&edges.len()) {
        return Err(msg!("data-edges-number", count = edges.len(), most = MAX_INTERVALS + 1));
    }
    check_sizes(edges)
}

fn check_table(edges: &[f64], counts: &[f64], method: Method) -> Result<(), Fault> {
    let fault = |message| Err(("counts", message));
    if counts.len() + 1 != edges.len() {
        return fault(msg!("data-counts-number", edges = edges.len(), wanted = edges.len() - 1, given = counts.len()));
    }
    // A value on an edge counts half to each side, so halves are counts too.
    if let Some(count) = counts.iter().find(|count| (2.0 * **count).fract() != 0.0) {
        return fault(msg!("data-counts-fraction", value = Arg::exact(*count)));
    }
    let total: f64 = counts.iter().sum();
    if method == Method::Likelihood {
        return if total > 0.0 {
            input::check_units(total).or_else(fault)
        } else {
            fault(msg!("data-counts-one-interval"))
        };
    }
    if counts.iter().filter(|count| **count > 0.0).count() < 2 {
        return fault(msg!("data-counts-one-interval"));
    }
    if total > MAX_VALUES as f64 {
        return fault(input::too_many_values().message);
    }
    if total < MIN_FOR_SERIES as f64 {
        return fault(msg!("data-too-few", fewest = MIN_FOR_SERIES));
    }
    Ok(())
}

fn check_ages(sample: &Sample) -> Result<(), Fault> {
    let check = |field: &'static str, ages: &mut dyn Iterator<Item = f64>| {
        let mut odd = ages.filter(|age| *age != 0.0 && !SIZES.contains(age));
        odd.try_for_each(|age| check_sizes(&[age])).map_err(|message| (field, message))
    };
    check("failures", &mut sample.failures.iter().map(|point| point.at))?;
    check("suspensions", &mut sample.suspensions.iter().chain(&sample.entries).map(|point| point.at))?;
    check("records", &mut sample.intervals.iter().flat_map(|interval| [interval.from, interval.to]))
}

fn check_sample(sample: &Sample, method: Method) -> Result<(), Fault> {
    check_ages(sample)?;
    let (fault, first) = (|message| Err(("failures", message)), sample.first_failure());
    if method != Method::Likelihood {
        if !sample.is_plain() {
            return fault(msg!("data-records-need-likelihood"));
        }
        if !sample.suspensions.is_empty() {
            return Err(("suspensions", msg!("data-suspensions-need-likelihood")));
        }
        // These methods take each life by itself.
        if sample.units() > MAX_VALUES as f64 {
            return fault(msg!("data-too-many-for-guide"));
        }
    }
    if !sample.has_failures() {
        return if sample.exposure(1.0) > 0.0 { Ok(()) } else { Err(("suspensions", msg!("data-no-time"))) };
    }
    if sample.units() == 1.0 {
        return fault(msg!("data-one-value", value = Arg::exact(first)));
    }
    if sample.intervals.is_empty() && sample.all().all(|point| point.at == first) {
        return fault(msg!("data-all-equal", value = Arg::exact(first)));
    }
    if method != Method::Likelihood && sample.units() < MIN_FOR_SERIES as f64 {
        return fault(msg!("data-too-few", fewest = MIN_FOR_SERIES));
    }
    Ok(())
}
