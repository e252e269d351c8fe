//! Roots, integrals, and comparisons that rounding cannot tip.

mod quadrature;
mod roots;

pub use quadrature::{Quadrature, integral, integral_to_infinity, integral_within};
pub use roots::{positive_root, root};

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
