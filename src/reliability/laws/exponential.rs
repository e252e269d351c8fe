//! The exponential law: P(t) = exp(−rate·(t − shift)).

use super::{
    Dimension, Distribution, Family, Formulas, Paper, Parameter, between_logarithms, cumulative_hazard, from_hazard,
};
use crate::reliability::State;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Exponential {
    pub rate: f64,
    pub shift: f64,
}

pub static EXPONENTIAL: Family = Family {
    id: "exponential",
    parameters: &[Parameter::positive("rate", "λ", Dimension::Rate)],
    formulas: Formulas {
        cdf: "1 - exp(-rate * age)",
        survival: "exp(-rate * age)",
        density: "rate * exp(-rate * age)",
        mean: "1 / rate",
        life: "ln(1 / p) / rate",
    },
    guess: |sample| Exponential::new(1.0 / sample.mean).into(),
    paper: Some(Paper {
        is_logarithmic: false,
        height: cumulative_hazard,
        has_no_intercept: true,
        law: |_, slope| Exponential::new(slope).into(),
    }),
    is_usual: true,
    wider: &["weibull", "gamma"],
};

impl Exponential {
    pub fn new(rate: f64) -> Self {
        Self { rate, shift: 0.0 }
    }
}

impl Distribution for Exponential {
    fn family(&self) -> &'static Family {
        &EXPONENTIAL
    }

    fn parameter_mut(&mut self, name: &str) -> Option<&mut f64> {
        match name {
            "rate" => Some(&mut self.rate),
            "shift" => Some(&mut self.shift),
            _ => None,
        }
    }

    fn split(&self, time: f64) -> (f64, f64) {
        from_hazard(self.rate * (time - self.shift).max(0.0))
    }

    fn density(&self, time: f64) -> f64 {
        self.hazard(time) * self.survival(time)
    }

    fn ln_survival(&self, time: f64) -> f64 {
        -self.rate * (time - self.shift).max(0.0)
    }

    fn ln_density(&self, time: f64) -> f64 {
        self.hazard(time).ln() + self.ln_survival(time)
    }

    fn ln_between(&self, from: f64, to: f64) -> f64 {
        between_logarithms(self.ln_survival(from), self.ln_survival(to))
    }

    fn quantile(&self, failed: f64) -> f64 {
        self.shift + cumulative_hazard(failed) / self.rate
    }

    fn mean(&self) -> f64 {
        self.shift + 1.0 / self.rate
    }

    fn shift(&self) -> f64 {
        self.shift
    }

    fn hazard(&self, time: f64) -> f64 {
        if time < self.shift { 0.0 } else { self.rate }
    }

    fn state(&self, origin: f64, age: f64) -> State {
        let age = origin - self.shift + age;
        if age < 0.0 { State::WORKING } else { State::from_hazard(self.rate * age, self.rate) }
    }
}
