//! Median ranks, and the straight lines through them on probability paper.

use super::kaplan_meier::RiskSet;
use super::sample::{Point, Sample};
use crate::reliability::Law;
use crate::reliability::laws::{FAMILIES, Family, Paper};

/// Failures whose times and ranks differ by less than this share are one position. That leaves a sample of up to two
/// thousand as it is, and the line through any other good to about seven digits.
const NARROW: f64 = 1e-3;

/// The mean time and the mean estimate of F of so many failures.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub time: f64,
    pub failed: f64,
    pub weight: f64,
}

/// The failures of a plain sample with their estimates of F: Bernard's (i − 0.3) / (N + 0.4), where the rank i has
/// Johnson's correction for the suspensions before it.
pub fn median_ranks(sample: &Sample) -> Vec<Position> {
    let (units, range) = (sample.units(), sample.longest() - sample.first_failure());
    let (mut risk_set, mut rank) = (RiskSet::new(sample), 0.0);
    let mut positions: Vec<Position> = Vec::new();
    // The last position takes failures up to this time and this rank.
    let (mut latest, mut highest) = (f64::NEG_INFINITY, 0.0);
    for &Point { at: time, weight: mut left } in &sample.failures {
        let stride = (units + 1.0 - rank) / (risk_set.at(time).0 + 1.0);
        while left > 0.0 {
            if time > latest || rank + stride > highest {
                let first = rank + stride;
                (latest, highest) =
                    (time + NARROW * time.min(range), first + NARROW * first.min(units - first).max(0.0));
                positions.push(Position { time: 0.0, failed: 0.0, weight: 0.0 });
            }
            let taken = if left <= 1.0 { left } else { ((highest - rank) / stride).floor().clamp(1.0, left) };
            if let Some(sums) = positions.last_mut() {
                sums.time += taken * time;
                sums.failed += taken * (rank + 0.5 * (taken + 1.0) * stride - 0.3);
                sums.weight += taken;
            }
            (rank, left) = (rank + taken * stride, left - taken);
        }
    }
    for sums in &mut positions {
        (sums.time, sums.failed) = (sums.time / sums.weight, sums.failed / sums.weight / (units + 0.4));
    }
    positions
}

/// The least-squares line y = intercept + slope · x on a law's paper, where x stands for the time and y for F.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub slope: f64,
    pub intercept: f64,
    /// The share of the scatter of y that the line explains.
    pub determination: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Regression {
    pub family: &'static Family,
    pub line: Line,
    pub law: Law,
}

/// Means, and sums of products about them, kept by Welford's method.
#[derive(Clone, Copy, Default)]
struct Moments {
    x: f64,
    y: f64,
    xx: f64,
    xy: f64,
    yy: f64,
}

impl Moments {
    /// `total` is the weight of all the points, this one included.
    fn add(&mut self, (x, y): (f64, f64), weight: f64, total: f64) {
        let share = weight / total;
        let (dx, dy) = (x - self.x, y - self.y);
        (self.x, self.y) = (self.x + dx * share, self.y + dy * share);
        self.xx += weight * dx * (x - self.x);
        self.xy += weight * dx * (y - self.y);
        self.yy += weight * dy * (y - self.y);
    }

    fn line(self) -> Line {
        let slope = self.xy / self.xx;
        Line { slope, intercept: self.y - slope * self.x, determination: slope * self.xy / self.yy }
    }

    fn line_through_zero(self, count: f64) -> Line {
        let slope = (self.xy + count * self.x * self.y) / (self.xx + count * self.x * self.x);
        let residual =
            self.yy - 2.0 * slope * self.xy + slope * slope * self.xx + count * (self.y - slope * self.x).powi(2);
        Line { slope, intercept: 0.0, determination: 1.0 - residual / self.yy }
    }
}

/// The regressions of the laws whose paper does not depend on their parameters. There are none without two different
/// failures, and a failure at zero has no place on a logarithmic paper.
pub fn regress(ranks: &[Position]) -> Vec<Regression> {
    let on_paper = |family: &&'static Family| Some((*family, family.paper?, Moments::default()));
    let mut papers: Vec<(&Family, Paper, Moments)> = FAMILIES.iter().filter_map(on_paper).collect();
    let mut count = 0.0;
    // The mean of equal times may differ from them by rounding.
    if ranks.iter().all(|rank| (rank.time - ranks[0].time).abs() <= 4.0 * f64::EPSILON * rank.time) {
        return Vec::new();
    }
    for &Position { time, failed, weight } in ranks {
        count += weight;
        let ln_time = time.ln();
        for (_, paper, moments) in &mut papers {
            moments.add((if paper.is_logarithmic { ln_time } else { time }, (paper.height)(failed)), weight, count);
        }
    }
    let mut regressions = Vec::new();
    for (family, paper, moments) in papers.into_iter().filter(|(.., moments)| moments.xx > 0.0) {
        let line = if paper.has_no_intercept { moments.line_through_zero(count) } else { moments.line() };
        let law = (paper.law)(line.intercept, line.slope);
        if line.slope.is_finite() && law.quantile(0.5).is_finite() {
            regressions.push(Regression { family, line, law });
        }
    }
    regressions
}
