//! Counts minimal paths and cuts without listing them. The minimal sets of each module are held as a zero-suppressed
//! diagram, in which a branch parts the sets that lack an input from those that have it.

use super::Structure;
use super::budget::{Budget, Refusal};
use super::builder::Builder;
use super::decision::{Branch, Decision};
use crate::reliability::Progress;

/// The family with no set, and the one that has only the empty set.
const NONE: u32 = 0;
const EMPTY_SET: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tally {
    /// Exact up to 2⁵³.
    pub count: f64,
    /// The sum, over the sets, of the product of their elements' weights.
    pub weight: f64,
}

impl Structure {
    /// The tally of the minimal paths, or else of the minimal cuts, within `limit` steps.
    pub fn tally(&self, of_paths: bool, weights: &[f64], limit: usize, progress: &Progress) -> Result<Tally, Refusal> {
        self.tally_within(of_paths, weights, &mut Budget::new(limit, progress))
    }

    fn tally_within(&self, of_paths: bool, weights: &[f64], budget: &mut Budget) -> Result<Tally, Refusal> {
        let (decision, inputs) = match self {
            Self::Element(element) => return Ok(Tally { count: 1.0, weight: weights[*element] }),
            Self::Gate(decision, inputs) => (&**decision, inputs),
            Self::Standby(_, members) => (&Decision::at_least(1, members.len()), members),
        };
        let inputs = inputs.iter().map(|input| input.tally_within(of_paths, weights, budget));
        let inputs: Vec<Tally> = inputs.collect::<Result<_, _>>()?;
        let family = minimal_sets(decision, of_paths, budget)?;
        let (none, empty_set) = (Tally { count: 0.0, weight: 0.0 }, Tally { count: 1.0, weight: 1.0 });
        let tallies = family.fold(none, empty_set, |input, without, with| Tally {
            count: without.count + inputs[input].count * with.count,
            weight: without.weight + inputs[input].weight * with.weight,
        });
        Ok(tallies[family.root as usize])
    }
}

/// A minimal set has an input only if the rest of it is minimal with the input taken, and is not so without.
fn minimal_sets(decision: &Decision, of_paths: bool, budget: &mut Budget) -> Result<Decision, Refusal> {
    budget.spend(decision.branches.len())?;
    let mut builder = Builder::new();
    let mut families = if of_paths { vec![NONE, EMPTY_SET] } else { vec![EMPTY_SET, NONE] };
    for branch in &decision.branches[2..] {
        let (failed, working) = (families[branch.failed as usize], families[branch.working as usize]);
        let (left_out, taken) = if of_paths { (failed, working) } else { (working, failed) };
        let with = difference(&mut builder, taken, left_out, budget)?;
        families.push(family(&mut builder, branch.input, left_out, with));
    }
    Ok(builder.finish(families[decision.root as usize]))
}

fn family(builder: &mut Builder, input: u32, without: u32, with: u32) -> u32 {
    if with == NONE { without } else { builder.distinct(Branch { input, failed: without, working: with }) }
}

/// The sets of `first` that are not in `second`.
fn difference(builder: &mut Builder, first: u32, mut second: u32, budget: &mut Budget) -> Result<u32, Refusal> {
    if first == NONE {
        return Ok(NONE);
    }
    let top = builder.branches[first as usize];
    while builder.branches[second as usize].input < top.input {
        second = builder.branches[second as usize].failed;
    }
    if first == second {
        return Ok(NONE);
    }
    if second == NONE {
        return Ok(first);
    }
    if let Some(known) = builder.recall([first, second, 0]) {
        return Ok(known);
    }
    budget.spend(1)?;
    let other = builder.branches[second as usize];
    let (other_without, other_with) =
        if other.input == top.input { (other.failed, other.working) } else { (second, NONE) };
    let without = difference(builder, top.failed, other_without, budget)?;
    let with = difference(builder, top.working, other_with, budget)?;
    let rest = family(builder, top.input, without, with);
    Ok(builder.remember([first, second, 0], rest))
}
