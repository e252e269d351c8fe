//! Median ranks, and the straight lines through them on probability paper.

use crate::reliability::Law;
use crate::reliability::laws::{FAMILIES, Family, Paper};

/// Each failure with its estimate of F: Bernard's (i − 0.3) / (N + 0.4), where the rank i has Johnson's correction
/// for the suspensions before it.
pub fn median_ranks<'s>(failures: &'s [f64], suspensions: &'s [f64]) -> impl Iterator<Item = (f64, f64)> + 's {
    let units = (failures.len() + suspensions.len()) as f64;
    let (mut gone, mut rank) = (0, 0.0);
    failures.iter().enumerate().map(move |(earlier, time)| {
        gone += suspensions[gone..].iter().take_while(|suspended| *suspended < time).count();
        rank += (units + 1.0 - rank) / (units + 1.0 - (earlier + gone) as f64);
        (*time, (rank - 0.3) / (units + 0.4))
    })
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
    /// `share` is one over the number of points, this one included.
    fn add(&mut self, (x, y): (f64, f64), share: f64) {
        let (dx, dy) = (x - self.x, y - self.y);
        (self.x, self.y) = (self.x + dx * share, self.y + dy * share);
        self.xx += dx * (x - self.x);
        self.xy += dx * (y - self.y);
        self.yy += dy * (y - self.y);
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
pub fn regress(ranks: impl Iterator<Item = (f64, f64)>) -> Vec<Regression> {
    let on_paper = |family: &&'static Family| Some((*family, family.paper?, Moments::default()));
    let mut papers: Vec<(&Family, Paper, Moments)> = FAMILIES.iter().filter_map(on_paper).collect();
    let mut count = 0.0;
    for (time, failed) in ranks {
        count += 1.0;
        let ln_time = time.ln();
        for (_, paper, moments) in &mut papers {
            moments.add((if paper.is_logarithmic { ln_time } else { time }, (paper.height)(failed)), 1.0 / count);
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
