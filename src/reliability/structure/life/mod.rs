//! The life of an element or of a group, as a function of time. A life that its law puts below zero counts as zero.

mod convolution;
mod table;

use std::sync::Arc;

pub use convolution::{Convolution, sum_of};
pub use table::Table;

use crate::numeric::Quadrature;
use crate::reliability::Law;
pub use crate::reliability::State;

/// A probability of failure below this may be taken for zero inside a convolution.
const NEGLIGIBLE: f64 = 1e-100;
/// The table of a standby group follows P no further down than this...
const FAINTEST: f64 = 1e-16;
/// ...so a mean life is given only where the tail beyond holds about this share of it at most.
const MAX_IN_FAR_TAIL: f64 = 1e-5;
/// Ages are sought between e to the power of minus and of plus this, which is nearly all that the arithmetic holds.
const LN_OLDEST: f64 = 700.0;

pub trait Life: Send + Sync {
    /// Nothing fails before this time, which is not negative.
    fn start(&self) -> f64;

    /// The state at the time `origin + age`. The two come apart because a law may rise so steeply from its start that
    /// an age which the sum would round away still matters.
    fn after(&self, origin: f64, age: f64) -> State;

    fn at(&self, time: f64) -> State {
        self.after(0.0, time)
    }

    /// Roughly the age, from the start, that the share `surviving` of those alive at the start outlives. `None` if
    /// none is alive then, or they never fail.
    fn age_of(&self, surviving: f64) -> Option<f64> {
        let start = self.start();
        let wanted = surviving * self.after(start, 0.0).p;
        let (mut low, mut high) = (-LN_OLDEST, LN_OLDEST);
        if wanted <= 0.0 || self.after(start, high.exp()).p > wanted {
            return None;
        }
        for _ in 0..60 {
            let middle = 0.5 * (low + high);
            match self.after(start, middle.exp()).p / wanted {
                ratio if ratio > 1.1 => low = middle,
                ratio if ratio < 0.9 => high = middle,
                _ => return Some(middle.exp()),
            }
        }
        Some(high.exp())
    }

    /// Where a chart of this life may end: when nearly all have failed, or sooner if the tail is long.
    fn horizon(&self) -> f64 {
        let ages = self.age_of(0.02).zip(self.age_of(0.4));
        self.start() + ages.map_or(0.0, |(late, usual)| late.min(5.0 * usual))
    }

    /// ∫ P(t) dt from zero to infinity; `None` if it has no finite value, or none that can be vouched for.
    fn mean(&self) -> Option<f64> {
        let quadrature = |beside: f64, pieces: u32| Quadrature { tolerance: 1e-8, beside: [beside], pieces };
        let start = self.start();
        let p = |age: f64| self.after(start, age).p;
        if p(0.0) == 0.0 {
            return Some(start);
        }
        let median = self.age_of(0.5)?;
        let [mut area] = quadrature(0.0, 2).up_to(|age| [p(age)], median).ok()?;
        // A tail may be a hundredth of the median long or span twenty decades, so it is taken in ln(age).
        let (mut from, mut width) = (median.ln(), 2.0 * (self.age_of(0.1)? / median).ln().max(1e-9));
        let far = self.age_of(FAINTEST)?;
        let mut in_far_tail = far * p(far);
        while from < LN_OLDEST && area.is_finite() {
            let stretched = |log_age: f64| [p(log_age.exp()) * log_age.exp()];
            let [part] = quadrature(area, 1).over(stretched, from, from + width).ok()?;
            area += part;
            in_far_tail += if from > far.ln() { part } else { 0.0 };
            (from, width) = (from + width, (2.0 * width).min(8.0));
            if stretched(from)[0] < 1e-13 * area {
                return (in_far_tail <= MAX_IN_FAR_TAIL * area).then_some(start + area);
            }
        }
        None
    }
}

impl Life for Law {
    fn start(&self) -> f64 {
        let shift = self.shift().max(0.0);
        // A narrow law far from its shift would be a needle between the nodes of a quadrature.
        let is_narrow = self.cdf(0.5 * (shift + self.quantile(0.5))) < NEGLIGIBLE;
        if is_narrow { self.quantile(NEGLIGIBLE).max(shift) } else { shift }
    }

    fn after(&self, origin: f64, age: f64) -> State {
        self.state(origin, age)
    }
}

/// What stands the same at all times.
impl Life for State {
    fn start(&self) -> f64 {
        0.0
    }

    fn after(&self, _: f64, _: f64) -> State {
        *self
    }
}

/// Copies of one life that work at once: `branches` in parallel, each of `length` in series.
pub struct Copies {
    pub life: Arc<dyn Life>,
    pub length: usize,
    pub branches: usize,
}

impl Life for Copies {
    fn start(&self) -> f64 {
        self.life.start()
    }

    fn after(&self, origin: f64, age: f64) -> State {
        let one = self.life.after(origin, age);
        let branch = if self.length == 1 { one } else { one.in_series(self.length) };
        if self.branches == 1 { branch } else { branch.in_parallel(self.branches) }
    }
}
