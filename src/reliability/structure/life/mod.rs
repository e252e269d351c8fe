//! The life of an element or of a group, as a function of time. A life that its law puts below zero counts as zero.

mod convolution;
mod table;

use std::sync::Arc;

pub use convolution::{Convolution, sum_of};
pub use table::Table;

use crate::reliability::Law;
use crate::reliability::numeric::Quadrature;

/// A probability of failure below this may be taken for zero inside a convolution.
const NEGLIGIBLE: f64 = 1e-100;
/// Ages are sought between e to the power of minus and of plus this, which is nearly all that the arithmetic holds.
const LN_OLDEST: f64 = 700.0;

/// How something stands at one time. `p` and `q` are each computed on their own, so a small one keeps its digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct State {
    pub p: f64,
    pub q: f64,
    /// −dP/dt.
    pub density: f64,
}

impl State {
    pub const WORKING: Self = Self { p: 1.0, q: 0.0, density: 0.0 };
    pub const FAILED: Self = Self { p: 0.0, q: 1.0, density: 0.0 };
    /// What a computation gives when it cannot vouch for its digits.
    pub const UNKNOWN: Self = Self { p: f64::NAN, q: f64::NAN, density: f64::NAN };

    fn of(law: Law, time: f64) -> Self {
        let (q, p) = law.split(time);
        Self { p, q, density: law.density(time) }
    }

    /// From the cumulative hazard H = −ln P and the failure rate.
    fn from_hazard(cumulative: f64, rate: f64) -> Self {
        let (p, q) = if cumulative < 0.5 {
            let q = -(-cumulative).exp_m1();
            (1.0 - q, q)
        } else {
            let p = (-cumulative).exp();
            (p, 1.0 - p)
        };
        Self { p, q, density: if p == 0.0 { 0.0 } else { rate * p } }
    }

    pub fn cumulative_hazard(self) -> f64 {
        if self.q < 0.5 { -(-self.q).ln_1p() } else { -self.p.ln() }
    }

    /// λ = f / P.
    pub fn hazard(self) -> f64 {
        self.density / self.p
    }

    /// The state of `count` such things in series.
    #[must_use]
    pub fn in_series(self, count: usize) -> Self {
        Self::from_hazard(count as f64 * self.cumulative_hazard(), count as f64 * self.hazard())
    }

    /// The state of `count` such things in parallel.
    #[must_use]
    pub fn in_parallel(self, count: usize) -> Self {
        let dual = |state: Self| Self { p: state.q, q: state.p, ..state };
        dual(dual(self).in_series(count))
    }
}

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

    /// ∫ P(t) dt from zero to infinity; `None` if it has no finite value.
    fn mean(&self) -> Option<f64> {
        let quadrature = |beside: f64, pieces: u32| Quadrature { tolerance: 1e-8, beside: [beside], pieces };
        let start = self.start();
        let p = |age: f64| self.after(start, age).p;
        if p(0.0) == 0.0 {
            return Some(start);
        }
        let median = self.age_of(0.5)?;
        let [mut area] = quadrature(0.0, 2).up_to(|age| [p(age)], median);
        // A tail may be a hundredth of the median long or span twenty decades, so it is taken in ln(age).
        let (mut from, mut width) = (median.ln(), 2.0 * (self.age_of(0.1)? / median).ln().max(1e-9));
        while from < LN_OLDEST && area.is_finite() {
            let stretched = |log_age: f64| [p(log_age.exp()) * log_age.exp()];
            area += quadrature(area, 1).over(stretched, from, from + width)[0];
            (from, width) = (from + width, (2.0 * width).min(8.0));
            if stretched(from)[0] < 1e-13 * area {
                return Some(start + area);
            }
        }
        None
    }
}

impl Life for Law {
    fn start(&self) -> f64 {
        let shift = match *self {
            Self::Exponential { shift, .. } | Self::Weibull { shift, .. } => shift.max(0.0),
            _ => 0.0,
        };
        // A narrow law far from its shift would be a needle between the nodes of a quadrature.
        let is_narrow = self.cdf(0.5 * (shift + self.quantile(0.5))) < NEGLIGIBLE;
        if is_narrow { self.quantile(NEGLIGIBLE).max(shift) } else { shift }
    }

    fn after(&self, origin: f64, age: f64) -> State {
        match *self {
            Self::Exponential { rate, shift } if origin - shift + age >= 0.0 => {
                State::from_hazard(rate * (origin - shift + age), rate)
            }
            Self::Weibull { shape, scale, shift } if origin - shift + age > 0.0 => {
                let age = origin - shift + age;
                let cumulative = (age / scale).powf(shape);
                State::from_hazard(cumulative, shape * cumulative / age)
            }
            Self::Normal { mean, sd } => State::of(Self::Normal { mean: mean - origin, sd }, age),
            law => State::of(law, origin + age),
        }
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
