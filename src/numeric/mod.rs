//! Roots, integrals, and comparisons that rounding cannot tip. No method here drops its estimate of the error: it gives
//! a number that it can vouch for, or says why it has none.

mod integral;
mod landmarks;
mod quadrature;
mod range;
mod roots;
pub mod search;
pub mod several;

pub use integral::integral;
pub use landmarks::{Switch, landmarks};
pub use quadrature::Quadrature;
pub use range::Range;
pub use roots::{NoRoot, falling_root, positive_root, root};

/// Why an integral has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The function has none somewhere between the limits.
    Undefined,
    Diverges,
    /// It may well have one, but the error could not be brought down.
    Inexact,
}

/// Numbers this close, relatively, differ only by the rounding of the arithmetic that gave them.
pub const ROUNDING: f64 = 1e-9;

/// Whether `value` is above `limit` by more than rounding: 116.14 − 115.86 does not exceed 0.28.
pub fn exceeds(value: f64, limit: f64) -> bool {
    value > limit + ROUNDING * limit.abs()
}

/// Whether a `probability` is at least `target`, rounding aside: 0.7² meets 0.49. Near one it is the probability of
/// failure that must agree.
pub fn meets(probability: f64, target: f64) -> bool {
    probability >= target - ROUNDING * target.min(1.0 - target) - f64::EPSILON * target
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_rounding_is_forgiven() {
        assert!(!exceeds(116.14 - 115.86, 0.28) && exceeds(0.280_001, 0.28));
        assert!(meets(0.7 * 0.7, 0.49) && !meets(0.489_999, 0.49));
        assert!(!meets(1.0 - 2e-12, 1.0 - 1e-12));
    }
}
