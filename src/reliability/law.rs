//! The laws of a life.

use super::numeric::integral_to_infinity;
use super::special::{gamma, gamma_quantile, incomplete_gamma, ln_gamma, normal_cdf, normal_density, normal_quantile};

/// A law with its parameters. Rates, shapes, scales and deviations are positive.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Law {
    /// P(t) = exp(−rate·(t − shift))
    Exponential { rate: f64, shift: f64 },
    /// P(t) = 1 − Φ((t − mean) / sd)
    Normal { mean: f64, sd: f64 },
    /// P(t) = exp(−((t − shift) / scale)^shape)
    Weibull { shape: f64, scale: f64, shift: f64 },
    /// P(t) = 1 − Φ((ln t − mu) / sigma)
    Lognormal { mu: f64, sigma: f64 },
    /// P(t) = Γ(shape, t / scale) / Γ(shape)
    Gamma { shape: f64, scale: f64 },
}

impl Law {
    /// The parameters that a fit estimates, in the order of the fields, and then zeros. An exponential law's shift is
    /// not among them.
    pub fn parameters(self) -> [f64; 3] {
        match self {
            Self::Exponential { rate, .. } => [rate, 0.0, 0.0],
            Self::Normal { mean: first, sd: second }
            | Self::Lognormal { mu: first, sigma: second }
            | Self::Gamma { shape: first, scale: second } => [first, second, 0.0],
            Self::Weibull { shape, scale, shift } => [shape, scale, shift],
        }
    }

    /// F(t) and P(t), each computed on its own so that a small one keeps its digits.
    pub fn split(self, time: f64) -> (f64, f64) {
        let from_hazard = |cumulative: f64| (-(-cumulative).exp_m1(), (-cumulative).exp());
        let from_score = |z: f64| (normal_cdf(z), normal_cdf(-z));
        match self {
            Self::Exponential { rate, shift } => from_hazard(rate * (time - shift).max(0.0)),
            Self::Weibull { shape, scale, shift } => from_hazard(((time - shift).max(0.0) / scale).powf(shape)),
            Self::Normal { mean, sd } => from_score((time - mean) / sd),
            Self::Lognormal { .. } if time <= 0.0 => (0.0, 1.0),
            Self::Lognormal { mu, sigma } => from_score((time.ln() - mu) / sigma),
            Self::Gamma { shape, scale } => incomplete_gamma(shape, time / scale),
        }
    }

    /// F(t), the probability of failure by `time`.
    pub fn cdf(self, time: f64) -> f64 {
        self.split(time).0
    }

    /// P(t), the probability of no failure by `time`.
    pub fn survival(self, time: f64) -> f64 {
        self.split(time).1
    }

    /// f(t). It is infinite at the start of a Weibull or gamma law whose shape is below one.
    pub fn density(self, time: f64) -> f64 {
        match self {
            Self::Exponential { .. } | Self::Weibull { .. } => match self.survival(time) {
                0.0 => 0.0,
                survival => self.hazard(time) * survival,
            },
            Self::Normal { mean, sd } => normal_density((time - mean) / sd) / sd,
            Self::Gamma { shape, scale } if time == 0.0 => 0.0_f64.powf(shape - 1.0) / scale,
            Self::Lognormal { .. } | Self::Gamma { .. } if time <= 0.0 => 0.0,
            Self::Lognormal { mu, sigma } => normal_density((time.ln() - mu) / sigma) / (sigma * time),
            Self::Gamma { shape, scale } => {
                ((shape - 1.0) * (time / scale).ln() - time / scale - ln_gamma(shape)).exp() / scale
            }
        }
    }

    /// λ(t) = f(t) / P(t). It is NaN where both have underflowed.
    pub fn hazard(self, time: f64) -> f64 {
        match self {
            Self::Exponential { shift, .. } | Self::Weibull { shift, .. } if time < shift => 0.0,
            Self::Exponential { rate, .. } => rate,
            Self::Weibull { shape, scale, shift } => shape / scale * ((time - shift) / scale).powf(shape - 1.0),
            _ => self.density(time) / self.survival(time),
        }
    }

    /// The time by which the share `failed` of the units has failed; NaN unless 0 < `failed` < 1.
    pub fn quantile(self, failed: f64) -> f64 {
        let cumulative_hazard = if failed > 0.0 && failed < 1.0 { -(-failed).ln_1p() } else { f64::NAN };
        match self {
            Self::Exponential { rate, shift } => shift + cumulative_hazard / rate,
            Self::Weibull { shape, scale, shift } => shift + scale * cumulative_hazard.powf(1.0 / shape),
            Self::Normal { mean, sd } => mean + sd * normal_quantile(failed),
            Self::Lognormal { mu, sigma } => (mu + sigma * normal_quantile(failed)).exp(),
            Self::Gamma { shape, scale } => scale * gamma_quantile(failed, shape),
        }
    }

    pub fn mean(self) -> f64 {
        match self {
            Self::Exponential { rate, shift } => shift + 1.0 / rate,
            Self::Weibull { shape, scale, shift } => shift + scale * gamma(1.0 + 1.0 / shape),
            Self::Normal { mean, .. } => mean,
            Self::Lognormal { mu, sigma } => (mu + 0.5 * sigma * sigma).exp(),
            Self::Gamma { shape, scale } => shape * scale,
        }
    }

    /// ∫ P(t) dt from `age` to infinity. Divided by P(age), it is the mean residual life.
    pub fn area_beyond(self, age: f64) -> Option<f64> {
        let spread = self.quantile(0.75) - self.quantile(0.25);
        // Up to here P(t) is one to the last digit, and a narrow law far from `age` would slip between the nodes.
        let start = self.quantile(1e-17).max(age);
        Some(start - age + integral_to_infinity(|time| self.survival(time), start, spread)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reliability::numeric::integral;

    const LAWS: [Law; 7] = [
        Law::Exponential { rate: 0.002, shift: 30.0 },
        Law::Normal { mean: 500.0, sd: 20.0 },
        Law::Weibull { shape: 2.5, scale: 900.0, shift: 100.0 },
        Law::Weibull { shape: 0.3, scale: 1e-4, shift: 0.0 },
        Law::Lognormal { mu: 5.0, sigma: 0.8 },
        Law::Gamma { shape: 3.5, scale: 40.0 },
        Law::Gamma { shape: 0.2, scale: 1e9 },
    ];

    #[test]
    fn density_distribution_quantile_and_mean_agree_for_every_law() {
        for law in LAWS {
            let (early, late) = (law.quantile(0.1), law.quantile(0.9));
            assert!((law.cdf(early) - 0.1).abs() < 1e-9, "{law:?}");
            assert!((integral(|time| law.density(time), early, late) - 0.8).abs() < 1e-8, "{law:?}");
            assert!((law.hazard(late) * 0.1 / law.density(late) - 1.0).abs() < 1e-8, "{law:?}");
            assert!((law.area_beyond(0.0).unwrap() / law.mean() - 1.0).abs() < 1e-8, "{law:?}");
        }
    }

    #[test]
    fn a_gamma_law_starts_as_its_shape_says() {
        let at_zero = [0.5, 1.0, 2.0].map(|shape| Law::Gamma { shape, scale: 4.0 }.hazard(0.0));
        assert_eq!(at_zero, [f64::INFINITY, 0.25, 0.0]);
    }
}
