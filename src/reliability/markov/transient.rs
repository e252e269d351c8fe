//! The states' probabilities in time, by uniformisation: the graph is made to jump at one rate, often to the state that
//! it is in, so that the number of jumps is Poisson's. Where the jumps are very many, the matrix of a short time is
//! squared again and again instead.

use super::Chain;
use crate::reliability::{Cancelled, Progress};

pub const CURVE_STEPS: usize = 60;
/// Multiplications for one course, which take under a second.
const MAX_WORK: f64 = 4e8;
/// The mean number of jumps in one stride. With many more, the chance of none would be no number.
const MAX_JUMPS: f64 = 300.0;
/// A smaller probability is taken for zero.
const FAINTEST: f64 = 1e-290;
/// The relative error that may come of taking the probabilities' proportions for settled.
const SETTLED: f64 = 1e-8;

/// The states' probabilities at [`CURVE_STEPS`] equal steps of time, after those at the start.
pub type Course = Vec<Vec<f64>>;

impl Chain {
    /// The course up to `time`; `None` if the graph is too large to be followed through so many jumps.
    pub fn course(&self, time: f64, progress: &Progress) -> Result<Option<Course>, Cancelled> {
        let mut jumps = Jumps::new(self);
        let in_a_step = jumps.rate * time / CURVE_STEPS as f64;
        if !in_a_step.is_finite() {
            return Ok(None);
        }
        let halvings = in_a_step.log2().ceil().max(0.0);
        // A product of matrices runs about four times as fast as a jump, for each multiplication.
        let by_squaring = (halvings + 1.0) * (self.size() as f64).powi(3) / 4.0;
        if by_squaring < MAX_WORK.min(jumps.rate * time * jumps.cost()) {
            let short = in_a_step / halvings.exp2();
            return jumps.by_squaring(short, halvings as usize, progress).map(Some);
        }
        jumps.by_strides(in_a_step, progress)
    }
}

struct Jumps<'c> {
    chain: &'c Chain,
    rate: f64,
    /// The chance that a jump leaves each state as it is.
    stays: Vec<f64>,
    is_absorbing: Vec<bool>,
    work: f64,
}

impl<'c> Jumps<'c> {
    fn new(chain: &'c Chain) -> Self {
        let exit_rates = chain.exit_rates();
        // With a margin, no chance of staying is a difference of nearly equal numbers.
        let rate = 1.05 * exit_rates.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let stays = exit_rates.iter().map(|exit_rate| 1.0 - exit_rate / rate).collect();
        let is_absorbing = exit_rates.iter().map(|exit_rate| *exit_rate == 0.0).collect();
        Self { chain, rate, stays, is_absorbing, work: 0.0 }
    }

    fn cost(&self) -> f64 {
        (2 * self.chain.size() + self.chain.transitions.len()) as f64
    }

    fn certainly_in(&self, state: usize) -> Vec<f64> {
        (0..self.chain.size()).map(|other| f64::from(other == state)).collect()
    }

    /// What `probabilities` become in a time with `mean` jumps.
    fn stride(&mut self, probabilities: &[f64], mean: f64) -> Vec<f64> {
        let mut term: Vec<f64> = probabilities.to_vec();
        let (mut total, mut next) = (term.clone(), term.clone());
        for count in 1.. {
            let weight = mean / f64::from(count);
            for ((next, now), stays) in next.iter_mut().zip(&term).zip(&self.stays) {
                *next = now * stays * weight;
            }
            let per_rate = weight / self.rate;
            for transition in &self.chain.transitions {
                next[transition.to] += term[transition.from] * (transition.rate * per_rate);
            }
            let mut matters = false;
            for ((term, next), total) in term.iter_mut().zip(&next).zip(&mut total) {
                *term = if *next < FAINTEST { 0.0 } else { *next };
                *total += *term;
                matters |= *term * 1e17 > *total;
            }
            self.work += self.cost();
            if !matters {
                break;
            }
        }
        normalised(total)
    }

    fn by_squaring(&mut self, short: f64, halvings: usize, progress: &Progress) -> Result<Course, Cancelled> {
        let mut matrix = Vec::new();
        for state in 0..self.chain.size() {
            matrix.push(self.stride(&self.certainly_in(state), short));
        }
        for done in 0..halvings {
            matrix = matrix.iter().map(|row| times(row, &matrix)).collect();
            progress.report(done as f64 / halvings as f64)?;
        }
        let start = self.certainly_in(self.chain.start);
        Ok(std::iter::successors(Some(start), |now| Some(times(now, &matrix))).take(CURVE_STEPS + 1).collect())
    }

    fn by_strides(&mut self, in_a_step: f64, progress: &Progress) -> Result<Option<Course>, Cancelled> {
        let strides = (in_a_step / MAX_JUMPS).ceil().max(1.0);
        let mut now = self.certainly_in(self.chain.start);
        let mut course = vec![now.clone()];
        for step in 0..CURVE_STEPS {
            let mut left = strides;
            while left > 0.0 {
                let next = self.stride(&now, in_a_step / strides);
                let to_the_end = left + strides * (CURVE_STEPS - step - 1) as f64;
                if self.drift(&now, &next) * to_the_end < SETTLED {
                    let later = (0..CURVE_STEPS - step).map(|steps| left + strides * steps as f64);
                    let stride_time = in_a_step / strides / self.rate;
                    course.extend(later.map(|strides| self.extrapolated(&now, strides * stride_time)));
                    return Ok(Some(course));
                }
                if self.work > MAX_WORK {
                    return Ok(None);
                }
                progress.report(self.work / MAX_WORK)?;
                (now, left) = (next, left - 1.0);
            }
            course.push(now.clone());
        }
        Ok(Some(course))
    }

    /// How far apart the factors lie by which a stride changed the states that can be left. No later stride's factors
    /// lie outside these.
    fn drift(&self, before: &[f64], after: &[f64]) -> f64 {
        let (mut least, mut greatest) = (f64::INFINITY, 0.0_f64);
        for state in (0..before.len()).filter(|state| !self.is_absorbing[*state]) {
            if before[state].max(after[state]) > FAINTEST.sqrt() {
                let factor = after[state] / before[state];
                (least, greatest) = (least.min(factor), greatest.max(factor));
            }
        }
        match least {
            f64::INFINITY => f64::from(before.iter().zip(&self.is_absorbing).any(|(now, ends)| !ends && *now > 0.0)),
            _ => (greatest / least - 1.0).abs() + f64::EPSILON,
        }
    }

    /// The probabilities a `time` after `before`, if the states that can be left keep their proportions.
    fn extrapolated(&self, before: &[f64], time: f64) -> Vec<f64> {
        let mut flows = vec![0.0; before.len()];
        for transition in self.chain.transitions.iter().filter(|transition| self.is_absorbing[transition.to]) {
            flows[transition.to] += before[transition.from] * transition.rate;
        }
        let live = before.iter().zip(&self.is_absorbing).filter(|(_, ends)| !**ends).map(|(now, _)| now);
        let (flow, mass): (f64, f64) = (flows.iter().sum(), live.sum());
        if flow == 0.0 {
            return before.to_vec();
        }
        let exposure = flow / mass * time;
        let state = |state: usize| match self.is_absorbing[state] {
            true => before[state] - mass * (-exposure).exp_m1() * (flows[state] / flow),
            false => before[state] * (-exposure).exp(),
        };
        (0..before.len()).map(state).collect()
    }
}

fn normalised(mut weights: Vec<f64>) -> Vec<f64> {
    let total: f64 = weights.iter().sum();
    weights.iter_mut().for_each(|weight| *weight = if *weight < FAINTEST * total { 0.0 } else { *weight / total });
    weights
}

fn times(probabilities: &[f64], matrix: &[Vec<f64>]) -> Vec<f64> {
    let mut product = vec![0.0; probabilities.len()];
    for (probability, row) in probabilities.iter().zip(matrix).filter(|(probability, _)| **probability > 0.0) {
        product.iter_mut().zip(row).for_each(|(total, entry)| *total += probability * entry);
    }
    normalised(product)
}
