//! A block diagram as a tree.

use std::collections::HashMap;

use super::Network;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Scheme {
    /// The elements in the order of their data: by number, and then the named ones as they first appear.
    pub names: Vec<String>,
    pub root: Node,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// A position in [`Scheme::names`].
    Element(usize),
    Series(Vec<Node>),
    Parallel(Vec<Node>),
    /// Works while at least this many of its members do.
    Voting(usize, Vec<Node>),
    /// Each member waits unloaded until the one before it fails. No element of a member occurs outside that member.
    Standby(Vec<Node>),
    Network(Network),
}

impl Node {
    /// `members` in series, with series among them spliced in. A single member stands for itself.
    pub fn series(members: impl IntoIterator<Item = Self>) -> Self {
        let spliced = |member| if let Self::Series(inner) = member { inner } else { vec![member] };
        Self::single_or(members.into_iter().flat_map(spliced).collect(), Self::Series)
    }

    /// The same in parallel.
    pub fn parallel(members: impl IntoIterator<Item = Self>) -> Self {
        let spliced = |member| if let Self::Parallel(inner) = member { inner } else { vec![member] };
        Self::single_or(members.into_iter().flat_map(spliced).collect(), Self::Parallel)
    }

    fn single_or(members: Vec<Self>, group: fn(Vec<Self>) -> Self) -> Self {
        <[Self; 1]>::try_from(members).map_or_else(group, |[single]| single)
    }

    pub fn members(&self) -> &[Self] {
        match self {
            Self::Element(_) => &[],
            Self::Series(members) | Self::Parallel(members) | Self::Voting(_, members) | Self::Standby(members) => {
                members
            }
            Self::Network(network) => &network.links,
        }
    }

    pub(super) fn members_mut(&mut self) -> &mut [Self] {
        match self {
            Self::Element(_) => &mut [],
            Self::Series(members) | Self::Parallel(members) | Self::Voting(_, members) | Self::Standby(members) => {
                members
            }
            Self::Network(network) => &mut network.links,
        }
    }

    /// This node with each member replaced by `change` of it.
    pub fn map(&self, change: impl FnMut(&Self) -> Self) -> Self {
        let members = self.members().iter().map(change);
        match self {
            Self::Element(_) => self.clone(),
            Self::Series(_) => Self::series(members),
            Self::Parallel(_) => Self::parallel(members),
            Self::Voting(needed, _) => Self::Voting(*needed, members.collect()),
            Self::Standby(_) => Self::Standby(members.collect()),
            Self::Network(network) => Self::Network(network.with_links(members.collect())),
        }
    }

    /// Every mention of an element, from left to right.
    pub fn mentions(&self) -> Vec<usize> {
        let (mut found, mut pending) = (Vec::new(), vec![self]);
        while let Some(node) = pending.pop() {
            match node {
                Self::Element(element) => found.push(*element),
                group => pending.extend(group.members().iter().rev()),
            }
        }
        found
    }

    /// The same diagram read from right to left.
    #[must_use]
    pub fn mirrored(mut self) -> Self {
        fn mirror(node: &mut Node) {
            if let Node::Series(members) = node {
                members.reverse();
            }
            node.members_mut().iter_mut().for_each(mirror);
        }
        mirror(&mut self);
        self
    }

    /// The same diagram with the series and parallel groups of its networks written as such.
    #[must_use]
    pub fn folded(&self) -> Self {
        match self.map(Self::folded) {
            Self::Network(network) => network.folded(false),
            other => other,
        }
    }

    /// The same without the links of networks that lead nowhere.
    pub(super) fn pruned(&self) -> Self {
        match self.map(Self::pruned) {
            Self::Network(network) => network.folded(true),
            other => other,
        }
    }

    /// How often each element is named.
    pub fn tally(&self) -> HashMap<usize, usize> {
        let mut tally = HashMap::new();
        self.mentions().into_iter().for_each(|element| *tally.entry(element).or_default() += 1);
        tally
    }
}
