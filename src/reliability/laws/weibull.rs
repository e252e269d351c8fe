//! The Weibull law: P(t) = exp(−((t − shift) / scale)^shape).

use super::{
    Dimension, Distribution, Domain, Family, Formulas, Law, Moments, Paper, Parameter, between_logarithms,
    cumulative_hazard, from_hazard,
};
use crate::reliability::State;
use crate::reliability::special::gamma;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weibull {
    pub shape: f64,
    pub scale: f64,
    pub shift: f64,
}

const SHAPE: Parameter = Parameter::positive("shape", "b", Dimension::None);
const SCALE: Parameter = Parameter::positive("scale", "a", Dimension::Time);
const SHIFT: Parameter =
    Parameter { name: "shift", symbol: "t_s", dimension: Dimension::Time, domain: Domain::BelowFirstFailure };

const FORMULAS: Formulas = Formulas {
    cdf: "1 - exp(-(age / scale)^shape)",
    survival: "exp(-(age / scale)^shape)",
    density: "shape / scale * (age / scale)^(shape - 1) * exp(-(age / scale)^shape)",
    mean: "scale * gamma(1 + 1 / shape)",
    life: "scale * (-ln(p))^(1 / shape)",
};

pub static WEIBULL: Family = Family {
    id: "weibull",
    parameters: &[SHAPE, SCALE],
    formulas: FORMULAS,
    guess,
    paper: Some(Paper {
        is_logarithmic: true,
        height: |failed| cumulative_hazard(failed).ln(),
        has_no_intercept: false,
        law: |intercept, slope| Weibull::new(slope, (-intercept / slope).exp()).into(),
    }),
    is_usual: true,
    wider: &["weibull3"],
};

/// The same law with its shift estimated too.
pub static SHIFTED_WEIBULL: Family = Family {
    id: "weibull3",
    parameters: &[SHAPE, SCALE, SHIFT],
    formulas: FORMULAS,
    guess,
    paper: None,
    is_usual: true,
    wider: &[],
};

/// ln t has the deviation π / (shape·√6), and its mean is 0.577 / shape below ln scale.
fn guess(sample: &Moments) -> Law {
    let shape = 1.28 / sample.log_sd;
    Weibull::new(shape, (sample.log_mean + 0.577 / shape).exp()).into()
}

impl Weibull {
    pub fn new(shape: f64, scale: f64) -> Self {
        Self { shape, scale, shift: 0.0 }
    }
}

impl Distribution for Weibull {
    fn family(&self) -> &'static Family {
        &WEIBULL
    }

    fn parameter_mut(&mut self, name: &str) -> Option<&mut f64> {
        match name {
            "shape" => Some(&mut self.shape),
            "scale" => Some(&mut self.scale),
            "shift" => Some(&mut self.shift),
            _ => None,
        }
    }

    fn split(&self, time: f64) -> (f64, f64) {
        from_hazard(((time - self.shift).max(0.0) / self.scale).powf(self.shape))
    }

    fn density(&self, time: f64) -> f64 {
        match self.survival(time) {
            0.0 => 0.0,
            survival => self.hazard(time) * survival,
        }
    }

    fn ln_survival(&self, time: f64) -> f64 {
        -((time - self.shift).max(0.0) / self.scale).powf(self.shape)
    }

    fn ln_density(&self, time: f64) -> f64 {
        let ln_age = ((time - self.shift) / self.scale).ln();
        (self.shape / self.scale).ln() + (self.shape - 1.0) * ln_age - (self.shape * ln_age).exp()
    }

    fn ln_between(&self, from: f64, to: f64) -> f64 {
        between_logarithms(self.ln_survival(from), self.ln_survival(to))
    }

    fn quantile(&self, failed: f64) -> f64 {
        self.shift + self.scale * cumulative_hazard(failed).powf(1.0 / self.shape)
    }

    fn mean(&self) -> f64 {
        self.shift + self.scale * gamma(1.0 + 1.0 / self.shape)
    }

    fn shift(&self) -> f64 {
        self.shift
    }

    fn hazard(&self, time: f64) -> f64 {
        let Self { shape, scale, shift } = *self;
        if time < shift { 0.0 } else { shape / scale * ((time - shift) / scale).powf(shape - 1.0) }
    }

    fn state(&self, origin: f64, age: f64) -> State {
        let age = origin - self.shift + age;
        if age <= 0.0 {
            return State::new((0.0, 1.0), self.density(self.shift + age));
        }
        let cumulative = (age / self.scale).powf(self.shape);
        State::from_hazard(cumulative, self.shape * cumulative / age)
    }
}
