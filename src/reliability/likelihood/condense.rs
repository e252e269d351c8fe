//! A large sample as so few weighted points that a fit costs the same for a million values as for ten thousand.
//!
//! A run of close values becomes the two points of Gauss's rule for that run, which keep its count and its first three
//! moments, so the error of any smooth sum over it falls as the fourth power of its width. A cell of close intervals
//! becomes four, which keep its count and the means and covariances of ln a and ln(b − a).

use std::f64::consts::SQRT_2;

use rustc_hash::FxHashMap;

use super::sample::{Interval, Point, Sample};

/// Up to this many different intervals are left as they are.
const MAX_INTERVALS: usize = 2000;
/// A cell's side, in the logarithms of the ages, as a share of their deviation.
const CELL: f64 = 0.3;

#[derive(Clone, Copy)]
pub struct Grain {
    /// A run's width, as a share of its distance from zero and from the first failure, where the laws are not smooth.
    width: f64,
    /// A run holds at most one in so many of the values between it and the sample's nearer end, so that it is narrow
    /// on the scale of the law too.
    runs: usize,
}

impl Grain {
    /// It leaves a sample of a few hundred as it is, and the estimates from any good to about nine digits.
    pub const FINE: Self = Self { width: 0.01, runs: 128 };
    /// Good to about six digits.
    pub const COARSE: Self = Self { width: 0.1, runs: 10 };
}

pub fn condensed(sample: &Sample, grain: Grain) -> Sample {
    let first = sample.first_failure();
    let [failures, suspensions, entries] =
        [&sample.failures, &sample.suspensions, &sample.entries].map(|points| runs(points, first, grain));
    let intervals = if sample.intervals.len() > MAX_INTERVALS { cells(sample) } else { sample.intervals.clone() };
    Sample { failures, suspensions, intervals, entries }
}

fn runs(sorted: &[Point], first_failure: f64, grain: Grain) -> Vec<Point> {
    let (mut points, mut start) = (Vec::new(), 0);
    while let Some(&least) = sorted.get(start) {
        let rest = &sorted[start..];
        let most = start.min(rest.len()) / grain.runs;
        let reach = least.at + grain.width * least.at.min((least.at - first_failure).abs());
        let close = rest[..most].partition_point(|point| point.at <= reach);
        if close > 2 {
            points.extend(gauss_points(&rest[..close]));
            start += close;
        } else {
            points.push(least);
            start += 1;
        }
    }
    points
}

fn gauss_points(run: &[Point]) -> [Point; 2] {
    let (least, width) = (run[0].at, run[run.len() - 1].at - run[0].at);
    let places = || run.iter().map(|point| ((point.at - least) / width, point.weight));
    let (count, sum) =
        places().fold((0.0, 0.0), |(count, sum), (place, weight)| (count + weight, sum + weight * place));
    let mean = sum / count;
    let (squares, cubes) = places().fold((0.0, 0.0), |(squares, cubes), (place, weight)| {
        (squares + weight * (place - mean).powi(2), cubes + weight * (place - mean).powi(3))
    });
    let lean = 0.5 * cubes / squares;
    let half = (lean * lean + squares / count).sqrt();
    [-half, half]
        .map(|side| Point { at: least + width * (mean + lean + side), weight: 0.5 * count * (1.0 - lean / side) })
}

/// An interval with its place: ln a, or zero where a is, and ln(b − a).
type Placed = (Interval, [f64; 2]);

fn cells(sample: &Sample) -> Vec<Interval> {
    let side = CELL * sample.moments().log_sd.min(1.0);
    let first_failure = sample.first_failure();
    let mut cells: FxHashMap<[i64; 3], Vec<Placed>> = FxHashMap::default();
    for interval in &sample.intervals {
        let Interval { from, to, .. } = *interval;
        let place = [if from > 0.0 { from.ln() } else { 0.0 }, (to - from).ln()];
        // The width of a narrow interval only scales its probability; that of a wide one says where it ends.
        let width = if to - from < side * from { place[1] / (3.0 * CELL) } else { to.ln() / side };
        let start = if from > 0.0 { (place[0] / side).floor() as i64 } else { i64::MIN };
        // A shifted law starts below the first failure, so the nearer an interval ends to it, the finer its cell.
        let nearness = ((to - first_failure) / to).min(0.25).log2().floor() as i64;
        let key = [start, 2 * (width.floor() as i64) + i64::from(to - from < side * from), nearness];
        cells.entry(key).or_default().push((*interval, place));
    }
    let mut intervals = Vec::new();
    for cell in cells.values() {
        if cell.len() > 4 {
            intervals.extend(four_points(cell));
        } else {
            intervals.extend(cell.iter().map(|(interval, _)| *interval));
        }
    }
    intervals.sort_by(|a, b| a.from.total_cmp(&b.from).then(a.to.total_cmp(&b.to)));
    intervals
}

fn four_points(cell: &[Placed]) -> [Interval; 4] {
    let count: f64 = cell.iter().map(|(interval, _)| interval.weight).sum();
    let mean = |term: &dyn Fn([f64; 2]) -> f64| {
        cell.iter().map(|(interval, place)| interval.weight * term(*place)).sum::<f64>() / count
    };
    let centre = [0, 1].map(|axis| mean(&|place| place[axis]));
    let covariance = |a: usize, b: usize| mean(&|place| (place[a] - centre[a]) * (place[b] - centre[b]));
    // Cholesky's factor of the covariances.
    let along = covariance(0, 0).sqrt();
    let shared = if along > 1e-12 { covariance(0, 1) / along } else { 0.0 };
    let across = (covariance(1, 1) - shared * shared).max(0.0).sqrt();
    [(along, shared), (-along, -shared), (0.0, across), (0.0, -across)].map(|(start, width)| {
        let from = if cell[0].0.from > 0.0 { (centre[0] + SQRT_2 * start).exp() } else { 0.0 };
        Interval { from, to: from + (centre[1] + SQRT_2 * width).exp(), weight: 0.25 * count }
    })
}
