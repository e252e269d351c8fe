//! The lognormal law: P(t) = 1 − Φ((ln t − mu) / sigma).

use super::{Dimension, Distribution, Family, Formulas, Paper, Parameter, normal_split};
use crate::reliability::special::{normal_density, normal_quantile};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lognormal {
    pub mu: f64,
    pub sigma: f64,
}

pub static LOGNORMAL: Family = Family {
    id: "lognormal",
    parameters: &[Parameter::any("mu", "μ", Dimension::None), Parameter::positive("sigma", "σ", Dimension::None)],
    formulas: Formulas {
        cdf: "normal_cdf((ln(t) - mu) / sigma)",
        survival: "normal_cdf((mu - ln(t)) / sigma)",
        density: "normal_density((ln(t) - mu) / sigma) / (sigma * t)",
        mean: "exp(mu + sigma^2 / 2)",
        life: "exp(mu - normal_quantile(p) * sigma)",
    },
    guess: |sample| Lognormal { mu: sample.log_mean, sigma: sample.log_sd }.into(),
    paper: Some(Paper {
        is_logarithmic: true,
        height: normal_quantile,
        has_no_intercept: false,
        law: |intercept, slope| Lognormal { mu: -intercept / slope, sigma: slope.recip() }.into(),
    }),
    is_usual: true,
    wider: &[],
};

impl Distribution for Lognormal {
    fn family(&self) -> &'static Family {
        &LOGNORMAL
    }

    fn parameter_mut(&mut self, name: &str) -> Option<&mut f64> {
        match name {
            "mu" => Some(&mut self.mu),
            "sigma" => Some(&mut self.sigma),
            _ => None,
        }
    }

    fn split(&self, time: f64) -> (f64, f64) {
        if time <= 0.0 {
            return (0.0, 1.0);
        }
        let z = (time.ln() - self.mu) / self.sigma;
        normal_split(z)
    }

    fn density(&self, time: f64) -> f64 {
        if time <= 0.0 { 0.0 } else { normal_density((time.ln() - self.mu) / self.sigma) / (self.sigma * time) }
    }

    fn quantile(&self, failed: f64) -> f64 {
        (self.mu + self.sigma * normal_quantile(failed)).exp()
    }

    fn mean(&self) -> f64 {
        (self.mu + 0.5 * self.sigma * self.sigma).exp()
    }
}
