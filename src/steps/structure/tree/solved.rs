//! What the step `fault-tree` hands on.

use std::sync::Arc;

use super::draft::Named;
use crate::reliability::structure::{State, Structure, System};
use crate::steps::Product;

pub const TREE: Product<SolvedTree> = Product::new("tree");
/// The formulas of a tree with more events, or more gates, are not written out.
const MAX_WORKED: usize = 16;

pub struct SolvedTree {
    pub named: Named,
    pub structure: Arc<Structure>,
    /// Of each event: `p` is the probability that it has occurred.
    pub states: Vec<State>,
    /// The probability of the top event.
    pub top: f64,
}

impl SolvedTree {
    pub fn system(&self) -> System {
        self.structure.with_states(&self.states)
    }

    pub fn is_worked(&self) -> bool {
        self.named.events.len() <= MAX_WORKED && self.named.tree.gates.len() <= MAX_WORKED
    }

    /// The name of the quantity that is the probability of `event`, in a tree that is worked. A result's name has no
    /// place for a dot.
    pub fn event_quantity(&self, event: usize) -> String {
        format!("event.{}.q", self.named.events[event].replace('.', "·"))
    }
}
