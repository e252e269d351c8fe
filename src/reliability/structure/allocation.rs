//! The cheapest loaded spares with which a diagram meets a target: first by steepest ascent, as courses teach, and then
//! by a search that proves that result the cheapest or betters it.

use super::{Life, State, Structure};
use crate::numeric::{exceeds, meets};
use crate::reliability::{Cancelled, Progress};

pub const MAX_SPARES: usize = 100;

pub struct Task<'a> {
    pub structure: &'a Structure,
    pub states: &'a [State],
    pub costs: &'a [f64],
    pub target: f64,
}

/// One more spare, and what the system has with it.
#[derive(Clone, Copy, Debug)]
pub struct Addition {
    pub element: usize,
    pub gain_per_cost: f64,
    pub p: f64,
    pub cost: f64,
}

#[derive(Clone, Debug)]
pub struct Allocation {
    pub ascent: Vec<Addition>,
    /// For each element.
    pub spares: Vec<usize>,
    pub p: f64,
    pub cost: f64,
    /// Whether the search went through all that could be cheaper.
    pub is_proven: bool,
}

impl Task<'_> {
    fn states_with(&self, spares: &[usize]) -> Vec<State> {
        let spared = |(state, spares): (&State, &usize)| State { density: 0.0, ..state.in_parallel(spares + 1) };
        self.states.iter().zip(spares).map(spared).collect()
    }

    fn p(&self, spares: &[usize]) -> f64 {
        self.structure.with_states(&self.states_with(spares)).at(0.0).p
    }

    /// `None` if the ascent does not reach the target with [`MAX_SPARES`]. The search tries at most `tries` allocations.
    pub fn allocate(&self, mut tries: usize, progress: &Progress) -> Result<Option<Allocation>, Cancelled> {
        let none = vec![0; self.states.len()];
        let mut best =
            Allocation { ascent: Vec::new(), p: self.p(&none), spares: none.clone(), cost: 0.0, is_proven: true };
        while !meets(best.p, self.target) {
            progress.check()?;
            let steepest = self.steepest(&best.spares).filter(|_| best.ascent.len() < MAX_SPARES);
            let Some((element, gain_per_cost)) = steepest else { return Ok(None) };
            best.spares[element] += 1;
            (best.p, best.cost) = (self.p(&best.spares), best.cost + self.costs[element]);
            best.ascent.push(Addition { element, gain_per_cost, p: best.p, cost: best.cost });
        }
        self.search(0, 0.0, &mut { none }, &mut best, &mut tries, progress)?;
        Ok(Some(best))
    }

    /// The first of the elements whose next spare adds most for its cost, and that gain.
    fn steepest(&self, spares: &[usize]) -> Option<(usize, f64)> {
        let mut steepest = None;
        for part in self.structure.with_states(&self.states_with(spares)).parts(0.0) {
            let element = *part.node.mentions().first()?;
            let merit = part.importance * part.state.q * self.states[element].p / self.costs[element];
            if exceeds(merit, steepest.map_or(0.0, |(_, greatest)| greatest)) {
                steepest = Some((element, merit));
            }
        }
        steepest
    }

    /// Branch and bound over the spares of the elements from `element` on. Those before it have cost `spent`.
    fn search(
        &self,
        element: usize,
        spent: f64,
        spares: &mut [usize],
        best: &mut Allocation,
        tries: &mut usize,
        progress: &Progress,
    ) -> Result<(), Cancelled> {
        progress.check()?;
        if *tries == 0 {
            best.is_proven = false;
            return Ok(());
        }
        *tries -= 1;
        // No allocation here can beat the one in which each further element has all the money that is left.
        for (later, cost) in spares.iter_mut().zip(self.costs).skip(element) {
            *later = ((best.cost - spent) / cost).min(MAX_SPARES as f64) as usize;
        }
        let p = self.p(spares);
        if !meets(p, self.target) {
            return Ok(());
        }
        let Some(cost) = self.costs.get(element) else {
            (best.spares, best.p, best.cost) = (spares.to_vec(), p, spent);
            return Ok(());
        };
        for count in 0..=MAX_SPARES {
            let spent = spent + count as f64 * cost;
            if !exceeds(best.cost, spent) {
                break;
            }
            spares[element] = count;
            self.search(element + 1, spent, spares, best, tries, progress)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::reliability::structure::{Scheme, testing};

    proptest! {
        #![proptest_config(testing::config(30))]

        #[test]
        fn no_allocation_is_cheaper(
            text in prop::sample::select(vec!["1 - 2 - 3", "1 - (2 | 3)", "kofn(2; 1, 2, 3)"]),
            chances in prop::array::uniform3(0.6..0.95_f64),
            costs in prop::array::uniform3(1.0..9.0_f64),
        ) {
            let (root, progress) = (Scheme::parse(text).unwrap().root, Progress::default());
            let (structure, states) = (&Structure::new(&root, &progress).unwrap(), &chances.map(|p| State { p, q: 1.0 - p, density: 0.0 }));
            let found = Task { structure, states, costs: &costs, target: 0.98 }.allocate(100_000, &progress).unwrap().unwrap();
            let cost_if_enough = |code: i32| {
                let spares = [code % 10, code / 10 % 10, code / 100];
                let spared: Vec<f64> = chances.iter().zip(spares).map(|(p, spares)| 1.0 - (1.0 - p).powi(spares + 1)).collect();
                (testing::enumerated(&root, &spared).0 >= 0.98).then(|| costs.iter().zip(spares).map(|(cost, spares)| cost * f64::from(spares)).sum())
            };
            let least = (0..1000).filter_map(cost_if_enough).fold(f64::INFINITY, f64::min);
            prop_assert!(found.is_proven && (found.cost - least).abs() < 1e-9);
        }
    }
}
