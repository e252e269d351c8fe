//! A block diagram whose elements are repaired. They fail whatever the state of the system, unless they wait in
//! standby, and the crews work on the failed elements that come first.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{Life, Node, State, Structure};
use crate::reliability::markov::{Chain, MAX_STATES, Transition};
use crate::reliability::{Cancelled, Progress};

/// The graph is made from all 2ⁿ states of the elements.
pub const MAX_ELEMENTS: usize = 14;
/// Sums of rates that differ only in these last bits are equal.
const ROUNDING_BITS: u32 = 8;

#[derive(Clone, Copy, Debug)]
pub struct Repaired<'a> {
    pub root: &'a Node,
    pub failure_rates: &'a [f64],
    pub repair_rates: &'a [f64],
    pub crews: usize,
}

/// One element fails, or its repair ends.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub element: usize,
    pub is_repair: bool,
    pub transition: Transition,
}

/// A state of the graph, which stands for all sets of failed elements that have the same future.
#[derive(Clone, Debug)]
pub struct Merged {
    /// The first of those sets.
    pub failed: Vec<usize>,
    pub count: usize,
}

#[derive(Debug)]
pub struct Graph {
    pub chain: Chain,
    pub states: Vec<Merged>,
    /// What the chain's transitions stand for, one for one.
    pub changes: Vec<Change>,
}

impl Repaired<'_> {
    /// Whether no element ever waits for another.
    pub fn is_independent(&self) -> bool {
        self.crews >= self.failure_rates.len() && !self.root.has_standby()
    }

    /// How independent elements make the system stand at `time`, which may be infinite. The density is the frequency
    /// of its failures.
    pub fn state(&self, structure: &Structure, time: f64) -> State {
        let element = |(failure, repair): (&f64, &f64)| {
            let total = failure + repair;
            let p = (repair + failure * (-total * time).exp()) / total;
            State { p, q: -failure * (-total * time).exp_m1() / total, density: failure * p }
        };
        let states: Vec<State> = self.failure_rates.iter().zip(self.repair_rates).map(element).collect();
        structure.with_states(&states).at(0.0)
    }

    /// The state graph, which starts with all elements working; `None` if it is too large.
    pub fn graph(&self, progress: &Progress) -> Result<Option<Graph>, Cancelled> {
        let count = self.failure_rates.len();
        if count > MAX_ELEMENTS {
            return Ok(None);
        }
        // Sets of failed elements, as bits. Those with fewer failures come first.
        let mut sets = IndexSet::<usize, FxBuildHasher>::from_iter([0]);
        let mut changes: Vec<Vec<Change>> = Vec::new();
        while let Some(&failed) = sets.get_index(changes.len()) {
            let from = changes.len();
            let change = |(element, is_repair, rate): (usize, bool, f64)| {
                let to = sets.insert_full(failed ^ 1 << element).0;
                Change { element, is_repair, transition: Transition { from, to, rate } }
            };
            changes.push(self.changes(failed).into_iter().map(change).collect());
        }
        let is_up: Vec<bool> = sets.iter().map(|failed| self.root.works_without(*failed)).collect();
        let Some(classes) = classes(&is_up, &changes, progress)? else { return Ok(None) };

        let chain = Chain { is_up: Vec::new(), transitions: Vec::new(), start: 0 };
        let mut graph = Graph { chain, states: Vec::new(), changes: Vec::new() };
        for (state, &class) in classes.iter().enumerate() {
            if let Some(known) = graph.states.get_mut(class) {
                known.count += 1;
                continue;
            }
            let failed = (0..count).filter(|element| sets[state] >> element & 1 == 1).collect();
            graph.states.push(Merged { failed, count: 1 });
            graph.chain.is_up.push(is_up[state]);
            for change in changes[state].iter().filter(|change| classes[change.transition.to] != class) {
                let transition = Transition { from: class, to: classes[change.transition.to], ..change.transition };
                graph.chain.transitions.push(transition);
                graph.changes.push(Change { transition, ..*change });
            }
        }
        Ok(Some(graph))
    }

    /// Each element that can change while the set `failed` is down: whether by a repair, and at what rate.
    fn changes(&self, failed: usize) -> Vec<(usize, bool, f64)> {
        let elements = 0..self.failure_rates.len();
        let idle = failed | waiting(self.root, failed);
        let loaded = elements.clone().filter(|element| idle >> element & 1 == 0 && self.failure_rates[*element] > 0.0);
        let under_repair = elements.filter(|element| failed >> element & 1 == 1).take(self.crews);
        let failures = loaded.map(|element| (element, false, self.failure_rates[element]));
        failures.chain(under_repair.map(|element| (element, true, self.repair_rates[element]))).collect()
    }
}

/// The elements that wait unloaded, as bits: those of a standby group's members after the first that works.
fn waiting(node: &Node, failed: usize) -> usize {
    let (mut idle, mut is_carried) = (0, false);
    for member in node.members() {
        if is_carried {
            member.mentions().into_iter().for_each(|element| idle |= 1 << element);
        } else {
            idle |= waiting(member, failed);
            is_carried = matches!(node, Node::Standby(_)) && member.works_without(failed);
        }
    }
    idle
}

/// Numbers the states so that those with one number all work or all do not, and pass at the same rate to the states
/// of each other number. Groups are split until that holds; `None` once they are too many.
fn classes(is_up: &[bool], changes: &[Vec<Change>], progress: &Progress) -> Result<Option<Vec<usize>>, Cancelled> {
    let mut classes: Vec<usize> = is_up.iter().map(|is_up| usize::from(!is_up)).collect();
    loop {
        let mut futures = IndexSet::<_, FxBuildHasher>::default();
        let mut split = Vec::new();
        for (own, changes) in classes.iter().zip(changes) {
            let ways = changes.iter().map(|change| (classes[change.transition.to], change.transition.rate));
            let mut ways: Vec<(usize, f64)> = ways.filter(|(class, _)| class != own).collect();
            ways.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
            let total = |same: &[(usize, f64)]| {
                let bits = same.iter().map(|(_, rate)| rate).sum::<f64>().to_bits();
                (same[0].0, (bits + (1 << (ROUNDING_BITS - 1))) >> ROUNDING_BITS)
            };
            let totals: Vec<(usize, u64)> = ways.chunk_by(|a, b| a.0 == b.0).map(total).collect();
            split.push(futures.insert_full((*own, totals)).0);
        }
        progress.check()?;
        if futures.len() > MAX_STATES {
            return Ok(None);
        }
        if split == classes {
            return Ok(Some(classes));
        }
        classes = split;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::reliability::structure::{Scheme, testing};

    fn graph(text: &str, failure: f64, repair: f64, crews: usize) -> Chain {
        let scheme = Scheme::parse(text).unwrap();
        let [failure_rates, repair_rates] = &[failure, repair].map(|rate| vec![rate; scheme.names.len()]);
        let repaired = Repaired { root: &scheme.root, failure_rates, repair_rates, crews };
        repaired.graph(&Progress::default()).unwrap().unwrap().chain
    }

    #[test]
    fn equal_elements_merge_into_a_chain_of_births_and_deaths() {
        let chain = graph("kofn(5; 1, 2, 3, 4, 5, 6, 7, 8)", 0.013, 0.7, 2);
        assert!(chain.is_birth_and_death());
        assert_eq!(chain.is_up, [true, true, true, true, false, false, false, false, false]);
    }

    #[test]
    fn a_standby_pair_has_the_textbook_mean_life() {
        let mean = graph("standby(1, 2)", 0.01, 0.5, 2).mean_time_to_failure(&Progress::default()).unwrap().unwrap();
        assert!((mean / ((0.5 + 2.0 * 0.01) / 0.0001) - 1.0).abs() < 1e-12, "{mean}");
    }

    proptest! {
        #![proptest_config(testing::config(40))]

        #[test]
        fn a_crew_for_each_gives_what_enumeration_does(
            scheme in testing::schemes().prop_filter("small", |scheme| scheme.names.len() <= 7),
            rates in prop::collection::vec(prop::sample::select(vec![0.01, 0.3]), 7),
        ) {
            let (count, progress) = (scheme.names.len(), Progress::default());
            let repair_rates = &vec![0.5; count];
            let repaired = Repaired { root: &scheme.root, failure_rates: &rates[..count], repair_rates, crews: count };
            let chain = repaired.graph(&progress).unwrap().unwrap().chain;
            let steady = chain.steady(&progress).unwrap();
            let shares: Vec<f64> = rates[..count].iter().map(|rate| 0.5 / (0.5 + rate)).collect();
            let (_, q) = testing::enumerated(&scheme.root, &shares);
            let direct = repaired.state(&Structure::new(&scheme.root, &progress).unwrap(), f64::INFINITY);
            prop_assert!((chain.share(&steady, false) / q - 1.0).abs() < 1e-10 && (direct.q / q - 1.0).abs() < 1e-10);
            prop_assert!((chain.failure_frequency(&steady) / direct.density - 1.0).abs() < 1e-9);
        }
    }
}
