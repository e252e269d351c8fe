//! Minimal paths and cuts, smallest first. There may be astronomically many, so the search has a budget.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Structure;
use super::decision::{Branch, Decision, FAILED, WORKING};

const MAX_SETS: usize = 100;
const MAX_STEPS: usize = 150_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MinimalSets {
    /// Each rising; never none.
    pub sets: Vec<Vec<usize>>,
    /// Whether these are all.
    pub complete: bool,
}

impl Structure {
    /// The least sets of elements whose work is enough for the system.
    pub fn paths(&self) -> MinimalSets {
        self.sets(WORKING, &mut 0)
    }

    /// The least sets of elements whose failure stops the system.
    pub fn cuts(&self) -> MinimalSets {
        self.sets(FAILED, &mut 0)
    }

    fn sets(&self, goal: u32, steps: &mut usize) -> MinimalSets {
        let (decision, inputs) = match self {
            Self::Element(element) => return MinimalSets { sets: vec![vec![*element]], complete: true },
            Self::Gate(decision, inputs) => (&**decision, inputs),
            Self::Standby(_, members) => (&Decision::at_least(1, members.len()), members),
        };
        let inputs: Vec<MinimalSets> = inputs.iter().map(|input| input.sets(goal, steps)).collect();
        Search::new(decision, &inputs, goal).run(steps)
    }
}

/// One of an input's own sets, taken at the branch `at`, after the choice `earlier`.
#[derive(Clone, Copy)]
struct Choice {
    earlier: Option<usize>,
    at: u32,
    set: usize,
    /// Of all that is taken so far.
    size: usize,
}

/// The size that a way will at least come to, its age in the queue, its branch, its last choice, and whether that
/// choice has just been made. Of equals the youngest goes first, so a way is followed to its end.
type Way = (Reverse<usize>, usize, u32, Option<usize>, bool);

/// A best-first search for ways from the root to the goal. Each input met is either taken into the set or left out.
struct Search<'a> {
    decision: &'a Decision,
    inputs: &'a [MinimalSets],
    goal: u32,
    /// The least that must still be taken from each branch on.
    least: Vec<Option<usize>>,
    choices: Vec<Choice>,
    queue: BinaryHeap<Way>,
    queued: usize,
}

impl<'a> Search<'a> {
    fn new(decision: &'a Decision, inputs: &'a [MinimalSets], goal: u32) -> Self {
        let [at_failed, at_working] = [FAILED, WORKING].map(|end| (end == goal).then_some(0));
        let least = decision.fold(at_failed, at_working, |input, failed, working| {
            let (left, taken) = if goal == WORKING { (*failed, *working) } else { (*working, *failed) };
            let taken = taken.zip(inputs[input].sets.first()).map(|(rest, set)| rest + set.len());
            left.into_iter().chain(taken).min()
        });
        Self { decision, inputs, goal, least, choices: Vec::new(), queue: BinaryHeap::new(), queued: 0 }
    }

    /// The input that the branch `at` asks about, and the ways on if it is left out and if it is taken.
    fn ways(&self, at: u32) -> (usize, u32, u32) {
        let Branch { input, failed, working } = self.decision.branches[at as usize];
        if self.goal == WORKING { (input as usize, failed, working) } else { (input as usize, working, failed) }
    }

    fn size(&self, choice: Option<usize>) -> usize {
        choice.map_or(0, |choice| self.choices[choice].size)
    }

    fn go(&mut self, to: u32, choice: Option<usize>, is_fresh: bool) {
        if let Some(rest) = self.least[to as usize] {
            self.queued += 1;
            self.queue.push((Reverse(self.size(choice) + rest), self.queued, to, choice, is_fresh));
        }
    }

    fn take(&mut self, at: u32, set: usize, earlier: Option<usize>) {
        let (input, _, taken) = self.ways(at);
        if let Some(elements) = self.inputs[input].sets.get(set) {
            self.choices.push(Choice { earlier, at, set, size: self.size(earlier) + elements.len() });
            self.go(taken, Some(self.choices.len() - 1), true);
        }
    }

    fn run(mut self, steps: &mut usize) -> MinimalSets {
        let (mut sets, mut complete) = (Vec::new(), self.inputs.iter().all(|input| input.complete));
        self.go(self.decision.root, None, false);
        while let Some((_, _, at, choice, is_fresh)) = self.queue.pop() {
            *steps += 1;
            if sets.len() == MAX_SETS || (*steps > MAX_STEPS && !sets.is_empty()) {
                complete = false;
                break;
            }
            if let Some(Choice { at, set, earlier, .. }) = choice.filter(|_| is_fresh).map(|last| self.choices[last]) {
                self.take(at, set + 1, earlier);
            }
            if at == self.goal {
                sets.extend(self.minimal(choice, steps));
            } else {
                self.go(self.ways(at).1, choice, false);
                self.take(at, 0, choice);
            }
        }
        sets.sort_by(|a: &Vec<usize>, b| a.len().cmp(&b.len()).then_with(|| a.cmp(b)));
        MinimalSets { sets, complete }
    }

    /// The elements taken on the way that ends with `last`, unless the goal is reached without one of its inputs too.
    fn minimal(&self, last: Option<usize>, steps: &mut usize) -> Option<Vec<usize>> {
        let choices = || std::iter::successors(last, |choice| self.choices[*choice].earlier).map(|at| self.choices[at]);
        let mut is_taken = vec![false; self.inputs.len()];
        choices().for_each(|choice| is_taken[self.ways(choice.at).0] = true);
        let mut is_needed = |choice: Choice| {
            let (mut at, mut walked) = (self.ways(choice.at).1, 0);
            while at > WORKING {
                let (input, left, taken) = self.ways(at);
                (at, walked) = (if is_taken[input] { taken } else { left }, walked + 1);
            }
            // A step here is far cheaper than one through the queue.
            *steps += walked / 16;
            at != self.goal
        };
        choices().all(&mut is_needed).then(|| {
            let own = |choice: Choice| &self.inputs[self.ways(choice.at).0].sets[choice.set];
            let mut elements: Vec<usize> = choices().flat_map(own).copied().collect();
            elements.sort_unstable();
            elements
        })
    }
}
