//! The guides' tests for values that fall out of the sample.

use super::options::OutlierTest;
use super::round::{Round, listed};
use super::suspects;
use crate::i18n::msg;
use crate::log::Origin;
use crate::numeric::exceeds;
use crate::reliability::grouping;
use crate::steps::{Context, Halt};

/// Writes the test of the round's series, and gives the values that fail it, in rising order.
pub fn test(cx: &mut Context<'_, '_>, round: &Round<'_>) -> Result<Vec<f64>, Halt> {
    if round.options.outlier_test == OutlierTest::None {
        return Ok(Vec::new());
    }
    if round.values.len() < 3 {
        cx.text(msg!("series-too-few-to-test"));
        return Ok(Vec::new());
    }
    cx.heading(msg!("series-outliers"));
    round.define_extremes(cx);
    if let Some(failing) = suspects::test(cx, round)? {
        return Ok(failing);
    }
    let failing = match round.options.outlier_test {
        OutlierTest::Critical => extremes(round, against_critical(cx, round)?),
        OutlierTest::Others => extremes(round, against_others(cx, round)?),
        OutlierTest::ThreeSigma | OutlierTest::None => three_sigma(cx, round)?,
    };
    let [least, greatest] = ["least", "greatest"].map(|name| cx.amount(&round.name(name)));
    match failing.as_slice() {
        [] => cx.verdict(true, msg!("series-no-outliers", least = least, greatest = greatest)),
        failing => cx.verdict(false, msg!("series-outliers-found", values = listed(failing))),
    }
    Ok(failing)
}

/// Every copy of the least value if it fails, and of the greatest if that does.
fn extremes(round: &Round<'_>, [least_fails, greatest_fails]: [bool; 2]) -> Vec<f64> {
    let fails = |value: &&f64| {
        (least_fails && Some(*value) == round.values.first()) || (greatest_fails && Some(*value) == round.values.last())
    };
    round.values.iter().filter(fails).copied().collect()
}

fn three_sigma(cx: &mut Context<'_, '_>, round: &Round<'_>) -> Result<Vec<f64>, Halt> {
    cx.text(msg!("series-three-sigma"));
    let low = cx.line(&round.life("low", msg!("series-low-symbol")), &round.own("@mean - 3 * @sd"))?;
    let high = cx.line(&round.life("high", msg!("series-high-symbol")), &round.own("@mean + 3 * @sd"))?;
    Ok(grouping::outside(round.values, low, high))
}

fn against_critical(cx: &mut Context<'_, '_>, round: &Round<'_>) -> Result<[bool; 2], Halt> {
    cx.text(msg!("series-against-critical"));
    // Two-sided at α/N is Student's upper α/(2N) point.
    cx.line(&round.def("student", "t_α"), &round.own("student(1 - 0.05 / @size, @size - 2)"))?;
    let critical =
        cx.line(&round.def("critical", "W"), &round.own("sqrt((@size - 1) * @student^2 / (@size - 2 + @student^2))"))?;
    let least = cx.line(&round.def("least_distance", "u_{min}"), &round.own("abs(@least - @mean) / @sd"))?;
    let greatest = cx.line(&round.def("greatest_distance", "u_{max}"), &round.own("abs(@greatest - @mean) / @sd"))?;
    Ok([least > critical, greatest > critical])
}

fn against_others(cx: &mut Context<'_, '_>, round: &Round<'_>) -> Result<[bool; 2], Halt> {
    cx.text(msg!("series-against-others"));
    let ([least, above @ ..], [below @ .., greatest]) = (round.values, round.values) else { return Ok([false; 2]) };
    let mut limit = |side: &str, others: &[f64], index: u8, sign: char| {
        let (mean, deviation) = grouping::mean_and_deviation(others);
        let defs = [
            round.life(&format!("{side}_mean"), format!("t̄_{index}")),
            round.life(&format!("{side}_sd"), format!("s_{index}")),
        ];
        for (def, value) in defs.iter().zip([mean, deviation]) {
            cx.define(def, value, Origin::Found);
            cx.show(&def.name);
        }
        let symbol = msg!(format!("series-{side}-symbol"));
        cx.line(&round.life(side, symbol), &round.own(&format!("@{side}_mean {sign} 3 * @{side}_sd")))
    };
    Ok([exceeds(limit("low", above, 1, '-')?, *least), exceeds(*greatest, limit("high", below, 2, '+')?)])
}
