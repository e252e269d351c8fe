//! The order in which a network's links are taken. The work grows exponentially with the frontier, the junctions
//! that have links both taken and to come, so a few orders are tried and the narrowest is kept.

use std::collections::BTreeSet;

use crate::reliability::structure::{IN, Network, OUT};

type Neighbours = [Vec<(usize, usize)>];

/// The links that can be reached from the input, in order.
pub fn order(network: &Network) -> Vec<usize> {
    let neighbours = network.neighbours();
    let reached = breadth_first(&neighbours, IN);
    let remote = reached.last().copied().unwrap_or(OUT);
    let opposite = breadth_first(&neighbours, remote).last().copied().unwrap_or(IN);

    let mut is_reached = vec![false; neighbours.len()];
    reached.iter().for_each(|junction| is_reached[*junction] = true);
    let written: Vec<usize> = (0..network.ends.len()).filter(|link| is_reached[network.ends[*link].0]).collect();
    let mut orders = Vec::new();
    for start in [IN, OUT, remote, opposite] {
        let rings = breadth_first(&neighbours, start);
        for junctions in [greedy(&neighbours, &rings), rings] {
            let places = places(&junctions, neighbours.len());
            let mut links = written.clone();
            links.sort_by_key(|link| {
                let (from, to) = (places[network.ends[*link].0], places[network.ends[*link].1]);
                (from.max(to), from.min(to))
            });
            orders.push(links);
        }
    }
    let costed = orders.into_iter().chain([written]).map(|order| (cost(network, &neighbours, &order), order));
    costed.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, order)| order).unwrap_or_default()
}

fn places(junctions: &[usize], count: usize) -> Vec<usize> {
    let mut places = vec![0; count];
    junctions.iter().enumerate().for_each(|(place, junction)| places[*junction] = place);
    places
}

fn breadth_first(neighbours: &Neighbours, start: usize) -> Vec<usize> {
    let (mut order, mut is_seen, mut next) = (vec![start], vec![false; neighbours.len()], 0);
    is_seen[start] = true;
    while let Some(&junction) = order.get(next) {
        let unseen = neighbours[junction].iter().filter(|(_, far)| !std::mem::replace(&mut is_seen[*far], true));
        order.extend(unseen.map(|(_, far)| *far));
        next += 1;
    }
    order
}

/// Always takes the junction that widens the frontier least; of equals, the one that comes first in `rings`.
fn greedy(neighbours: &Neighbours, rings: &[usize]) -> Vec<usize> {
    let places = places(rings, neighbours.len());
    let mut open: Vec<usize> = neighbours.iter().map(Vec::len).collect();
    let (mut order, mut is_taken, mut candidates) = (Vec::new(), vec![false; neighbours.len()], BTreeSet::from([0]));
    loop {
        let widening = |place: &usize| {
            let junction = rings[*place];
            let closed = neighbours[junction].iter().filter(|(_, far)| is_taken[*far] && open[*far] == 1).count();
            isize::from(open[junction] > 0).saturating_sub_unsigned(closed)
        };
        let Some(place) = candidates.iter().copied().min_by_key(widening) else { return order };
        candidates.remove(&place);
        order.push(rings[place]);
        is_taken[rings[place]] = true;
        for &(_, far) in &neighbours[rings[place]] {
            open[far] -= 1;
            if !is_taken[far] {
                candidates.insert(places[far]);
            }
        }
    }
}

/// Roughly the number of states: each junction of the frontier multiplies them by about three.
fn cost(network: &Network, neighbours: &Neighbours, order: &[usize]) -> f64 {
    let (mut taken, mut width) = (vec![0; neighbours.len()], 0);
    let states = |link: &usize| {
        for junction in <[usize; 2]>::from(network.ends[*link]) {
            taken[junction] += 1;
            width += i32::from(taken[junction] == 1) - i32::from(taken[junction] == neighbours[junction].len());
        }
        3.0_f64.powi(width)
    };
    order.iter().map(states).sum()
}
