//! An undirected two-terminal network, and the changes that keep its reliability.

use std::collections::VecDeque;

use indexmap::IndexMap;

use super::Node;

pub const IN: usize = 0;
pub const OUT: usize = 1;

/// The ends of a bridge's links, in the order of `bridge(1, 2, 3, 4, 5)`.
const BRIDGE: [(usize, usize); 5] = [(IN, 2), (IN, 3), (2, 3), (2, OUT), (3, OUT)];
const BRIDGE_JUNCTIONS: [&str; 4] = ["in", "out", "a", "b"];
/// Each round of folding deepens the tree, and trees are walked by recursion. What is left stays a network.
const FOLDING_ROUNDS: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Network {
    /// The names of the junctions, starting with [`IN`] and [`OUT`].
    pub junctions: Vec<String>,
    /// The two junctions of each link.
    pub ends: Vec<(usize, usize)>,
    pub links: Vec<Node>,
}

type Link = ((usize, usize), Node);

impl Network {
    pub fn bridge(links: [Node; 5]) -> Self {
        Self { junctions: BRIDGE_JUNCTIONS.map(String::from).into(), ends: BRIDGE.into(), links: links.into() }
    }

    pub fn is_bridge(&self) -> bool {
        self.ends == BRIDGE && self.junctions == BRIDGE_JUNCTIONS
    }

    pub fn with_links(&self, links: Vec<Node>) -> Self {
        Self { junctions: self.junctions.clone(), ends: self.ends.clone(), links }
    }

    /// For each junction, its links, each with the junction at its far end.
    pub fn neighbours(&self) -> Vec<Vec<(usize, usize)>> {
        let mut neighbours = vec![Vec::new(); self.junctions.len()];
        for (link, &(from, to)) in self.ends.iter().enumerate() {
            neighbours[from].push((link, to));
            neighbours[to].push((link, from));
        }
        neighbours
    }

    /// How many links lie between `start` and each junction; `None` where there is no way.
    pub fn distances(&self, start: usize) -> Vec<Option<usize>> {
        let neighbours = self.neighbours();
        let mut distances = vec![None; self.junctions.len()];
        let mut queue = VecDeque::from([(start, 0)]);
        while let Some((junction, distance)) = queue.pop_front() {
            if distances[junction].is_none() {
                distances[junction] = Some(distance);
                queue.extend(neighbours[junction].iter().map(|&(_, far)| (far, distance + 1)));
            }
        }
        distances
    }

    /// How long some way from the input to the output lasts, if the links last for these `lives`.
    pub fn life(&self, lives: &[f64]) -> f64 {
        let mut longest_first: Vec<usize> = (0..lives.len()).collect();
        longest_first.sort_unstable_by(|a, b| lives[*b].total_cmp(&lives[*a]));
        let mut leaders: Vec<usize> = (0..self.junctions.len()).collect();
        let leader = |leaders: &mut [usize], mut junction: usize| {
            while leaders[junction] != junction {
                leaders[junction] = leaders[leaders[junction]];
                junction = leaders[junction];
            }
            junction
        };
        for link in longest_first {
            let [from, to] = <[usize; 2]>::from(self.ends[link]).map(|end| leader(&mut leaders, end));
            leaders[from] = to;
            if leader(&mut leaders, IN) == leader(&mut leaders, OUT) {
                return lives[link];
            }
        }
        0.0
    }

    /// Merges links in series and in parallel. With `prune`, links that lead nowhere are dropped as well. A network
    /// that comes down to one link is that link.
    pub fn folded(mut self, prune: bool) -> Node {
        for _ in 0..FOLDING_ROUNDS {
            let before = self.links.len();
            if prune {
                self.drop_dead_ends();
            }
            self.merge_parallels();
            self.merge_series();
            if self.links.len() == before {
                break;
            }
        }
        match self.ends[..] {
            [(IN, OUT)] => Node::series(self.links),
            [(OUT, IN)] => Node::series(self.links).mirrored(),
            _ => Node::Network(self),
        }
    }

    fn take_links(&mut self) -> impl Iterator<Item = Link> + use<> {
        std::mem::take(&mut self.ends).into_iter().zip(std::mem::take(&mut self.links))
    }

    fn drop_dead_ends(&mut self) {
        let (reached, neighbours) = (self.distances(IN), self.neighbours());
        let leads_on =
            |junction: usize| reached[junction].is_some() && (junction <= OUT || neighbours[junction].len() > 1);
        let is_live = |((from, to), _): &Link| leads_on(*from) && leads_on(*to);
        (self.ends, self.links) = self.take_links().filter(is_live).unzip();
    }

    fn merge_parallels(&mut self) {
        let mut bundles: IndexMap<(usize, usize), Vec<Node>> = IndexMap::new();
        for ((from, to), link) in self.take_links() {
            match bundles.get_mut(&(to, from)) {
                Some(bundle) => bundle.push(link.mirrored()),
                None => bundles.entry((from, to)).or_default().push(link),
            }
        }
        (self.ends, self.links) = bundles.into_iter().map(|(ends, bundle)| (ends, Node::parallel(bundle))).unzip();
    }

    fn merge_series(&mut self) {
        let mut neighbours = self.neighbours();
        let mut links: Vec<Option<Link>> = self.take_links().map(Some).collect();
        for junction in OUT + 1..self.junctions.len() {
            let [(first, from), (second, to)] = neighbours[junction][..] else { continue };
            if from == to {
                continue;
            }
            let mut starting_at = |link: usize, start: usize| {
                links[link].take().map(|((own_start, _), node)| if own_start == start { node } else { node.mirrored() })
            };
            let chain = [starting_at(first, from), starting_at(second, junction)];
            links[first] = Some(((from, to), Node::series(chain.into_iter().flatten())));
            for (end, old, far) in [(from, first, to), (to, second, from)] {
                neighbours[end].iter_mut().filter(|(link, _)| *link == old).for_each(|entry| *entry = (first, far));
            }
        }
        (self.ends, self.links) = links.into_iter().flatten().unzip();
    }
}
