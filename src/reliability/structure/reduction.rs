//! A diagram taken apart as a student does it: each series or parallel group in turn becomes one element, and where
//! none is left the diagram is decomposed on a key element.

use std::collections::HashMap;

use super::{IN, Network, Node, OUT};

#[derive(Clone, Debug)]
pub struct Reduction {
    pub merges: Vec<Merge>,
    pub end: End,
}

/// A group is replaced by one new element, numbered after all that were there before, in any branch.
#[derive(Clone, Debug)]
pub struct Merge {
    /// Its members are single elements, unless it is a standby group, which cannot be taken apart.
    pub group: Node,
    pub element: usize,
    pub after: Node,
}

#[derive(Clone, Debug)]
pub enum End {
    Element(usize),
    /// What is left when the key element is sure to work, and when it has failed.
    Split {
        key: usize,
        is_repeated: bool,
        cases: Box<[Case; 2]>,
    },
}

#[derive(Clone, Debug)]
pub enum Case {
    /// The system then works, or has failed, whatever the other elements do.
    Sure(bool),
    Diagram(Node, Reduction),
}

impl Reduction {
    /// `None` if it takes more than `most_steps` merges and decompositions. New elements count from `elements`.
    pub fn new(root: &Node, elements: usize, most_steps: usize) -> Option<Self> {
        Reducer { next: elements, steps_left: most_steps }.reduce(root.pruned())
    }
}

struct Reducer {
    next: usize,
    steps_left: usize,
}

impl Reducer {
    fn reduce(&mut self, mut node: Node) -> Option<Reduction> {
        let mut merges = Vec::new();
        loop {
            if let Node::Element(element) = node {
                return Some(Reduction { merges, end: End::Element(element) });
            }
            self.steps_left = self.steps_left.checked_sub(1)?;
            let (tally, element) = (node.tally(), self.next);
            let merged = merge_whole(&mut node, &tally, element).or_else(|| merge_part(&mut node, &tally, element));
            let Some(group) = merged else { return Some(Reduction { merges, end: self.split(&node, &tally)? }) };
            self.next += 1;
            node = node.pruned();
            merges.push(Merge { group, element, after: node.clone() });
        }
    }

    fn split(&mut self, node: &Node, tally: &Tally) -> Option<End> {
        let mut connections = HashMap::new();
        count_connections(node, &mut connections);
        let weight = |element: &usize| (tally[element], connections.get(element).copied());
        let key = node.mentions().into_iter().rev().max_by_key(weight)?;
        let mut case = |works: bool| match given(node, key, works) {
            Err(sure) => Some(Case::Sure(sure)),
            Ok(derived) => {
                let derived = derived.pruned();
                self.reduce(derived.clone()).map(|reduction| Case::Diagram(derived, reduction))
            }
        };
        Some(End::Split { key, is_repeated: tally[&key] > 1, cases: Box::new([case(true)?, case(false)?]) })
    }
}

/// A count for each element.
type Tally = HashMap<usize, usize>;

/// Whether `node` is an element that is named once.
fn is_free(node: &Node, tally: &Tally) -> bool {
    matches!(node, Node::Element(element) if tally[element] == 1)
}

/// Replaces the first group that holds only elements named once, and gives that group.
fn merge_whole(node: &mut Node, tally: &Tally, element: usize) -> Option<Node> {
    let is_ready = match node {
        Node::Element(_) | Node::Network(_) => false,
        Node::Standby(_) => true,
        _ => node.members().iter().all(|member| is_free(member, tally)),
    };
    if is_ready {
        return Some(std::mem::replace(node, Node::Element(element)));
    }
    node.members_mut().iter_mut().find_map(|member| merge_whole(member, tally, element))
}

/// The same for the elements named once in a series or parallel group that has other members too.
fn merge_part(node: &mut Node, tally: &Tally, element: usize) -> Option<Node> {
    let group = if matches!(node, Node::Series(_)) { Node::Series } else { Node::Parallel };
    if let Node::Series(members) | Node::Parallel(members) = node
        && members.iter().filter(|member| is_free(member, tally)).count() > 1
    {
        let first = members.iter().position(|member| is_free(member, tally))?;
        let free = members.extract_if(.., |member| is_free(member, tally)).collect();
        members.insert(first, Node::Element(element));
        return Some(group(free));
    }
    node.members_mut().iter_mut().find_map(|member| merge_part(member, tally, element))
}

/// For each element that is a network's link, how many other links meet its ends.
fn count_connections(node: &Node, connections: &mut Tally) {
    if let Node::Network(network) = node {
        let neighbours = network.neighbours();
        for (link, &(from, to)) in network.links.iter().zip(&network.ends) {
            if let Node::Element(element) = link {
                connections.insert(*element, neighbours[from].len() + neighbours[to].len() - 2);
            }
        }
    }
    node.members().iter().for_each(|member| count_connections(member, connections));
}

/// The diagram with the element `key` replaced by a jumper or by a break; `Err` with its state if that settles it.
fn given(node: &Node, key: usize, works: bool) -> Result<Node, bool> {
    let members = node.members().iter().map(|member| given(member, key, works));
    let needed = match node {
        Node::Element(element) if *element == key => return Err(works),
        Node::Element(_) | Node::Standby(_) => return Ok(node.clone()),
        Node::Network(network) => return rewired(network, members.collect()),
        Node::Series(members) => members.len(),
        Node::Parallel(_) => 1,
        Node::Voting(needed, _) => *needed,
    };
    let members: Vec<_> = members.collect();
    let needed = needed.saturating_sub(members.iter().filter(|member| **member == Err(true)).count());
    let open: Vec<Node> = members.into_iter().flatten().collect();
    match needed {
        0 => Err(true),
        _ if needed > open.len() => Err(false),
        _ if needed == open.len() => Ok(Node::series(open)),
        1 => Ok(Node::parallel(open)),
        _ => Ok(Node::Voting(needed, open)),
    }
}

/// The network with the junctions of each sure link made one, and without its failed links.
fn rewired(network: &Network, links: Vec<Result<Node, bool>>) -> Result<Node, bool> {
    let mut joined: Vec<usize> = (0..network.junctions.len()).collect();
    for (&(from, to), _) in network.ends.iter().zip(&links).filter(|(_, link)| **link == Err(true)) {
        let (kept, lost) = (joined[from].min(joined[to]), joined[from].max(joined[to]));
        joined.iter_mut().filter(|junction| **junction == lost).for_each(|junction| *junction = kept);
    }
    if joined[OUT] == IN {
        return Err(true);
    }
    let open =
        network.ends.iter().zip(links).filter_map(|(&(from, to), link)| Some(((joined[from], joined[to]), link.ok()?)));
    let (ends, links) = open.filter(|((from, to), _)| from != to).unzip();
    let network = Network { junctions: network.junctions.clone(), ends, links };
    network.distances(IN)[OUT].map(|_| Node::Network(network)).ok_or(false)
}
