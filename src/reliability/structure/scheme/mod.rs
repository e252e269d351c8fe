//! A block diagram as a tree.

mod network;
mod paths;

use std::collections::HashMap;

use indexmap::IndexSet;

pub use network::{IN, Network, OUT};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Scheme {
    /// The elements in the order of their data: by number, and then the named ones as they first appear.
    pub names: Vec<String>,
    pub root: Node,
    /// A network with one-way links stands in it as its ways.
    pub has_ways: bool,
}

impl Scheme {
    /// The diagram `root`, whose elements are positions in `written`, with those put in the order of their data.
    pub(super) fn ordered(written: &IndexSet<String>, mut root: Node, has_ways: bool) -> Self {
        let mut names: Vec<String> = written.iter().cloned().collect();
        sort_names(&mut names);
        let sorted: IndexSet<&String> = names.iter().collect();
        let positions: Vec<usize> = written.iter().filter_map(|name| sorted.get_index_of(name)).collect();
        renumber(&mut root, &positions);
        Self { names, root, has_ways }
    }
}

/// Numbers come first, rising. Names keep their order, unless all are one word with a number, as in `e2 - e1`.
fn sort_names(names: &mut [String]) {
    let stem = |name: &str| name.trim_end_matches(|last: char| last.is_ascii_digit()).to_owned();
    let first = names.first().map(|name| stem(name));
    let one_stem = names.iter().all(|name| Some(stem(name)) == first);
    names.sort_by_cached_key(|name| {
        let is_numbered = one_stem || stem(name).is_empty();
        if is_numbered { (name.len(), name.clone()) } else { (usize::MAX, String::new()) }
    });
}

fn renumber(node: &mut Node, positions: &[usize]) {
    match node {
        Node::Element(element) => *element = positions[*element],
        group => group.members_mut().iter_mut().for_each(|member| renumber(member, positions)),
    }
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

    /// How long it lasts without repair, if its elements last for these `lives`.
    pub fn life(&self, lives: &[f64]) -> f64 {
        let members = self.members().iter().map(|member| member.life(lives));
        match self {
            Self::Element(element) => lives[*element],
            Self::Series(_) => members.fold(f64::INFINITY, f64::min),
            Self::Parallel(_) => members.fold(0.0, f64::max),
            Self::Standby(_) => members.sum(),
            Self::Voting(needed, _) => {
                let mut lives: Vec<f64> = members.collect();
                *lives.select_nth_unstable_by(needed - 1, |a, b| b.total_cmp(a)).1
            }
            Self::Network(network) => network.life(&members.collect::<Vec<_>>()),
        }
    }

    /// Whether it works while the elements whose bits are set in `failed` do not.
    pub fn works_without(&self, failed: usize) -> bool {
        let lives: [f64; usize::BITS as usize] = std::array::from_fn(|element| f64::from(failed >> element & 1 == 0));
        self.life(&lives) > 0.0
    }

    pub fn has_standby(&self) -> bool {
        matches!(self, Self::Standby(_)) || self.members().iter().any(Self::has_standby)
    }

    /// The elements of this node, if it is one or a series of different ones.
    pub fn chain(&self) -> Option<Vec<usize>> {
        let is_element = |node: &Self| matches!(node, Self::Element(_));
        let is_flat = is_element(self) || matches!(self, Self::Series(members) if members.iter().all(is_element));
        Some(self.mentions()).filter(|elements| is_flat && elements.len() == self.tally().len())
    }

    /// How often each element is named.
    pub fn tally(&self) -> HashMap<usize, usize> {
        let mut tally = HashMap::new();
        self.mentions().into_iter().for_each(|element| *tally.entry(element).or_default() += 1);
        tally
    }
}
