//! A network is drawn with each junction as an upright bus, and each link as a level track between two buses.
//! Junctions are ranked from left to right, and links are then dropped one by one on those above them.

use unicode_width::UnicodeWidthStr;

use super::{MARGIN, Piece, stack};
use crate::reliability::structure::{IN, Network, Node, OUT};

/// Beyond this many links, no other order is tried to be rid of crossings.
const MAX_UNTANGLED: usize = 40;

struct Plan {
    /// Each link's junctions, the left one first.
    ends: Vec<(usize, usize)>,
    /// From left to right.
    junctions: Vec<usize>,
    ranks: Vec<usize>,
    /// The links that leave each junction to the right, from the top down.
    leaving: Vec<Vec<usize>>,
}

/// The track of each link, and the first and last track that each junction's bus touches.
struct Tracks {
    of_links: Vec<usize>,
    buses: Vec<Option<(usize, usize)>>,
}

impl Plan {
    fn new(network: &Network) -> Self {
        let count = network.junctions.len();
        let (from_in, from_out) = (network.distances(IN), network.distances(OUT));
        let place = |junction: usize| match junction {
            IN => (0, IN),
            OUT => (usize::MAX, OUT),
            _ => (count + from_in[junction].unwrap_or(0) - from_out[junction].unwrap_or(0), junction),
        };
        let ends: Vec<_> =
            network.ends.iter().map(|&(a, b)| if place(a) < place(b) { (a, b) } else { (b, a) }).collect();
        let mut leaving = vec![Vec::new(); count];
        ends.iter().enumerate().for_each(|(link, (left, _))| leaving[*left].push(link));
        let mut junctions: Vec<usize> = (0..count).collect();
        junctions.sort_by_key(|junction| place(*junction));

        // The terminals have the outer ranks to themselves, so nothing stands in the way of the leads.
        let mut ranks = vec![1; count];
        ranks[IN] = 0;
        for &junction in &junctions {
            for &link in &leaving[junction] {
                ranks[ends[link].1] = ranks[ends[link].1].max(ranks[junction] + 1);
            }
        }
        ranks[OUT] = ranks[OUT + 1..].iter().max().map_or(1, |rank| rank + 1);
        Self { ends, junctions, ranks, leaving }
    }

    /// Depth first, going on from a junction once all links into it are taken. If the network is planar as its links
    /// are ordered, each then comes after all that lie above it.
    fn dropping_order(&self) -> Vec<usize> {
        let mut awaited = vec![0; self.ranks.len()];
        self.ends.iter().for_each(|(_, right)| awaited[*right] += 1);
        let sources = self.junctions.iter().filter(|junction| awaited[**junction] == 0);
        let mut pending: Vec<usize> = sources.flat_map(|junction| &self.leaving[*junction]).rev().copied().collect();
        let mut order = Vec::new();
        while let Some(link) = pending.pop() {
            order.push(link);
            let right = self.ends[link].1;
            awaited[right] -= 1;
            if awaited[right] == 0 {
                pending.extend(self.leaving[right].iter().rev());
            }
        }
        order
    }

    fn tracks(&self) -> Tracks {
        let mut tracks = Tracks { of_links: vec![0; self.ends.len()], buses: vec![None; self.ranks.len()] };
        // For each rank: the first free track to its right, and its lowest track with the junction that ends there.
        let mut free = vec![0; self.ranks[OUT]];
        let mut lowest: Vec<Option<(usize, usize)>> = vec![None; self.ranks[OUT] + 1];
        for link in self.dropping_order() {
            let (left, right) = self.ends[link];
            let span = self.ranks[left]..self.ranks[right];
            let clear_of_others = |junction: usize| {
                lowest[self.ranks[junction]].map_or(0, |(track, owner)| track + usize::from(owner != junction))
            };
            let is_last = self.leaving[left].last() == Some(&link);
            let level = tracks.buses[left].map_or(0, |(top, bottom)| if is_last { bottom } else { top });
            let floors = [level, clear_of_others(left), clear_of_others(right)];
            let track = free[span.clone()].iter().copied().chain(floors).max().unwrap_or(0);
            free[span].fill(track + 1);
            tracks.of_links[link] = track;
            for junction in [left, right] {
                let bus = tracks.buses[junction].get_or_insert((track, track));
                *bus = (bus.0.min(track), bus.1.max(track));
                lowest[self.ranks[junction]] = Some((track, junction));
            }
        }
        tracks
    }

    fn crossings(&self) -> usize {
        let tracks = self.tracks();
        let crossed = |(&(left, right), track): (&(usize, usize), &usize)| {
            let is_crossed = |junction: &usize| {
                ![left, right].contains(junction)
                    && (self.ranks[left]..=self.ranks[right]).contains(&self.ranks[*junction])
                    && tracks.buses[*junction].is_some_and(|(top, bottom)| (top..=bottom).contains(track))
            };
            (0..self.ranks.len()).filter(is_crossed).count()
        };
        self.ends.iter().zip(&tracks.of_links).map(crossed).sum()
    }

    /// Swaps links that leave one junction for as long as that saves a crossing. The input's come last, so that the
    /// link written first stays on top if it can.
    fn untangle(&mut self) {
        let (mut least, mut before) = (self.crossings(), usize::MAX);
        while least > 0 && least < std::mem::replace(&mut before, least) {
            for junction in (0..self.leaving.len()).rev() {
                let count = self.leaving[junction].len();
                for (upper, lower) in (0..count).flat_map(|lower| (0..lower).map(move |upper| (upper, lower))) {
                    self.leaving[junction].swap(upper, lower);
                    match self.crossings() {
                        fewer if fewer < least => least = fewer,
                        _ => self.leaving[junction].swap(upper, lower),
                    }
                }
            }
        }
    }

    /// The rank after which a link's piece stands: the first that it spans, or the last if it leads to the output.
    fn gap(&self, link: usize) -> usize {
        match self.ends[link] {
            (left, OUT) if left != IN => self.ranks[OUT] - 1,
            (left, _) => self.ranks[left],
        }
    }

    /// The column of each bus, and of the pieces that follow each rank. Buses of one rank share a column unless they
    /// would overlap.
    fn columns(&self, tracks: &Tracks, pieces: &[Piece], labels: &[&str]) -> (Vec<usize>, Vec<usize>) {
        let (mut buses, mut gaps, mut next) = (vec![0; self.ranks.len()], Vec::new(), 0);
        for rank in 0..=self.ranks[OUT] {
            let here = (0..self.ranks.len()).filter(|junction| self.ranks[*junction] == rank);
            let mut here: Vec<_> = here.filter_map(|junction| Some((tracks.buses[junction]?, junction))).collect();
            here.sort_unstable();
            let pitch = here.iter().map(|(_, junction)| labels[*junction].width() + 1).fold(MARGIN, usize::max);
            let mut bottoms: Vec<usize> = Vec::new();
            for &((top, bottom), junction) in &here {
                let lane = bottoms.iter().position(|taken| *taken < top).unwrap_or(bottoms.len());
                bottoms.resize(bottoms.len().max(lane + 1), 0);
                bottoms[lane] = bottom;
                buses[junction] = next + lane * pitch;
            }
            gaps.push(next + bottoms.len() * pitch);
            let standing = (0..pieces.len()).filter(|link| self.gap(*link) == rank);
            next += bottoms.len() * pitch + standing.map(|link| pieces[link].width + MARGIN - 1).max().unwrap_or(0);
        }
        (buses, gaps)
    }
}

pub(super) fn piece(network: &Network, draw: impl Fn(&Node) -> Piece) -> Piece {
    let mut plan = Plan::new(network);
    if plan.ends.len() <= MAX_UNTANGLED {
        plan.untangle();
    }
    let tracks = plan.tracks();
    let facing = |(link, node): (usize, &Node)| {
        if plan.ends[link] == network.ends[link] { draw(node) } else { draw(&node.clone().mirrored()) }
    };
    let pieces: Vec<Piece> = network.links.iter().enumerate().map(facing).collect();
    let is_named = |junction: usize| junction > OUT && !network.is_bridge();
    let labels: Vec<&str> =
        network.junctions.iter().enumerate().map(|(at, name)| if is_named(at) { name.as_str() } else { "" }).collect();
    let (columns, gaps) = plan.columns(&tracks, &pieces, &labels);

    let mut extents = vec![(0, 0); tracks.of_links.iter().max().map_or(0, |last| last + 1)];
    for (piece, &track) in pieces.iter().zip(&tracks.of_links) {
        extents[track] = (extents[track].0.max(piece.axis), extents[track].1.max(piece.height - piece.axis));
    }
    let (rows, height, middle) = stack(extents.into_iter());
    // A terminal with a single link is led to straight.
    let single = tracks.buses[..=OUT].iter().flatten().find(|(top, bottom)| top == bottom);
    let axis = single.map_or(middle, |(track, _)| rows[*track]);
    let mut whole = Piece::new(columns[OUT] + 1, height, axis);
    for (link, piece) in pieces.into_iter().enumerate() {
        let (left, right) = plan.ends[link];
        whole.string(piece, columns[left], gaps[plan.gap(link)], columns[right], rows[tracks.of_links[link]]);
    }
    for (junction, bus) in tracks.buses.iter().enumerate() {
        let Some((top, bottom)) = bus.map(|(top, bottom)| (rows[top], rows[bottom])) else { continue };
        let (top, bottom) = if junction <= OUT { (top.min(axis), bottom.max(axis)) } else { (top, bottom) };
        whole.wire((columns[junction], top), (columns[junction], bottom));
        if is_named(junction) {
            whole.labels.push(((columns[junction], top - 1), labels[junction].to_owned()));
        }
    }
    whole
}
