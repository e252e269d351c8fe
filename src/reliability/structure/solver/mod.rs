//! The exact solver.
//!
//! A diagram is cut into modules that share no element, and each is compiled once to a binary decision diagram over
//! its members. Every figure is then a pass over those, with sums and products of positive numbers only.

mod budget;
mod builder;
mod count;
mod decision;
mod expansion;
mod frontier;
mod sets;
mod shared;
mod sweep;
mod system;
mod tree;

use std::collections::HashMap;
use std::sync::Arc;

use budget::Budget;
pub use budget::Refusal;
pub use count::Tally;
use decision::Decision;
pub use expansion::Term;
pub use sets::MinimalSets;
pub use system::{Figures, Part, System};

use super::Node;
use crate::reliability::Progress;

/// The budget for one diagram. It is spent in two or three seconds, and in under 400 MB.
const MAX_STATES: usize = 12_000_000;

/// A diagram compiled to a tree of independent modules. It holds nothing about the elements' lives.
#[derive(Debug)]
pub enum Structure {
    Element(usize),
    Gate(Arc<Decision>, Vec<Structure>),
    /// The group as it was written, and its members.
    Standby(Node, Vec<Structure>),
}

impl Structure {
    pub fn new(root: &Node, progress: &Progress) -> Result<Self, Refusal> {
        Self::within(root, MAX_STATES, progress)
    }

    pub(super) fn within(root: &Node, limit: usize, progress: &Progress) -> Result<Self, Refusal> {
        let root = root.pruned();
        Compiler { mentions: root.tally(), budget: Budget::new(limit, progress) }.module(&root)
    }

    /// The elements that can change the state of the system.
    pub fn relevant(&self) -> Vec<usize> {
        match self {
            Self::Element(element) => vec![*element],
            Self::Standby(_, members) => members.iter().flat_map(Self::relevant).collect(),
            Self::Gate(decision, inputs) => {
                let asked = inputs.iter().zip(decision.asked(inputs.len())).filter(|(_, is_asked)| *is_asked);
                asked.flat_map(|(input, _)| input.relevant()).collect()
            }
        }
    }
}

struct Compiler<'a> {
    /// How often the whole diagram names each element.
    mentions: HashMap<usize, usize>,
    budget: Budget<'a>,
}

impl Compiler<'_> {
    fn is_module(&self, node: &Node) -> bool {
        node.tally().iter().all(|(element, count)| self.mentions.get(element) == Some(count))
    }

    fn module(&mut self, node: &Node) -> Result<Structure, Refusal> {
        match node {
            Node::Element(element) => Ok(Structure::Element(*element)),
            Node::Standby(members) => Ok(Structure::Standby(node.clone(), self.modules(members)?)),
            _ if node.members().iter().all(|member| self.is_module(member)) => {
                let (decision, members) = self.gate(node)?;
                Ok(Structure::Gate(Arc::new(decision), self.modules(members)?))
            }
            _ => shared::compile(self, node),
        }
    }

    fn modules<'n>(&mut self, nodes: impl IntoIterator<Item = &'n Node>) -> Result<Vec<Structure>, Refusal> {
        nodes.into_iter().map(|node| self.module(node)).collect()
    }

    /// How a group's state follows from its members', and those in the order in which they are asked.
    fn gate<'n>(&mut self, group: &'n Node) -> Result<(Decision, Vec<&'n Node>), Refusal> {
        let members = group.members();
        let needed = match group {
            Node::Network(network) => {
                let (decision, order) = frontier::compile(network, &mut self.budget)?;
                return Ok((decision, order.into_iter().map(|link| &members[link]).collect()));
            }
            Node::Series(_) => members.len(),
            Node::Voting(needed, _) => *needed,
            _ => 1,
        };
        self.budget.spend(needed * (members.len() + 1 - needed))?;
        Ok((Decision::at_least(needed, members.len()), members.iter().collect()))
    }
}
