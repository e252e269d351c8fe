//! Grassmann, Taksar and Heyman's elimination. States are taken out of the graph one at a time, and each way through
//! a state that goes becomes a transition between two that stay.

use super::Transition;
use crate::reliability::{Cancelled, Progress};

/// Weights are scaled down before they pass this.
const HEAVIEST: f64 = 1e100;

/// The rates between the states. The first `left` are still in the graph.
struct Rates {
    rows: Vec<Vec<f64>>,
    left: usize,
}

impl Rates {
    fn new(size: usize, transitions: &[Transition]) -> Self {
        let mut rows = vec![vec![0.0; size]; size];
        for transition in transitions.iter().filter(|transition| transition.from != transition.to) {
            rows[transition.from][transition.to] += transition.rate;
        }
        Self { rows, left: size }
    }

    fn swap(&mut self, first: usize, second: usize) {
        self.rows.swap(first, second);
        self.rows.iter_mut().for_each(|row| row.swap(first, second));
    }

    /// The rate at which `state` is left for those before it.
    fn exit_rate(&self, state: usize) -> f64 {
        self.rows[state][..state].iter().sum::<f64>().max(f64::MIN_POSITIVE)
    }

    /// Takes out the last state that is left. `links` counts each state's transitions, in and out.
    fn eliminate(&mut self, links: &mut [usize]) {
        self.left -= 1;
        let last = self.left;
        let exit_rate = self.exit_rate(last);
        let shares: Vec<f64> = self.rows[last][..last].iter().map(|rate| rate / exit_rate).collect();
        let targets: Vec<usize> = (0..last).filter(|target| shares[*target] > 0.0).collect();
        // Once the graph is dense the order no longer matters, and whole rows are added faster.
        let is_dense = 4 * targets.len() > last;
        for target in &targets {
            links[*target] = links[*target].saturating_sub(1);
        }
        for (source, row) in self.rows[..last].iter_mut().enumerate() {
            let entering = row[last];
            if entering == 0.0 {
                continue;
            }
            if is_dense {
                row.iter_mut().zip(&shares).for_each(|(rate, share)| *rate += entering * share);
                continue;
            }
            links[source] = links[source].saturating_sub(1);
            for &target in targets.iter().filter(|target| **target != source) {
                let is_new = usize::from(row[target] == 0.0);
                links[source] += is_new;
                links[target] += is_new;
                row[target] += entering * shares[target];
            }
        }
    }
}

/// The long-run probabilities of `size` states that all lead to each other.
pub fn stationary(size: usize, transitions: &[Transition], progress: &Progress) -> Result<Vec<f64>, Cancelled> {
    let mut rates = Rates::new(size, transitions);
    let (mut order, mut links) = (Vec::from_iter(0..size), vec![0; size]);
    for transition in transitions {
        links[transition.from] += 1;
        links[transition.to] += 1;
    }
    for last in (1..size).rev() {
        // The state with the fewest transitions makes the fewest new ones.
        let next = (0..=last).rev().min_by_key(|state| links[*state]).unwrap_or(last);
        if next != last {
            rates.swap(next, last);
            order.swap(next, last);
            links.swap(next, last);
        }
        rates.eliminate(&mut links);
        progress.report(1.0 - last as f64 / size as f64)?;
    }

    let mut weights = vec![1.0];
    for state in 1..size {
        let inflow: f64 = weights.iter().zip(&rates.rows).map(|(weight, row)| weight * row[state]).sum();
        let exit_rate = rates.exit_rate(state);
        if inflow > HEAVIEST * exit_rate {
            weights.iter_mut().for_each(|weight| *weight *= exit_rate / inflow);
            weights.push(1.0);
        } else {
            weights.push(inflow / exit_rate);
        }
    }
    let total: f64 = weights.iter().sum();
    let mut probabilities = vec![0.0; size];
    for (state, weight) in order.into_iter().zip(weights) {
        probabilities[state] = weight / total;
    }
    Ok(probabilities)
}

/// The same elimination as it is done by hand, from the last state back. Row k has the factors c in
/// Pₖ = c₀·P₀ + … + cₖ₋₁·Pₖ₋₁.
pub fn substitutions(size: usize, transitions: &[Transition]) -> Vec<Vec<f64>> {
    let mut rates = Rates::new(size, transitions);
    while rates.left > 1 {
        rates.eliminate(&mut vec![0; size]);
    }
    let factors = |state: usize| rates.rows[..state].iter().map(|row| row[state] / rates.exit_rate(state)).collect();
    (0..size).map(factors).collect()
}
