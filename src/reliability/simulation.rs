//! The Monte Carlo method: trials drawn from a seed, and the share of them that end one way.

use super::markov::{Chain, Transition};
use super::{Cancelled, Progress};

/// The normal quantile of a two-sided confidence of 0.95, as tables give it.
pub const Z: f64 = 1.96;
/// With fewer trials of either outcome, the share is far from normal.
const MIN_FOR_NORMAL: usize = 10;
/// The random numbers for one run, which take a second or two.
pub const MAX_DRAWS: usize = 30_000_000;
const FIRST_CHECKPOINT: usize = 10;

/// Steele, Lea and Flood's SplitMix64. It stands here and not in a library, so that a saved seed gives the same trials
/// in every release.
pub struct Random {
    state: u64,
    draws: usize,
}

impl Random {
    pub fn new(seed: u64) -> Self {
        Self { state: seed, draws: 0 }
    }

    fn bits(&mut self) -> u64 {
        self.draws += 1;
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// Between zero and one, and equal to neither.
    pub fn uniform(&mut self) -> f64 {
        ((self.bits() >> 12) as f64 + 0.5) / (1_u64 << 52) as f64
    }

    fn is_spent(&self) -> bool {
        self.draws > MAX_DRAWS
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    pub trials: usize,
    pub hits: usize,
}

impl Count {
    pub fn share(self) -> f64 {
        self.hits as f64 / self.trials as f64
    }

    pub fn is_nearly_normal(self) -> bool {
        self.hits.min(self.trials - self.hits) >= MIN_FOR_NORMAL
    }

    /// The interval of confidence 0.95: the normal one, or Wilson's where that does not hold.
    pub fn interval(self) -> (f64, f64) {
        let (share, trials) = (self.share(), self.trials as f64);
        let added = if self.is_nearly_normal() { 0.0 } else { Z * Z / trials };
        let centre = (share + added / 2.0) / (1.0 + added);
        let half = Z * ((share * (1.0 - share) + added / 4.0) / trials).sqrt() / (1.0 + added);
        (if self.hits == 0 { 0.0 } else { centre - half }, if self.hits == self.trials { 1.0 } else { centre + half })
    }
}

/// The counts at ever longer stretches, of which the last is of all `trials`; `None` if they take too many draws.
pub fn run(
    trials: usize,
    seed: u64,
    mut is_hit: impl FnMut(&mut Random) -> bool,
    progress: &Progress,
) -> Result<Option<Vec<Count>>, Cancelled> {
    let (mut random, mut counts) = (Random::new(seed), Vec::new());
    let (mut hits, mut checkpoint) = (0, FIRST_CHECKPOINT);
    for done in 1..=trials {
        hits += usize::from(is_hit(&mut random));
        if random.is_spent() {
            return Ok(None);
        }
        if done == checkpoint || done == trials {
            counts.push(Count { trials: done, hits });
            checkpoint += checkpoint / 8;
            progress.report(done as f64 / trials as f64)?;
        }
    }
    Ok(Some(counts))
}

/// One stay in a state of a graph.
#[derive(Clone, Copy, Debug)]
pub struct Stay {
    pub state: usize,
    /// The random number that gave its length.
    pub draw: f64,
    /// When it ends; infinite in a state that is never left.
    pub until: f64,
    /// The random number that chose the next state, and that state, unless the time ran out first.
    pub next: Option<(f64, usize)>,
}

/// Follows a graph at random.
pub struct Walker<'c> {
    chain: &'c Chain,
    exits: Vec<Vec<Transition>>,
    exit_rates: Vec<f64>,
}

impl<'c> Walker<'c> {
    pub fn new(chain: &'c Chain) -> Self {
        Self { chain, exits: chain.exits(), exit_rates: chain.exit_rates() }
    }

    /// Whether the system lasts for `time` without a failure. Each stay is told to `seen`.
    pub fn lasts(&self, time: f64, random: &mut Random, mut seen: impl FnMut(Stay)) -> bool {
        let (mut state, mut until) = (self.chain.start, 0.0);
        while self.chain.is_up[state] && !random.is_spent() {
            let draw = random.uniform();
            until -= draw.ln() / self.exit_rates[state];
            let next = (until <= time).then(|| random.uniform()).map(|draw| (draw, self.next(state, draw)));
            seen(Stay { state, draw, until, next });
            let Some((_, next)) = next else { return true };
            state = next;
        }
        false
    }

    /// The transitions share the stretch from zero to one in proportion to their rates.
    fn next(&self, state: usize, draw: f64) -> usize {
        let mut rest = draw * self.exit_rates[state];
        let is_taken = |exit: &&Transition| {
            rest -= exit.rate;
            rest < 0.0
        };
        self.exits[state].iter().find(is_taken).or(self.exits[state].last()).map_or(state, |exit| exit.to)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_seed_gives_the_published_sequence() {
        let mut random = Random::new(0);
        assert_eq!([random.bits(), random.bits()], [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]);
    }

    #[test]
    fn about_nineteen_intervals_in_twenty_hold_the_truth() {
        for chance in [0.3, 0.02] {
            let holds = |seed: &u64| {
                let counts =
                    run(200, *seed, |random| random.uniform() < chance, &Progress::default()).unwrap().unwrap();
                let (low, high) = counts.last().unwrap().interval();
                (low..=high).contains(&chance)
            };
            assert!((900..=985).contains(&(0..1000).filter(holds).count()), "{chance}");
        }
    }
}
