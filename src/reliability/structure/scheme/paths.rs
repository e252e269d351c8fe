//! A network with one-way links, written as its ways from the input to the output, side by side.

use super::{IN, Network, Node, OUT};

impl Network {
    /// The ways that pass no junction twice, and each link that `is_one_way` only from its first end to its second.
    /// `None` if finding and writing them takes more than what is left of `allowance`.
    pub fn ways(&self, is_one_way: &[bool], allowance: &mut usize) -> Option<Vec<Node>> {
        let neighbours = self.neighbours();
        let (mut ways, mut pending) = (Vec::new(), vec![vec![(None, IN)]]);
        while let Some(way) = pending.pop() {
            let junction = way.last()?.1;
            *allowance = allowance.checked_sub(1)?;
            if junction == OUT {
                let chain =
                    Node::series(way.iter().filter_map(|(link, _)| link.map(|link: usize| self.links[link].clone())));
                *allowance = allowance.checked_sub(chain.mentions().len())?;
                ways.push(chain);
                continue;
            }
            for &(link, far) in neighbours[junction].iter().rev() {
                let is_open = !is_one_way[link] || self.ends[link].0 == junction;
                if is_open && way.iter().all(|(_, passed)| *passed != far) {
                    pending.push([&way[..], &[(Some(link), far)]].concat());
                }
            }
        }
        Some(ways)
    }
}
