//! A sample as weighted points, few enough that a fit costs the same for a million values as for ten thousand.
//!
//! Equal values become one point. A run of close values becomes the two points of Gauss's rule for that run, which
//! keep its count and its first three moments, so the error of any smooth sum over it falls as the fourth power of
//! its width. Runs are narrow enough to leave the estimates good to about nine digits.

use super::Unfit;
use crate::reliability::laws::Moments;

/// A run's width, as a share of its distance from zero and from the first failure, where the laws are not smooth.
const WIDTH: f64 = 0.01;
/// A run holds at most one in so many of the values between it and the sample's nearer end, so that it is narrow
/// on the scale of the law too. Samples of a few hundred are thus left as they are.
const RUNS: usize = 128;

#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub at: f64,
    pub weight: f64,
}

/// Both lists are in rising order.
#[derive(Clone, Debug)]
pub struct Sample {
    pub failures: Vec<Point>,
    pub suspensions: Vec<Point>,
}

impl Sample {
    pub fn condensed(failures: &[f64], suspensions: &[f64]) -> Self {
        let first = failures.first().copied().unwrap_or_default();
        Self { failures: condensed(failures, first), suspensions: condensed(suspensions, first) }
    }

    pub fn all(&self) -> impl Iterator<Item = &Point> {
        self.failures.iter().chain(&self.suspensions)
    }

    pub fn failed(&self) -> f64 {
        self.failures.iter().map(|point| point.weight).sum()
    }

    pub fn first_failure(&self) -> f64 {
        self.failures.first().map_or(0.0, |point| point.at)
    }

    pub fn longest(&self) -> f64 {
        self.failures.last().into_iter().chain(self.suspensions.last()).map(|point| point.at).fold(f64::MIN, f64::max)
    }

    /// Whether any unit outlived the first failure. If none did, a law of no spread has an infinite likelihood.
    pub fn has_spread(&self) -> bool {
        self.longest() > self.first_failure()
    }

    /// The sample on another scale. Suspensions that have no place on it tell nothing, and are dropped.
    pub fn mapped(&self, scale: impl Fn(f64) -> f64) -> Self {
        let moved = |point: &Point| Point { at: scale(point.at), ..*point };
        let suspensions = self.suspensions.iter().map(moved).filter(|point| point.at.is_finite()).collect();
        Self { failures: self.failures.iter().map(moved).collect(), suspensions }
    }

    /// The sample as ln(t / first failure), which keeps the digits of values that lie close together.
    pub fn logarithms(&self) -> Result<Self, Unfit> {
        let first = self.first_failure();
        let logarithm =
            |time: f64| if time < 0.5 * first { (time / first).ln() } else { ((time - first) / first).ln_1p() };
        if first > 0.0 { Ok(self.mapped(logarithm)) } else { Err(Unfit::ZeroLife) }
    }

    pub fn moments(&self) -> Moments {
        let of = |scale: fn(f64) -> f64| {
            let points = || self.all().map(|point| (scale(point.at), point.weight)).filter(|(at, _)| at.is_finite());
            let count: f64 = points().map(|(_, weight)| weight).sum();
            let mean = points().map(|(at, weight)| weight * at).sum::<f64>() / count;
            (mean, (points().map(|(at, weight)| weight * (at - mean).powi(2)).sum::<f64>() / count).sqrt())
        };
        let ((mean, sd), (log_mean, log_sd)) = (of(|time| time), of(f64::ln));
        Moments { mean, sd, log_mean, log_sd }
    }

    /// The sum of `term` over the failures.
    pub fn sum(&self, term: impl Fn(f64) -> f64) -> f64 {
        self.failures.iter().map(|point| point.weight * term(point.at)).sum()
    }
}

fn condensed(sorted: &[f64], first_failure: f64) -> Vec<Point> {
    let (mut points, mut start) = (Vec::new(), 0);
    while let Some(&least) = sorted.get(start) {
        let rest = &sorted[start..];
        let most = start.min(rest.len()) / RUNS;
        let reach = least + WIDTH * least.min((least - first_failure).abs());
        let close = rest[..most].partition_point(|value| *value <= reach);
        let equal = rest.partition_point(|value| *value <= least);
        if close > equal.max(2) {
            points.extend(gauss_points(&rest[..close]));
            start += close;
        } else {
            points.push(Point { at: least, weight: equal as f64 });
            start += equal;
        }
    }
    points
}

/// For a sorted run whose values are not all equal.
fn gauss_points(run: &[f64]) -> [Point; 2] {
    let (count, least, width) = (run.len() as f64, run[0], run[run.len() - 1] - run[0]);
    let places = || run.iter().map(|value| (value - least) / width);
    let mean = places().sum::<f64>() / count;
    let (squares, cubes) = places()
        .fold((0.0, 0.0), |(squares, cubes), place| (squares + (place - mean).powi(2), cubes + (place - mean).powi(3)));
    let lean = 0.5 * cubes / squares;
    let half = (lean * lean + squares / count).sqrt();
    [-half, half]
        .map(|side| Point { at: least + width * (mean + lean + side), weight: 0.5 * count * (1.0 - lean / side) })
}
