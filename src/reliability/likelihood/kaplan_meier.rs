//! Kaplan and Meier's estimate of P(t), which assumes no law.

use std::collections::VecDeque;

use crate::reliability::Law;

/// A time at which units failed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    pub time: f64,
    /// The units that reached it. One that was suspended at this very time is among them.
    pub at_risk: usize,
    pub failed: usize,
    /// P just before the time.
    pub before: f64,
    /// P from the time on: `before` · (1 − `failed` / `at_risk`).
    pub surviving: f64,
    /// Greenwood's standard error of `surviving`.
    pub error: f64,
}

/// The steps of the estimate for sorted failures and suspensions.
pub fn kaplan_meier<'s>(failures: &'s [f64], suspensions: &'s [f64]) -> impl Iterator<Item = Step> + 's {
    let (mut to_fail, mut gone, mut surviving, mut greenwood) = (failures.len(), 0, 1.0, 0.0);
    failures.chunk_by(|a, b| a == b).map(move |tied| {
        let (time, failed, before) = (tied[0], tied.len(), surviving);
        gone += suspensions[gone..].iter().take_while(|suspended| **suspended < time).count();
        let at_risk = to_fail + suspensions.len() - gone;
        to_fail -= failed;
        let left = (at_risk - failed) as f64;
        surviving *= left / at_risk as f64;
        greenwood += failed as f64 / (at_risk as f64 * left.max(1.0));
        Step { time, at_risk, failed, before, surviving, error: surviving * f64::sqrt(greenwood) }
    })
}

/// Kolmogorov's D: the greatest distance between `law` and the estimate, whose `steps` are each a time and P from then
/// on. Both curves only fall, so a run of steps is passed over where its ends leave no room for a greater distance.
pub fn greatest_distance(law: Law, steps: &[(f64, f64)]) -> f64 {
    let before = |step: usize| step.checked_sub(1).map_or(1.0, |earlier| steps[earlier].1);
    // Each run has the values between which the law's P stays over it.
    let (mut greatest, mut runs) = (0.0_f64, VecDeque::from([(0..steps.len(), 1.0_f64, 0.0_f64)]));
    while let Some((run, high, low)) = runs.pop_front() {
        if run.is_empty() || (before(run.start) - low).max(high - before(run.end)) <= greatest {
            continue;
        }
        let middle = run.start + run.len() / 2;
        let (time, after) = steps[middle];
        let surviving = law.survival(time);
        greatest = greatest.max(before(middle) - surviving).max(surviving - after);
        runs.extend([(run.start..middle, high, surviving), (middle + 1..run.end, surviving, low)]);
    }
    greatest
}
