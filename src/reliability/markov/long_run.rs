//! Where a graph settles, and how long it takes to fail.

use super::elimination::stationary;
use super::{Chain, Transition};
use crate::reliability::{Cancelled, Progress};

impl Chain {
    /// The limit of each state's probability. It depends on the start only if there are several closed classes.
    pub fn steady(&self, progress: &Progress) -> Result<Vec<f64>, Cancelled> {
        let classes = self.closed_classes();
        let chances = if classes.len() == 1 { vec![1.0] } else { self.renewed(&classes, progress)?.0 };
        let total: f64 = chances.iter().sum();
        let mut steady = vec![0.0; self.size()];
        for (class, chance) in classes.iter().zip(chances) {
            let within = |transition: &Transition| {
                let (from, to) = (class.binary_search(&transition.from), class.binary_search(&transition.to));
                Some(Transition { from: from.ok()?, to: to.ok()?, ..*transition })
            };
            let transitions: Vec<Transition> = self.transitions.iter().filter_map(within).collect();
            for (state, probability) in class.iter().zip(stationary(class.len(), &transitions, progress)?) {
                steady[*state] = probability * chance / total;
            }
        }
        Ok(steady)
    }

    /// The mean time to the first failure of the system; `None` if it may never fail.
    pub fn mean_time_to_failure(&self, progress: &Progress) -> Result<Option<f64>, Cancelled> {
        if !self.is_up[self.start] {
            return Ok(Some(0.0));
        }
        let stopped = self.until_failure();
        let failed = stopped.closed_classes().concat();
        if failed.iter().any(|state| self.is_up[*state]) {
            return Ok(None);
        }
        let (ended, under_way) = stopped.renewed(&[failed], progress)?;
        Ok(Some(under_way / ended[0]))
    }

    /// Makes each of `ends` one state, which leads back to the start after a mean time of one. Gives the share of the
    /// time that is then spent in each of them, and in all other states together.
    fn renewed(&self, ends: &[Vec<usize>], progress: &Progress) -> Result<(Vec<f64>, f64), Cancelled> {
        let mut places = vec![None; self.size()];
        for (place, end) in ends.iter().enumerate() {
            end.iter().for_each(|state| places[*state] = Some(place));
        }
        let mut size = ends.len();
        for (place, is_reached) in places.iter_mut().zip(self.reachable()) {
            if is_reached && place.is_none() {
                *place = Some(size);
                size += 1;
            }
        }
        let moved = |transition: &Transition| {
            let from = places[transition.from].filter(|from| *from >= ends.len())?;
            Some(Transition { from, to: places[transition.to]?, ..*transition })
        };
        let start = places[self.start].unwrap_or(0);
        let returns = (0..ends.len()).map(|from| Transition { from, to: start, rate: 1.0 });
        let transitions: Vec<Transition> = self.transitions.iter().filter_map(moved).chain(returns).collect();
        let mut shares = stationary(size, &transitions, progress)?;
        let under_way = shares.split_off(ends.len()).iter().sum();
        Ok((shares, under_way))
    }
}
