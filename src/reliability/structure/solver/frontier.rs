//! Compiles a network by the frontier method. Links are decided one by one, and all that is remembered of the past
//! is which junctions of the frontier are joined to each other, to the input and to the output.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::builder::Builder;
use super::decision::{Branch, Decision, FAILED, WORKING};
use super::{Budget, Refusal, sweep};
use crate::reliability::structure::{IN, Network, OUT};

/// A state packs a label of five bits for each junction of the frontier into 128 bits.
const WIDEST: usize = 24;
const LABEL_BITS: usize = 5;
const LABELS: usize = 1 << LABEL_BITS;

/// Junctions with one label are joined. The input's label is 0 and the output's is 1; the others count up as they
/// first appear, so that equal partitions are equal states.
type Labels = [u8; WIDEST];
type States = IndexSet<u128, FxBuildHasher>;

/// What deciding one link does to the frontier.
struct Level {
    width_before: usize,
    /// The places of the link's ends, once they are in the frontier.
    ends: [usize; 2],
    /// The places of the junctions that stay.
    kept: Vec<usize>,
}

/// The decision diagram, and the link that each of its inputs stands for.
pub fn compile(network: &Network, budget: &mut Budget) -> Result<(Decision, Vec<usize>), Refusal> {
    let order = sweep::order(network);
    let mut states = States::from_iter([1 << LABEL_BITS]);
    let mut ways: Vec<Vec<[u32; 2]>> = Vec::new();
    for level in levels(network, &order)? {
        let mut next = States::with_capacity_and_hasher(states.len(), FxBuildHasher);
        ways.push(states.iter().map(|state| level.ways_on(*state, &mut next)).collect());
        budget.spend(next.len())?;
        states = next;
    }

    let (mut builder, mut onward) = (Builder::new(), vec![FAILED, WORKING]);
    for (input, level) in ways.into_iter().enumerate().rev() {
        let branch = |ways: [u32; 2]| {
            let [failed, working] = ways.map(|way| onward[way as usize]);
            builder.branch(Branch { input: input as u32, failed, working })
        };
        onward = [FAILED, WORKING].into_iter().chain(level.into_iter().map(branch)).collect();
        builder.forget();
    }
    Ok((builder.finish(onward.get(2).copied().unwrap_or(FAILED)), order))
}

fn levels(network: &Network, order: &[usize]) -> Result<Vec<Level>, Refusal> {
    let mut open: Vec<usize> = network.neighbours().iter().map(Vec::len).collect();
    let mut frontier = vec![IN, OUT];
    let level = |link: &usize| {
        let width_before = frontier.len();
        let ends = <[usize; 2]>::from(network.ends[*link]).map(|junction| {
            open[junction] -= 1;
            frontier.iter().position(|known| *known == junction).unwrap_or_else(|| {
                frontier.push(junction);
                frontier.len() - 1
            })
        });
        if frontier.len() > WIDEST {
            return Err(Refusal::TooWide { limit: WIDEST });
        }
        let kept = (0..frontier.len()).filter(|place| open[frontier[*place]] > 0).collect();
        frontier.retain(|junction| open[*junction] > 0);
        Ok(Level { width_before, ends, kept })
    };
    order.iter().map(level).collect()
}

impl Level {
    /// Where `state` leads if the link has failed and if it works.
    fn ways_on(&self, mut state: u128, next: &mut States) -> [u32; 2] {
        let mut labels: Labels = [0; WIDEST];
        for label in &mut labels[..self.width_before] {
            *label = (state % LABELS as u128) as u8;
            state >>= LABEL_BITS;
        }
        for (newcomer, label) in labels[self.width_before..].iter_mut().take(2).enumerate() {
            *label = (LABELS - 1 - newcomer) as u8;
        }
        let failed = self.way_on(&labels, next);
        let [first, second] = self.ends.map(|place| labels[place]);
        let working = match (first.min(second), first.max(second)) {
            (0, 1) => WORKING,
            (low, high) if low == high => failed,
            (low, high) => self.way_on(&labels.map(|label| if label == high { low } else { label }), next),
        };
        [failed, working]
    }

    /// [`FAILED`] if the input or the output is now cut off, or else two more than the state's place in `next`.
    fn way_on(&self, labels: &Labels, next: &mut States) -> u32 {
        const UNSEEN: u8 = u8::MAX;
        let mut renamed = [UNSEEN; LABELS];
        (renamed[0], renamed[1]) = (0, 1);
        let (mut state, mut unused, mut present) = (0_u128, 2, 0_u32);
        for place in self.kept.iter().rev() {
            let label = &mut renamed[usize::from(labels[*place])];
            if *label == UNSEEN {
                (*label, unused) = (unused, unused + 1);
            }
            state = state << LABEL_BITS | u128::from(*label);
            present |= 1 << *label;
        }
        if present & 0b11 == 0b11 { next.insert_full(state).0 as u32 + 2 } else { FAILED }
    }
}
