//! The gamma law: P(t) = Γ(shape, t / scale) / Γ(shape).

use super::{Dimension, Distribution, Family, Formulas, Parameter};
use crate::reliability::special::{gamma_quantile, incomplete_gamma, ln_gamma};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gamma {
    pub shape: f64,
    pub scale: f64,
}

pub static GAMMA: Family = Family {
    id: "gamma",
    parameters: &[
        Parameter::positive("shape", "α", Dimension::None),
        Parameter::positive("scale", "θ", Dimension::Time),
    ],
    formulas: Formulas {
        cdf: "gamma_cdf(t / scale, shape)",
        survival: "1 - gamma_cdf(t / scale, shape)",
        density: "(t / scale)^(shape - 1) * exp(-t / scale) / (scale * gamma(shape))",
        mean: "shape * scale",
        life: "scale * gamma_quantile(1 - p, shape)",
    },
    guess: |sample| Gamma { shape: (sample.mean / sample.sd).powi(2), scale: sample.sd.powi(2) / sample.mean }.into(),
    paper: None,
    is_usual: true,
    wider: &[],
};

impl Distribution for Gamma {
    fn family(&self) -> &'static Family {
        &GAMMA
    }

    fn parameter_mut(&mut self, name: &str) -> Option<&mut f64> {
        match name {
            "shape" => Some(&mut self.shape),
            "scale" => Some(&mut self.scale),
            _ => None,
        }
    }

    fn split(&self, time: f64) -> (f64, f64) {
        incomplete_gamma(self.shape, time / self.scale)
    }

    fn density(&self, time: f64) -> f64 {
        let Self { shape, scale } = *self;
        if time < 0.0 {
            0.0
        } else if time == 0.0 {
            0.0_f64.powf(shape - 1.0) / scale
        } else {
            ((shape - 1.0) * (time / scale).ln() - time / scale - ln_gamma(shape)).exp() / scale
        }
    }

    fn quantile(&self, failed: f64) -> f64 {
        self.scale * gamma_quantile(failed, self.shape)
    }

    fn mean(&self) -> f64 {
        self.shape * self.scale
    }
}
