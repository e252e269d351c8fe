//! Several suspected outliers, which are all left out before any of them is tested: one can hide another.

use super::options::{Options, OutlierTest};
use super::round::{Round, listed};
use super::without;
use crate::i18n::msg;
use crate::log::Origin;
use crate::reliability::grouping::{mean_and_deviation, outside};
use crate::steps::life::LifeData;
use crate::steps::{Context, Def, Halt};

/// The most values at one end that are proposed, unless that is over a quarter of the sample.
const MAX_PROPOSED: usize = 5;

/// The suspects that the student has named, sorted.
pub fn ask(cx: &mut Context<'_, '_>, data: &LifeData, options: Options) -> Result<Vec<f64>, Halt> {
    if options.outlier_test != OutlierTest::Others {
        return Ok(Vec::new());
    }
    let hidden = hidden(&data.failures);
    let field = Def { advanced: hidden.is_empty(), ..cx.input("suspects") };
    let mut suspects = cx.optional_numbers(&field)?.unwrap_or_default();
    suspects.sort_by(f64::total_cmp);
    let strays: Vec<f64> = without(&suspects, &data.failures).collect();
    if !strays.is_empty() {
        return Err(cx.reject("suspects", msg!("series-suspects-strays", values = listed(&strays))));
    }
    if suspects.is_empty() && !hidden.is_empty() {
        cx.doubt("suspects", &msg!("series-suspects-proposed", values = listed(hidden)));
    } else if !suspects.is_empty() && without(&data.failures, &suspects).nth(1).is_none() {
        return Err(cx.reject("suspects", msg!("series-suspects-too-many")));
    }
    Ok(suspects)
}

/// The fewest values at one end of `sorted` that all fail together, where the outermost passes by itself.
fn hidden(sorted: &[f64]) -> &[f64] {
    let all_fail = |(ends, rest): &(&[f64], &[f64])| {
        let (mean, deviation) = mean_and_deviation(rest);
        outside(ends, mean - 3.0 * deviation, mean + 3.0 * deviation).len() == ends.len()
    };
    let size = sorted.len();
    let at_end = |is_top: bool| {
        let parted = |count: usize| match is_top {
            true => (&sorted[size - count..], &sorted[..size - count]),
            false => sorted.split_at(count),
        };
        let (ends, _) = (1..=MAX_PROPOSED.min(size / 4)).map(parted).find(all_fail)?;
        (ends.len() > 1).then_some(ends)
    };
    at_end(true).or_else(|| at_end(false)).unwrap_or_default()
}

/// Writes the test of the round's suspects and gives those that fail, if it has any suspects.
pub fn test(cx: &mut Context<'_, '_>, round: &Round<'_>) -> Result<Option<Vec<f64>>, Halt> {
    let is_suspect = |value: &f64| round.suspects.binary_search_by(|suspect| suspect.total_cmp(value)).is_ok();
    let tested: Vec<f64> = round.values.iter().copied().filter(is_suspect).collect();
    if tested.is_empty() {
        return Ok(None);
    }
    cx.text(msg!("series-suspects-how", values = listed(&tested)));
    let others: Vec<f64> = without(round.values, round.suspects).collect();
    let (mean, deviation) = mean_and_deviation(&others);
    for (def, value) in [(round.life("others_mean", "t̄_1"), mean), (round.life("others_sd", "s_1"), deviation)] {
        cx.define(&def, value, Origin::Found);
        cx.show(&def.name);
    }
    let low = cx.line(&round.life("low", msg!("series-low-symbol")), &round.own("@others_mean - 3 * @others_sd"))?;
    let high = cx.line(&round.life("high", msg!("series-high-symbol")), &round.own("@others_mean + 3 * @others_sd"))?;
    let failing = outside(&tested, low, high);
    if failing.is_empty() {
        cx.verdict(true, msg!("series-suspects-pass"));
    } else {
        cx.verdict(false, msg!("series-outliers-found", values = listed(&failing)));
    }
    Ok(Some(failing))
}
