//! What the sample shows without a law, cut down to the size of a table or a chart.

use std::sync::Arc;

use super::cached;
use crate::numeric::exceeds;
use crate::reliability::grouping::counts;
use crate::reliability::likelihood::{Step, kaplan_meier};
use crate::steps::life::LifeData;
use crate::steps::{Context, Halt};

/// The most steps that are kept.
pub const MAX_STEPS: usize = 200;

pub struct Empirical {
    /// All the steps of Kaplan and Meier's estimate, or evenly spread ones with the first and the last.
    pub steps: Vec<Step>,
    pub step_count: usize,
    /// The first time at which P is a half or less.
    pub median: Option<f64>,
    pub edges: Vec<f64>,
    pub counts: Vec<f64>,
    /// The estimate of F at each interval's end.
    pub cumulative: Vec<f64>,
}

impl Empirical {
    pub fn of(cx: &Context<'_, '_>, data: &LifeData) -> Result<Arc<Self>, Halt> {
        let edges = data.edges.clone().unwrap_or_else(|| sturges_edges(data));
        let bits: Vec<u64> = edges.iter().map(|edge| edge.to_bits()).collect();
        cached(cx, "likelihood series", data, bits, || Ok(Self::new(data, edges)))
    }

    fn new(data: &LifeData, edges: Vec<f64>) -> Self {
        let steps = || kaplan_meier(&data.failures, &data.suspensions);
        let step_count = data.failures.chunk_by(|a, b| a == b).count();
        let counts = counts(&data.failures, &edges);
        Self {
            steps: evenly(steps(), step_count, MAX_STEPS),
            step_count,
            median: steps().find(|step| !exceeds(step.surviving, 0.5)).map(|step| step.time),
            cumulative: cumulative(steps(), &counts),
            counts,
            edges,
        }
    }

    /// Each interval's probability.
    pub fn shares(&self) -> impl Iterator<Item = f64> {
        self.cumulative.iter().zip([0.0].iter().chain(&self.cumulative)).map(|(end, start)| end - start)
    }
}

/// Equal intervals over the failures, or over the whole trial if all failures are at one time.
fn sturges_edges(data: &LifeData) -> Vec<f64> {
    let end = |value: Option<&f64>| value.copied().unwrap_or_default();
    let (first, last) = (end(data.failures.first()), end(data.failures.last()));
    let (from, to) =
        if last - first > 1e-12 * last { (first, last) } else { (0.0, last.max(end(data.suspensions.last()))) };
    let count = (1.0 + 3.3 * (data.failures.len() as f64).log10()).ceil().max(2.0) as u32;
    (0..count).map(|index| from + (to - from) * f64::from(index) / f64::from(count)).chain([to]).collect()
}

/// F after as many failures as each interval's end has behind it. Half a tied failure makes half its drop.
fn cumulative(steps: impl Iterator<Item = Step>, counts: &[f64]) -> Vec<f64> {
    let (mut steps, mut passed, mut wanted, mut surviving) = (steps.peekable(), 0.0, 0.0, 1.0);
    let at_end = |count: &f64| {
        wanted += count;
        while let Some(step) = steps.next_if(|step| passed + step.failed as f64 <= wanted) {
            (passed, surviving) = (passed + step.failed as f64, step.surviving);
        }
        let part = steps.peek().map_or(0.0, |step| (wanted - passed) / step.at_risk as f64);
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
