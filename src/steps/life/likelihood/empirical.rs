//! What the sample shows without a law, cut down to the size of a table or a chart.

use std::sync::Arc;

use super::cached;
use crate::numeric::{ROUNDING, exceeds};
use crate::reliability::likelihood::{Point, Sample, Step, kaplan_meier, median_ranks, turnbull, weight};
use crate::reliability::{Cancelled, Law, Progress};
use crate::steps::life::LifeData;
use crate::steps::{Context, Halt};

/// The most steps that are kept.
pub const MAX_STEPS: usize = 200;
/// Up to this many intervals between common inspections are the histogram's own.
const MAX_INSPECTIONS: usize = 30;

pub struct Empirical {
    /// Every step, for data that are not plain; those of plain data are quicker to find again than to keep.
    pub all_steps: Vec<Step>,
    /// All the steps of Kaplan and Meier's estimate or of Turnbull's, or evenly spread ones with the first and the last.
    pub steps: Vec<Step>,
    pub step_count: usize,
    /// The step in which P falls to a half or less.
    pub median: Option<Step>,
    pub edges: Vec<f64>,
    pub counts: Vec<f64>,
    /// The estimate of F at each interval's end.
    pub cumulative: Vec<f64>,
}

impl Empirical {
    pub fn of(cx: &Context<'_, '_>, data: &LifeData) -> Result<Arc<Self>, Halt> {
        let bits: Option<Vec<u64>> = data.edges.as_ref().map(|edges| edges.iter().map(|edge| edge.to_bits()).collect());
        cached(cx, "likelihood series", data, bits, || {
            let sample = &*data.observed;
            let all_steps = if sample.is_plain() { Vec::new() } else { steps(sample, cx.progress())? };
            let edges = data.edges.clone().unwrap_or_else(|| own_edges(sample, &all_steps));
            Ok(if sample.intervals.is_empty() {
                Self::exact(sample, all_steps, edges)
            } else {
                Self::inspected(all_steps, edges)
            })
        })
    }

    fn exact(sample: &Sample, all_steps: Vec<Step>, edges: Vec<f64>) -> Self {
        let (steps, step_count) = (|| kaplan_meier(sample), sample.failures.len());
        let counts = counts(&sample.failures, &edges);
        let (median, cumulative) = (median(steps()), cumulative(steps(), &counts));
        Self { steps: evenly(steps(), step_count, MAX_STEPS), all_steps, step_count, median, cumulative, counts, edges }
    }

    /// A step's failures are spread evenly over it.
    fn inspected(all_steps: Vec<Step>, edges: Vec<f64>) -> Self {
        let passed = |edge: usize, size: fn(&Step) -> f64| {
            let share = |step: &Step| match edges[edge] {
                _ if edge + 1 == edges.len() => 1.0,
                age if age >= step.time => 1.0,
                age if age <= step.since => 0.0,
                age => (age - step.since) / (step.time - step.since),
            };
            all_steps.iter().map(|step| share(step) * size(step)).sum::<f64>()
        };
        let failed: Vec<f64> = (1..edges.len()).map(|edge| passed(edge, |step| step.failed)).collect();
        let counts = failed.iter().zip([0.0].iter().chain(&failed)).map(|(end, start)| end - start).collect();
        let cumulative = (1..edges.len()).map(|edge| passed(edge, |step| step.before - step.surviving)).collect();
        let (step_count, steps) = (all_steps.len(), || all_steps.iter().copied());
        let (median, steps) = (median(steps()), evenly(steps(), step_count, MAX_STEPS));
        Self { all_steps, steps, step_count, median, edges, counts, cumulative }
    }

    /// Each interval's probability.
    pub fn shares(&self) -> impl Iterator<Item = f64> {
        self.cumulative.iter().zip([0.0].iter().chain(&self.cumulative)).map(|(end, start)| end - start)
    }
}

fn steps(sample: &Sample, progress: &Progress) -> Result<Vec<Step>, Cancelled> {
    if sample.intervals.is_empty() { Ok(kaplan_meier(sample).collect()) } else { turnbull(sample, progress) }
}

fn median(mut steps: impl Iterator<Item = Step>) -> Option<Step> {
    steps.find(|step| !exceeds(step.surviving, 0.5))
}

/// The times of the inspections, where all units had the same few. Else equal intervals by Sturges' rule, over the
/// failures, or over the whole trial if all failures are at one time.
fn own_edges(sample: &Sample, steps: &[Step]) -> Vec<f64> {
    let intervals = &sample.intervals;
    let are_common = intervals.windows(2).all(|pair| pair[0].to <= pair[1].from);
    if sample.failures.is_empty() && are_common && intervals.len() <= MAX_INSPECTIONS {
        let mut edges: Vec<f64> = intervals.iter().flat_map(|interval| [interval.from, interval.to]).collect();
        edges.dedup();
        return edges;
    }
    let end = |point: Option<&Point>| point.map_or(0.0, |point| point.at);
    let first = steps.first().map_or(end(sample.failures.first()), |step| step.since);
    let last = steps.last().map_or(end(sample.failures.last()), |step| step.time);
    let (from, to) = if last - first > 1e-12 * last { (first, last) } else { (0.0, last.max(sample.longest())) };
    let count = (1.0 + 3.3 * (sample.failed() + sample.inspected()).log10()).ceil().max(2.0) as u32;
    (0..count).map(|index| from + (to - from) * f64::from(index) / f64::from(count)).chain([to]).collect()
}

/// The weight of the points below `edge`, and of those on it but for rounding.
pub fn around(points: &[Point], edge: f64) -> (f64, f64) {
    let margin = ROUNDING * edge.abs();
    let (below, rest) = points.split_at(points.partition_point(|point| point.at < edge - margin));
    (weight(below), weight(&rest[..rest.partition_point(|point| point.at <= edge + margin)]))
}

/// A point on an inner edge gives a half to each side, and one outside all intervals counts in the nearest.
fn counts(points: &[Point], edges: &[f64]) -> Vec<f64> {
    let inner = edges[1..edges.len() - 1].iter().map(|edge| around(points, *edge));
    let passed = inner.map(|(below, on)| below + 0.5 * on).chain([weight(points)]);
    let mut before = 0.0;
    passed.map(|passed| passed - std::mem::replace(&mut before, passed)).collect()
}

/// The points (t, F) of a probability paper. Where no unit was watched from new, `law` gives the share that had failed
/// before any was.
pub fn plotted(sample: &Sample, law: Law, progress: &Progress) -> Result<Vec<(f64, f64)>, Cancelled> {
    if sample.is_plain() {
        return Ok(thinned(median_ranks(sample).iter().map(|rank| (rank.time, rank.failed)).collect()));
    }
    let reached = Some(sample.watched_from()).filter(|age| *age > 0.0).map_or(1.0, |age| law.survival(age));
    // The estimate jumps at an exact failure, which is drawn half way up.
    let surviving =
        |step: &Step| if step.since < step.time { step.surviving } else { 0.5 * (step.before + step.surviving) };
    Ok(thinned(steps(sample, progress)?.iter().map(|step| (step.time, 1.0 - reached * surviving(step))).collect()))
}

/// Paper stretches both tails, so of many points it takes ever more towards the ends.
pub fn thinned(points: Vec<(f64, f64)>) -> Vec<(f64, f64)> {
    if points.len() <= MAX_STEPS {
        return points;
    }
    let height = |failed: f64| (failed / (1.0 - failed)).ln().clamp(-25.0, 25.0);
    let stride = (height(points[points.len() - 2].1) - height(points[0].1)) / (MAX_STEPS - 2) as f64;
    let mut kept = points;
    kept.dedup_by(|next, last| height(next.1) - height(last.1) <= stride);
    kept
}

/// F after as many failures as each interval's end has behind it. Half a tied failure makes half its drop.
fn cumulative(steps: impl Iterator<Item = Step>, counts: &[f64]) -> Vec<f64> {
    let (mut steps, mut passed, mut wanted, mut surviving) = (steps.peekable(), 0.0, 0.0, 1.0);
    let at_end = |count: &f64| {
        wanted += count;
        while let Some(step) = steps.next_if(|step| passed + step.failed <= wanted) {
            (passed, surviving) = (passed + step.failed, step.surviving);
        }
        let part = steps.peek().map_or(0.0, |step| (wanted - passed) / step.at_risk);
        1.0 - surviving * (1.0 - part)
    };
    counts.iter().map(at_end).collect()
}

/// At most `most` of the `count` items, evenly spread from the first to the last.
pub fn evenly<T>(items: impl Iterator<Item = T>, count: usize, most: usize) -> Vec<T> {
    let mut kept = Vec::new();
    for (index, item) in items.enumerate() {
        if index * (most - 1) >= kept.len() * (count - 1) {
            kept.push(item);
        }
    }
    kept
}
