//! Compiles a network by the frontier method. Links are decided one by one, and all that is remembered of the past
//! is which junctions of the frontier are joined to each other, to the input and to the output.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::builder::Builder;
use super::decision::{Branch, Decision, FAILED, WORKING};
use super::{Budget, Refusal, sweep};
use crate::reliability::structure::{IN, Network, OUT};

const WIDEST: usize = 24;
/// A frontier of this many junctions has states that fit one register.
const NARROW: usize = 16;

/// A junction has one slot for as long as it is in the frontier, and junctions with one label are joined. The input's
/// label is 0 and the output's is 1. Any other is that of its first slot, so that equal partitions are equal states.
type Labels<const SLOTS: usize> = [u8; SLOTS];
type States<const SLOTS: usize> = IndexSet<Labels<SLOTS>, FxBuildHasher>;

/// The label of a slot that is empty, or whose junction is joined to no earlier one.
fn own_label(slot: usize) -> u8 {
    slot as u8 + 2
}

/// What deciding one link does to the frontier.
struct Level {
    /// The slots of the link's ends.
    ends: [usize; 2],
    /// Those of them whose junctions have no more links.
    leaving: Vec<usize>,
}

/// The decision diagram, and the link that each of its inputs stands for.
pub fn compile(network: &Network, budget: &mut Budget) -> Result<(Decision, Vec<usize>), Refusal> {
    let order = sweep::order(network);
    let levels = levels(network, &order)?;
    let is_narrow = levels.iter().flat_map(|level| level.ends).all(|slot| slot < NARROW);
    let ways = if is_narrow { ways::<NARROW>(&levels, budget)? } else { ways::<WIDEST>(&levels, budget)? };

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

/// For each level, where each of its states leads.
fn ways<const SLOTS: usize>(levels: &[Level], budget: &mut Budget) -> Result<Vec<Vec<[u32; 2]>>, Refusal> {
    let first = std::array::from_fn(|slot| if slot < 2 { slot as u8 } else { own_label(slot) });
    let (mut states, mut next) = (States::<SLOTS>::from_iter([first]), States::default());
    let mut ways = Vec::new();
    for level in levels {
        ways.push(states.iter().map(|state| level.ways_on(*state, &mut next)).collect());
        budget.spend(next.len())?;
        std::mem::swap(&mut states, &mut next);
        next.clear();
    }
    Ok(ways)
}

fn levels(network: &Network, order: &[usize]) -> Result<Vec<Level>, Refusal> {
    let mut open: Vec<usize> = network.neighbours().iter().map(Vec::len).collect();
    let mut slots = [None; WIDEST];
    (slots[0], slots[1]) = (Some(IN), Some(OUT));
    let mut levels = Vec::new();
    for link in order {
        let mut level = Level { ends: [0; 2], leaving: Vec::new() };
        for (end, junction) in level.ends.iter_mut().zip(<[usize; 2]>::from(network.ends[*link])) {
            let slot = [Some(junction), None].iter().find_map(|wanted| slots.iter().position(|slot| slot == wanted));
            *end = slot.ok_or(Refusal::TooWide { limit: WIDEST })?;
            slots[*end] = Some(junction);
            open[junction] -= 1;
            level.leaving.extend((open[junction] == 0).then_some(*end));
        }
        level.leaving.iter().for_each(|slot| slots[*slot] = None);
        levels.push(level);
    }
    Ok(levels)
}

fn relabel<const SLOTS: usize>(labels: &mut Labels<SLOTS>, old: u8, new: u8) {
    for label in labels {
        *label = if *label == old { new } else { *label };
    }
}

impl Level {
    /// Where a state leads if the link has failed and if it works.
    fn ways_on<const SLOTS: usize>(&self, mut labels: Labels<SLOTS>, next: &mut States<SLOTS>) -> [u32; 2] {
        let failed = self.way_on(labels, next);
        let [first, second] = self.ends.map(|slot| labels[slot]);
        let working = match (first.min(second), first.max(second)) {
            (0, 1) => WORKING,
            (low, high) if low == high => failed,
            (low, high) => {
                relabel(&mut labels, high, low);
                self.way_on(labels, next)
            }
        };
        [failed, working]
    }

    /// [`FAILED`] if the input or the output is now cut off, or else two more than the state's place in `next`.
    fn way_on<const SLOTS: usize>(&self, mut labels: Labels<SLOTS>, next: &mut States<SLOTS>) -> u32 {
        for &slot in &self.leaving {
            let label = std::mem::replace(&mut labels[slot], u8::MAX);
            if label < 2 || label == own_label(slot) {
                match labels.iter().position(|other| *other == label) {
                    None if label < 2 => return FAILED,
                    Some(heir) if label >= 2 => relabel(&mut labels, label, own_label(heir)),
                    _ => {}
                }
            }
            labels[slot] = own_label(slot);
        }
        next.insert_full(labels).0 as u32 + 2
    }
}
