//! The probabilities of working and of having failed at one time.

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

    /// From F and P, and the density.
    pub fn new((q, p): (f64, f64), density: f64) -> Self {
        Self { p, q, density }
    }

    /// From the cumulative hazard H = −ln P and the failure rate.
    pub fn from_hazard(cumulative: f64, rate: f64) -> Self {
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
