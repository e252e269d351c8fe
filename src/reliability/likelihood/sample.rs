//! Records sorted into the terms of their likelihood. Equal values are one weighted point, so a count costs nothing.

use super::fit::Unfit;
use super::record::{Outcome, Record};
use crate::reliability::Law;
use crate::reliability::laws::Moments;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub at: f64,
    pub weight: f64,
}

/// Failures after one age and by another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub from: f64,
    pub to: f64,
    pub weight: f64,
}

/// The lists of points are in rising order.
#[derive(Clone, Debug, Default)]
pub struct Sample {
    pub failures: Vec<Point>,
    pub suspensions: Vec<Point>,
    pub intervals: Vec<Interval>,
    /// The ages above zero from which some of the units were watched.
    pub entries: Vec<Point>,
}

pub fn weight(points: &[Point]) -> f64 {
    points.iter().fold(0.0, |sum, point| sum + point.weight)
}

fn merged(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_unstable_by(|a, b| a.at.total_cmp(&b.at));
    points.dedup_by(|next, kept| {
        let is_same = next.at == kept.at;
        kept.weight += if is_same { next.weight } else { 0.0 };
        is_same
    });
    points
}

impl Sample {
    pub fn of(records: impl IntoIterator<Item = Record>) -> Self {
        let mut sample = Self::default();
        for record in records.into_iter().filter(|record| record.count > 0.0) {
            let Record { from, to, entry, count: weight } = record;
            match record.outcome() {
                Outcome::Failed => sample.failures.push(Point { at: from, weight }),
                Outcome::Running => sample.suspensions.push(Point { at: from, weight }),
                Outcome::Inspected => sample.intervals.push(Interval { from, to, weight }),
            }
            if entry > 0.0 {
                sample.entries.push(Point { at: entry, weight });
            }
        }
        let mut intervals = sample.intervals;
        intervals.sort_unstable_by(|a, b| a.from.total_cmp(&b.from).then(a.to.total_cmp(&b.to)));
        intervals.dedup_by(|next, kept| {
            let is_same = (next.from, next.to) == (kept.from, kept.to);
            kept.weight += if is_same { next.weight } else { 0.0 };
            is_same
        });
        let [failures, suspensions, entries] = [sample.failures, sample.suspensions, sample.entries].map(merged);
        Self { failures, suspensions, intervals, entries }
    }

    /// Of single units that were watched from new.
    pub fn of_lives(failures: &[f64], suspensions: &[f64]) -> Self {
        let points = |lives: &[f64]| merged(lives.iter().map(|at| Point { at: *at, weight: 1.0 }).collect());
        Self { failures: points(failures), suspensions: points(suspensions), ..Self::default() }
    }

    /// Whether every unit was watched from new, and every failure has its exact time.
    pub fn is_plain(&self) -> bool {
        self.intervals.is_empty() && self.entries.is_empty()
    }

    /// Whether, besides, every unit has failed.
    pub fn is_complete(&self) -> bool {
        self.is_plain() && self.suspensions.is_empty()
    }

    pub fn has_failures(&self) -> bool {
        !(self.failures.is_empty() && self.intervals.is_empty())
    }

    /// The exact failures and the suspensions.
    pub fn all(&self) -> impl Iterator<Item = &Point> {
        self.failures.iter().chain(&self.suspensions)
    }

    /// The number of exact failures.
    pub fn failed(&self) -> f64 {
        weight(&self.failures)
    }

    pub fn suspended(&self) -> f64 {
        weight(&self.suspensions)
    }

    pub fn inspected(&self) -> f64 {
        self.intervals.iter().fold(0.0, |sum, interval| sum + interval.weight)
    }

    pub fn late(&self) -> f64 {
        weight(&self.entries)
    }

    pub fn units(&self) -> f64 {
        self.failed() + self.suspended() + self.inspected()
    }

    /// The age from which any unit was watched. The data say nothing of the time before it.
    pub fn watched_from(&self) -> f64 {
        self.entries.first().filter(|_| self.late() >= self.units()).map_or(0.0, |point| point.at)
    }

    /// The least age by which some unit is known to have failed.
    pub fn first_failure(&self) -> f64 {
        let found = self.intervals.iter().map(|interval| interval.to);
        found.chain(self.failures.first().map(|point| point.at)).reduce(f64::min).unwrap_or(0.0)
    }

    /// The greatest age that some unit is known to have reached.
    pub fn longest(&self) -> f64 {
        let last = self.failures.last().into_iter().chain(self.suspensions.last()).map(|point| point.at);
        last.chain(self.intervals.last().map(|interval| interval.from)).fold(f64::MIN, f64::max)
    }

    /// Whether any unit outlived the first failure. If none did, a law of no spread fits best.
    pub fn has_spread(&self) -> bool {
        self.longest() > self.first_failure()
    }

    /// How many different ages above zero the records name, counted up to `enough`.
    pub fn ages(&self, enough: usize) -> usize {
        let ends = self.intervals.iter().flat_map(|interval| [interval.from, interval.to]);
        let mut seen = Vec::new();
        for age in self.all().map(|point| point.at).chain(ends) {
            if age > 0.0 && !seen.contains(&age) {
                seen.push(age);
            }
            if seen.len() == enough {
                break;
            }
        }
        seen.len()
    }

    /// A [plain](Self::is_plain) sample on another scale. Suspensions that have no place on it tell nothing, and are dropped.
    pub fn mapped(&self, scale: impl Fn(f64) -> f64) -> Self {
        let moved = |point: &Point| Point { at: scale(point.at), ..*point };
        let suspensions = self.suspensions.iter().map(moved).filter(|point| point.at.is_finite()).collect();
        Self { failures: self.failures.iter().map(moved).collect(), suspensions, ..Self::default() }
    }

    /// The sample as ln(t / first failure), which keeps the digits of values that lie close together.
    pub fn logarithms(&self) -> Result<Self, Unfit> {
        let first = self.first_failure();
        let logarithm =
            |time: f64| if time < 0.5 * first { (time / first).ln() } else { ((time - first) / first).ln_1p() };
        if first > 0.0 { Ok(self.mapped(logarithm)) } else { Err(Unfit::ZeroLife) }
    }

    /// A failure in an interval is taken at its middle.
    pub fn moments(&self) -> Moments {
        let middle = |it: &Interval| Point { at: 0.5 * (it.from + it.to), weight: it.weight };
        let of = |scale: fn(f64) -> f64| {
            let all = || self.all().copied().chain(self.intervals.iter().map(middle));
            let points = || all().map(|point| (scale(point.at), point.weight)).filter(|(at, _)| at.is_finite());
            let count: f64 = points().map(|(_, weight)| weight).sum();
            let mean = points().map(|(at, weight)| weight * at).sum::<f64>() / count;
            (mean, (points().map(|(at, weight)| weight * (at - mean).powi(2)).sum::<f64>() / count).sqrt())
        };
        let ((mean, sd), (log_mean, log_sd)) = (of(|time| time), of(f64::ln));
        Moments { mean, sd, log_mean, log_sd }
    }

    /// The sum of `term` over the exact failures.
    pub fn sum(&self, term: impl Fn(f64) -> f64) -> f64 {
        self.failures.iter().map(|point| point.weight * term(point.at)).sum()
    }

    /// Σ (tᵇ − eᵇ) over a sample without intervals, where t is a unit's last age, e its first, and b is `power`.
    pub fn exposure(&self, power: f64) -> f64 {
        let term = |point: &Point| point.weight * point.at.powf(power);
        self.all().map(term).sum::<f64>() - self.entries.iter().map(term).sum::<f64>()
    }

    /// ln L. It is minus infinity where the law rules the sample out.
    pub fn loglik(&self, law: Law) -> f64 {
        let surviving =
            |points: &[Point]| points.iter().map(|point| point.weight * law.ln_survival(point.at)).sum::<f64>();
        let between: f64 = self.intervals.iter().map(|it| it.weight * law.ln_between(it.from, it.to)).sum();
        let loglik =
            self.sum(|time| law.ln_density(time)) + surviving(&self.suspensions) + between - surviving(&self.entries);
        if loglik.is_finite() { loglik } else { f64::NEG_INFINITY }
    }
}
