//! Special functions and the quantiles that the guides print as tables.
//!
//! statrs panics outside a function's domain, so each one here checks first and answers NaN.

use std::f64::consts::{PI, SQRT_2};

use statrs::function::gamma::{checked_gamma_lr, checked_gamma_ur};
use statrs::function::{beta, erf};

use crate::numeric::positive_root;

pub use statrs::function::gamma::ln_gamma;

/// Γ(x). statrs overflows on the way to values that are still finite, from x = 143 to 171.6.
pub fn gamma(x: f64) -> f64 {
    const HIGHEST: f64 = 100.0;
    if !(HIGHEST..200.0).contains(&x) {
        return if x >= 200.0 { f64::INFINITY } else { statrs::function::gamma::gamma(x) };
    }
    let steps = (x - HIGHEST).ceil();
    (1..=steps as u32).fold(statrs::function::gamma::gamma(x - steps), |product, step| product * (x - f64::from(step)))
}

fn is_probability(value: f64) -> bool {
    value > 0.0 && value < 1.0
}

/// The regularised incomplete gamma functions, lower and upper: P(shape, x) and Q(shape, x).
pub fn incomplete_gamma(shape: f64, x: f64) -> (f64, f64) {
    if x <= 0.0 {
        return (0.0, 1.0);
    }
    if x == f64::INFINITY {
        return (1.0, 0.0);
    }
    if x < shape.max(1.0) {
        // statrs takes an x below 1e-15 for zero, where the series' first term is exact.
        let tiny = (shape * x.ln() - ln_gamma(shape + 1.0)).exp();
        let lower = if x < 1e-14 { tiny } else { checked_gamma_lr(shape, x).unwrap_or(f64::NAN) };
        (lower, 1.0 - lower)
    } else {
        let upper = checked_gamma_ur(shape, x).unwrap_or(f64::NAN);
        (1.0 - upper, upper)
    }
}

/// Φ(z), the standard normal distribution function.
pub fn normal_cdf(z: f64) -> f64 {
    0.5 * erf::erfc(-z / SQRT_2)
}

/// φ(z), the standard normal density.
pub fn normal_density(z: f64) -> f64 {
    (-0.5 * z * z).exp() / (2.0 * PI).sqrt()
}

/// The z with Φ(z) = `probability`.
pub fn normal_quantile(probability: f64) -> f64 {
    if is_probability(probability) { -SQRT_2 * erf::erfc_inv(2.0 * probability) } else { f64::NAN }
}

/// The point that Student's law with `freedom` degrees of freedom exceeds with probability `tail`.
pub fn student_upper(tail: f64, freedom: f64) -> f64 {
    if !is_probability(tail) || freedom.is_nan() || freedom <= 0.0 {
        return f64::NAN;
    }
    if tail >= 0.5 {
        return if tail == 0.5 { 0.0 } else { -student_upper(1.0 - tail, freedom) };
    }
    let z = -normal_quantile(tail);
    if freedom > 2000.0 {
        // The incomplete beta function converges slowly here, and Fisher's expansion in 1/ν is exact to 1e-9.
        let square = z * z;
        let first = (square + 1.0) / 4.0;
        let second = ((5.0 * square + 16.0) * square + 3.0) / 96.0;
        let third = (((3.0 * square + 19.0) * square + 17.0) * square - 15.0) / 384.0;
        return z * (1.0 + (first + (second + third / freedom) / freedom) / freedom);
    }
    let beyond =
        |t: f64| 0.5 * beta::checked_beta_reg(freedom / 2.0, 0.5, freedom / (freedom + t * t)).unwrap_or(f64::NAN);
    positive_root(|t| beyond(t) - tail, z).unwrap_or(f64::NAN)
}

/// The x with P(`shape`, x) = `probability`.
pub fn gamma_quantile(probability: f64, shape: f64) -> f64 {
    if !is_probability(probability) || !shape.is_finite() || shape <= 0.0 {
        return f64::NAN;
    }
    let gap = |x: f64| {
        let (lower, upper) = incomplete_gamma(shape, x);
        if probability < 0.5 { lower - probability } else { 1.0 - probability - upper }
    };
    positive_root(gap, shape).unwrap_or(f64::NAN)
}

/// The point below which the χ² law with `freedom` degrees of freedom lies with `probability`.
pub fn chi2_quantile(probability: f64, freedom: f64) -> f64 {
    2.0 * gamma_quantile(probability, freedom / 2.0)
}

/// V(b) = √(Γ(1 + 2/b) / Γ(1 + 1/b)² − 1), the coefficient of variation of a Weibull law of shape b.
pub fn weibull_variation(shape: f64) -> f64 {
    let x = 1.0 / shape;
    let log_ratio = if x < 1e-3 {
        // The two logarithms cancel here, so their Taylor series in ζ(2), ζ(3), ζ(4) is used.
        x * x * (PI * PI / 6.0 - x * (2.0 * 1.202_056_903_159_594 - x * 3.5 * PI.powi(4) / 90.0))
    } else {
        ln_gamma(1.0 + 2.0 * x) - 2.0 * ln_gamma(1.0 + x)
    };
    log_ratio.exp_m1().sqrt()
}

/// The Weibull shape b with V(b) = `variation`.
pub fn weibull_shape(variation: f64) -> f64 {
    if !variation.is_finite() || variation <= 0.0 {
        return f64::NAN;
    }
    positive_root(|shape| weibull_variation(shape) - variation, 1.0 / variation).unwrap_or(f64::NAN)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The expected values are SciPy's.
    #[test]
    fn quantiles_agree_with_scipy() {
        for (found, expected) in [
            (student_upper(0.05, 31.0), 1.695_518_782_5),
            (student_upper(0.025, 1.0), 12.706_204_736),
            (student_upper(0.025, 1e6), 1.959_966_356_8),
            (chi2_quantile(0.95, 3.0), 7.814_727_903_25),
            (normal_quantile(0.8), 0.841_621_233_573),
            (weibull_shape(0.521_573_523_07), 2.004_899_063_58),
            (weibull_shape(1.0), 1.0),
        ] {
            assert!((found / expected - 1.0).abs() < 1e-8, "{found} is not {expected}");
        }
    }

    #[test]
    fn outside_the_domain_is_not_a_number() {
        assert!(
            [normal_quantile(1.5), student_upper(0.05, 0.0), chi2_quantile(0.95, -1.0), weibull_shape(0.0)]
                .iter()
                .all(|x| x.is_nan())
        );
    }
}
