//! Turnbull's estimate of P(t) from failures that are known only to lie in intervals. It assumes no law.
//!
//! P can fall only in the cells that run from some record's start to the very next end. In the cumulative hazards H at
//! the cells' ends, ln L is concave. Each round shares every record's failures among its cells and takes Kaplan and
//! Meier's estimate of the result (the EM step), and then takes a Newton step that keeps H in order (the iterative
//! convex minorant). The first alone creeps where cells must empty, and the second where failures are exact.

use super::kaplan_meier::Step;
use super::record::Record;
use super::sample::Sample;
use crate::reliability::{Cancelled, Progress};

/// A sample with more intervals and exact times than this is first rounded outwards, to about `GRID` ages.
const MAX_EXACT: usize = 2000;
const GRID: usize = 200;
const MAX_ROUNDS: usize = 2000;
/// The rounds end when no P moves by more.
const TOLERANCE: f64 = 1e-10;
/// The rise of H across a cell that no unit outlives.
const CERTAIN: f64 = 36.0;

/// Whether the estimate is of the sample with its ages rounded.
pub fn is_coarsened(sample: &Sample) -> bool {
    sample.intervals.len() + sample.failures.len() > MAX_EXACT
}

pub fn turnbull(sample: &Sample, progress: &Progress) -> Result<Vec<Step>, Cancelled> {
    let cells = if is_coarsened(sample) { Cells::new(&coarsened(sample)) } else { Cells::new(sample) };
    let count = cells.ends.len();
    let mut hazards: Vec<f64> = (0..=count).map(|cell| -(-(cell as f64) / (count + 1) as f64).ln_1p()).collect();
    for _ in 0..MAX_ROUNDS {
        progress.check()?;
        let next = cells.newton(cumulative_hazards(&cells.shared(&hazards)));
        let moved = hazards.iter().zip(&next).map(|(old, new)| ((-old).exp() - (-new).exp()).abs()).fold(0.0, f64::max);
        hazards = next;
        if moved < TOLERANCE {
            break;
        }
    }
    let (mut steps, mut surviving) = (Vec::new(), 1.0);
    for (&(since, time), (at_risk, failed)) in cells.ends.iter().zip(cells.shared(&hazards)) {
        if failed > 1e-6 {
            let (before, at_risk) = (surviving, if at_risk - failed < 1e-6 { failed } else { at_risk });
            surviving *= 1.0 - failed / at_risk;
            steps.push(Step { since, time, at_risk, failed, before, surviving, error: f64::NAN });
        }
    }
    Ok(steps)
}

fn coarsened(sample: &Sample) -> Sample {
    let ends = sample.intervals.iter().map(|interval| interval.to).chain(sample.failures.iter().map(|point| point.at));
    let mut ends: Vec<f64> = ends.collect();
    ends.sort_unstable_by(f64::total_cmp);
    let mut grid = vec![0.0];
    grid.extend((0..=GRID).map(|index| ends[index * (ends.len() - 1) / GRID]));
    grid.dedup();
    let down = |age: f64| grid.partition_point(|edge| *edge <= age) - 1;
    let up = |age: f64| grid.partition_point(|edge| *edge < age);
    let mut counts = vec![vec![0.0; grid.len()]; grid.len()];
    for interval in &sample.intervals {
        counts[down(interval.from)][up(interval.to)] += interval.weight;
    }
    for point in &sample.failures {
        counts[up(point.at).saturating_sub(1)][up(point.at)] += point.weight;
    }
    let mut records = Vec::new();
    for (from, counts) in grid.iter().zip(counts) {
        records.extend(grid.iter().zip(counts).map(|(to, count)| Record { count, ..Record::between(*from, *to) }));
    }
    let mut coarse = Sample::of(records);
    (coarse.suspensions, coarse.entries) = (sample.suspensions.clone(), sample.entries.clone());
    for point in coarse.suspensions.iter_mut().chain(&mut coarse.entries) {
        point.at = grid[down(point.at)];
    }
    coarse
}

/// Of events at one age, an exact failure starts before the ends there, and an interval after them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    ExactStart,
    End,
    Start,
}

/// Failures somewhere in the cells from `first` up to, and not including, `last`.
struct Span {
    first: usize,
    last: usize,
    weight: f64,
}

struct Cells {
    ends: Vec<(f64, f64)>,
    spans: Vec<Span>,
    /// How many more units are watched from each cell on: those that enter, less those that are suspended.
    arrivals: Vec<f64>,
    /// The factor of each H in ln L, apart from the terms of the failures.
    factors: Vec<f64>,
}

impl Cells {
    fn new(sample: &Sample) -> Self {
        let mut events: Vec<(f64, Event)> = Vec::new();
        events.extend(sample.failures.iter().flat_map(|it| [(it.at, Event::ExactStart), (it.at, Event::End)]));
        events.extend(sample.intervals.iter().flat_map(|it| [(it.from, Event::Start), (it.to, Event::End)]));
        events.extend(sample.suspensions.iter().map(|point| (point.at, Event::Start)));
        events.extend(sample.entries.iter().map(|point| (point.at, Event::End)));
        events.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        let is_cell = |pair: &&[(f64, Event)]| pair[0].1 != Event::End && pair[1].1 == Event::End;
        let ends: Vec<(f64, f64)> = events.windows(2).filter(is_cell).map(|pair| (pair[0].0, pair[1].0)).collect();

        let passed = |age: f64| ends.partition_point(|(_, end)| *end <= age);
        let mut spans = Vec::new();
        for point in &sample.failures {
            spans.push(Span { first: passed(point.at) - 1, last: passed(point.at), weight: point.weight });
        }
        for interval in &sample.intervals {
            spans.push(Span { first: passed(interval.from), last: passed(interval.to), weight: interval.weight });
        }
        let mut arrivals = vec![0.0; ends.len() + 1];
        arrivals[0] = sample.units() - sample.late();
        sample.entries.iter().for_each(|point| arrivals[passed(point.at)] += point.weight);
        sample.suspensions.iter().for_each(|point| arrivals[passed(point.at)] -= point.weight);
        let mut factors = arrivals.clone();
        spans.iter().for_each(|span| factors[span.first] -= span.weight);
        Self { ends, spans, arrivals, factors }
    }

    /// The expected numbers of the units that reach each cell, and that fail in it.
    fn shared(&self, hazards: &[f64]) -> Vec<(f64, f64)> {
        let mut changes = vec![0.0; hazards.len()];
        for span in &self.spans {
            let odds = span.weight / (hazards[span.last] - hazards[span.first]).exp_m1();
            changes[span.first] += span.weight + odds;
            changes[span.last] -= odds;
        }
        let (mut carried, mut at_risk) = (0.0_f64, 0.0);
        let mut cells = Vec::new();
        for (cell, pair) in hazards.windows(2).enumerate() {
            carried = (carried + changes[cell]).max(0.0);
            at_risk += self.arrivals[cell];
            let failed = -carried * (pair[0] - pair[1]).exp_m1();
            cells.push((at_risk, failed));
            (carried, at_risk) = (carried - failed, at_risk - failed);
        }
        cells
    }

    fn loglik(&self, hazards: &[f64]) -> f64 {
        let term = |span: &Span| span.weight * (-(hazards[span.first] - hazards[span.last]).exp_m1()).ln();
        let linear: f64 = self.factors.iter().zip(hazards).map(|(factor, hazard)| factor * hazard).sum();
        linear + self.spans.iter().map(term).sum::<f64>()
    }

    /// A step with the diagonal of the curvature, as far as it raises ln L.
    fn newton(&self, hazards: Vec<f64>) -> Vec<f64> {
        let (mut slopes, mut curvatures) = (self.factors.clone(), vec![1e-6; hazards.len()]);
        for span in &self.spans {
            let odds = (hazards[span.last] - hazards[span.first]).exp_m1().recip();
            slopes[span.first] -= span.weight * odds;
            slopes[span.last] += span.weight * odds;
            curvatures[span.first] += span.weight * odds * (1.0 + odds);
            curvatures[span.last] += span.weight * odds * (1.0 + odds);
        }
        let wanted = (1..hazards.len()).map(|at| (hazards[at] + slopes[at] / curvatures[at], curvatures[at]));
        let goal: Vec<f64> = [0.0].into_iter().chain(in_order(wanted).map(|hazard| hazard.max(0.0))).collect();
        let height = self.loglik(&hazards);
        for share in [1.0, 0.5, 0.25, 0.05] {
            let tried: Vec<f64> = hazards.iter().zip(&goal).map(|(old, new)| old + share * (new - old)).collect();
            if self.loglik(&tried) > height {
                return tried;
            }
        }
        hazards
    }
}

fn cumulative_hazards(cells: &[(f64, f64)]) -> Vec<f64> {
    let (mut hazards, mut total) = (vec![0.0], 0.0);
    for (at_risk, failed) in cells {
        let share = if *failed > 0.0 { failed / at_risk.max(*failed) } else { 0.0 };
        total += (-(-share).ln_1p()).min(CERTAIN);
        hazards.push(total);
    }
    hazards
}

/// The rising sequence nearest to the weighted values, by pooling neighbours that are out of order.
fn in_order(values: impl Iterator<Item = (f64, f64)>) -> impl Iterator<Item = f64> {
    let mut pools: Vec<(f64, f64, usize)> = Vec::new();
    for (mut mean, mut weight) in values {
        let mut length = 1;
        while let Some((earlier, its_weight, its_length)) = pools.pop_if(|last| last.0 > mean) {
            mean = (mean * weight + earlier * its_weight) / (weight + its_weight);
            (weight, length) = (weight + its_weight, length + its_length);
        }
        pools.push((mean, weight, length));
    }
    pools.into_iter().flat_map(|(mean, _, length)| std::iter::repeat_n(mean, length))
}
