//! Whether the data are enough to work on.

use super::form::Entered;
use crate::i18n::{Arg, Msg, msg};
use crate::input::MAX_VALUES;
use crate::steps::life::Method;
use crate::steps::{Context, Halt};

/// Lives beyond these sizes are slips, and their squares and cubes would leave the range of the arithmetic.
const SIZES: std::ops::RangeInclusive<f64> = 1e-50..=1e50;
const MAX_INTERVALS: usize = 200;
const MIN_FOR_SERIES: usize = 3;

/// The field at fault, and why.
type Fault = (&'static str, Msg);

pub fn check(cx: &mut Context<'_, '_>, entered: &Entered) -> Result<(), Halt> {
    let (failures, suspensions) = (&entered.sample.failures.sorted, &entered.sample.suspensions.sorted);
    let edges = entered.edges.as_deref();
    edges.map_or(Ok(()), check_edges).map_err(|message| cx.reject("edges", message))?;
    let outcome = match (&entered.counts, edges) {
        (Some(_), _) if !failures.is_empty() => Err(("counts", msg!("data-sample-and-table"))),
        (Some(_), None) => return Err(cx.missing("edges")),
        (Some(_), _) if !suspensions.is_empty() => Err(("suspensions", msg!("data-table-with-suspensions"))),
        (Some(counts), Some(edges)) => check_table(edges, counts, entered.method),
        (None, _) if failures.is_empty() && suspensions.is_empty() => return Err(cx.missing("failures")),
        (None, _) => check_sample(failures, suspensions, entered.method),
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
    if counts.iter().filter(|count| **count > 0.0).count() < 2 {
        return fault(msg!("data-counts-one-interval"));
    }
    let total: f64 = counts.iter().sum();
    if total > MAX_VALUES as f64 {
        return fault(crate::input::too_many_values().message);
    }
    if total < MIN_FOR_SERIES as f64 {
        return fault(msg!("data-too-few", fewest = MIN_FOR_SERIES));
    }
    if method == Method::Likelihood { Err(("method", msg!("data-table-needs-guide"))) } else { Ok(()) }
}

fn check_sample(failures: &[f64], suspensions: &[f64], method: Method) -> Result<(), Fault> {
    check_sizes(failures).map_err(|message| ("failures", message))?;
    check_sizes(suspensions).map_err(|message| ("suspensions", message))?;
    let Some(first) = failures.first() else { return Err(("failures", msg!("data-only-suspensions"))) };
    if method != Method::Likelihood && !suspensions.is_empty() {
        return Err(("suspensions", msg!("data-suspensions-need-likelihood")));
    }
    if failures.len() + suspensions.len() == 1 {
        return Err(("failures", msg!("data-one-value", value = Arg::exact(*first))));
    }
    if failures.iter().chain(suspensions).all(|value| value == first) {
        return Err(("failures", msg!("data-all-equal", value = Arg::exact(*first))));
    }
    if method != Method::Likelihood && failures.len() < MIN_FOR_SERIES {
        return Err(("failures", msg!("data-too-few", fewest = MIN_FOR_SERIES)));
    }
    Ok(())
}
