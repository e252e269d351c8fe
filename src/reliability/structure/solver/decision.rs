//! A reduced, ordered binary decision diagram of a function of independent inputs. Densities and importances hold
//! only if it never falls when an input starts to work.

use crate::reliability::structure::State;

pub const FAILED: u32 = 0;
pub const WORKING: u32 = 1;

/// Asks about one input, and goes on to a branch that stands earlier in the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Branch {
    pub input: u32,
    pub failed: u32,
    pub working: u32,
}

/// Stands in the places of [`FAILED`] and [`WORKING`], and comes after every input in their order.
pub const END: Branch = Branch { input: u32::MAX, failed: FAILED, working: FAILED };

#[derive(Debug)]
pub struct Decision {
    pub branches: Vec<Branch>,
    pub root: u32,
}

impl Decision {
    /// At least `needed` of `count` inputs work.
    pub fn at_least(needed: usize, count: usize) -> Self {
        let mut branches = vec![END; 2];
        // Where to go on from the next input, by how many are still needed.
        let mut onward = vec![FAILED; needed + 1];
        onward[0] = WORKING;
        for input in (0..count).rev() {
            for lacking in (needed.saturating_sub(input).max(1)..=needed.min(count - input)).rev() {
                branches.push(Branch { input: input as u32, failed: onward[lacking], working: onward[lacking - 1] });
                onward[lacking] = branches.len() as u32 - 1;
            }
        }
        Self { branches, root: onward[needed] }
    }

    /// A value for every branch, made by `join` from its input and the values of its two ways on.
    pub fn fold<T>(&self, failed: T, working: T, mut join: impl FnMut(usize, &T, &T) -> T) -> Vec<T> {
        let mut values = Vec::with_capacity(self.branches.len());
        values.extend([failed, working]);
        for branch in &self.branches[2..] {
            let value = join(branch.input as usize, &values[branch.failed as usize], &values[branch.working as usize]);
            values.push(value);
        }
        values
    }

    fn states(&self, inputs: &[State]) -> Vec<State> {
        self.fold(State::FAILED, State::WORKING, |input, failed, working| {
            let State { p, q, density } = inputs[input];
            State {
                p: p * working.p + q * failed.p,
                q: p * working.q + q * failed.q,
                density: p * working.density + q * failed.density + density * gap(failed, working),
            }
        })
    }

    pub fn state(&self, inputs: &[State]) -> State {
        let state = self.states(inputs)[self.root as usize];
        // The smaller of the two has all its digits, and the larger must not round past one.
        if state.q < state.p { State { p: 1.0 - state.q, ..state } } else { State { q: 1.0 - state.p, ..state } }
    }

    /// ∂P/∂p for each input.
    pub fn importances(&self, inputs: &[State]) -> Vec<f64> {
        let states = self.states(inputs);
        let (mut reach, mut importances) = (vec![0.0; states.len()], vec![0.0; inputs.len()]);
        reach[self.root as usize] = 1.0;
        for (place, branch) in self.branches.iter().enumerate().skip(2).rev() {
            let [input, failed, working] = [branch.input, branch.failed, branch.working].map(|index| index as usize);
            importances[input] += reach[place] * gap(&states[failed], &states[working]);
            reach[failed] += reach[place] * inputs[input].q;
            reach[working] += reach[place] * inputs[input].p;
        }
        importances
    }

    /// Whether each of `count` inputs is ever asked about.
    pub fn asked(&self, count: usize) -> Vec<bool> {
        let mut asked = vec![false; count];
        self.branches[2..].iter().for_each(|branch| asked[branch.input as usize] = true);
        asked
    }
}

/// P(working) − P(failed), taken from the side on which both are small.
fn gap(failed: &State, working: &State) -> f64 {
    if working.p < failed.q { working.p - failed.p } else { failed.q - working.q }.max(0.0)
}
