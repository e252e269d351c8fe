//! The normal law: P(t) = 1 − Φ((t − mean) / sd).

use super::{Dimension, Distribution, Family, Formulas, Paper, Parameter, normal_split};
use crate::reliability::State;
use crate::reliability::special::{normal_density, normal_quantile};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Normal {
    pub mean: f64,
    pub sd: f64,
}

pub static NORMAL: Family = Family {
    id: "normal",
    parameters: &[Parameter::any("mean", "t̄", Dimension::Time), Parameter::positive("sd", "σ", Dimension::Time)],
    formulas: Formulas {
        cdf: "normal_cdf((t - mean) / sd)",
        survival: "normal_cdf((mean - t) / sd)",
        density: "normal_density((t - mean) / sd) / sd",
        mean: "mean",
        life: "mean - normal_quantile(p) * sd",
    },
    guess: |sample| Normal { mean: sample.mean, sd: sample.sd }.into(),
    paper: Some(Paper {
        is_logarithmic: false,
        height: normal_quantile,
        has_no_intercept: false,
        law: |intercept, slope| Normal { mean: -intercept / slope, sd: slope.recip() }.into(),
    }),
    is_usual: true,
    wider: &[],
};

impl Distribution for Normal {
    fn family(&self) -> &'static Family {
        &NORMAL
    }

    fn parameter_mut(&mut self, name: &str) -> Option<&mut f64> {
        match name {
            "mean" => Some(&mut self.mean),
            "sd" => Some(&mut self.sd),
            _ => None,
        }
    }

    fn split(&self, time: f64) -> (f64, f64) {
        let z = (time - self.mean) / self.sd;
        normal_split(z)
    }

    fn density(&self, time: f64) -> f64 {
        normal_density((time - self.mean) / self.sd) / self.sd
    }

    fn quantile(&self, failed: f64) -> f64 {
        self.mean + self.sd * normal_quantile(failed)
    }

    fn mean(&self) -> f64 {
        self.mean
    }

    fn state(&self, origin: f64, age: f64) -> State {
        let moved = Self { mean: self.mean - origin, ..*self };
        State::new(moved.split(age), moved.density(age))
    }
}
