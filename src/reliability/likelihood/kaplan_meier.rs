//! Kaplan and Meier's estimate of P(t), which assumes no law.

use std::collections::VecDeque;

use super::sample::{Point, Sample};
use crate::reliability::Law;

/// A fall of an estimate of P(t).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    /// The units failed after this age and by `time`. The two are equal where the time is exact.
    pub since: f64,
    pub time: f64,
    /// The units that reached it. One that was suspended at this very time is among them.
    pub at_risk: f64,
    pub failed: f64,
    /// P just before the fall.
    pub before: f64,
    /// P from the time on: `before` · (1 − `failed` / `at_risk`).
    pub surviving: f64,
    /// Greenwood's standard error of `surviving`. Turnbull's estimate has none.
    pub error: f64,
}

/// The units of a sample without intervals that are under observation, as time goes on.
pub(super) struct RiskSet<'s> {
    failures: &'s [Point],
    suspensions: &'s [Point],
    entries: &'s [Point],
    watched: f64,
}

impl<'s> RiskSet<'s> {
    pub fn new(sample: &'s Sample) -> Self {
        let Sample { failures, suspensions, entries, .. } = sample;
        Self { failures, suspensions, entries, watched: sample.units() - sample.late() }
    }

    /// How many units reach `time`, and how many of them fail at it. The times must rise from call to call.
    pub fn at(&mut self, time: f64) -> (f64, f64) {
        let passed = |points: &mut &[Point]| {
            let mut weight = 0.0;
            while let Some((point, rest)) = points.split_first().filter(|(point, _)| point.at < time) {
                (weight, *points) = (weight + point.weight, rest);
            }
            weight
        };
        self.watched += passed(&mut self.entries) - passed(&mut self.failures) - passed(&mut self.suspensions);
        (self.watched, self.failures.first().filter(|point| point.at == time).map_or(0.0, |point| point.weight))
    }
}

/// The steps of the estimate for a sample without intervals.
pub fn kaplan_meier(sample: &Sample) -> impl Iterator<Item = Step> + '_ {
    let (mut risk_set, mut surviving, mut greenwood) = (RiskSet::new(sample), 1.0, 0.0);
    sample.failures.iter().map(move |&Point { at: time, .. }| {
        let ((at_risk, failed), before) = (risk_set.at(time), surviving);
        let left = at_risk - failed;
        surviving *= left / at_risk;
        greenwood += failed / (at_risk * left.max(1.0));
        Step { since: time, time, at_risk, failed, before, surviving, error: surviving * f64::sqrt(greenwood) }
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
