//! The log-logistic law: P(t) = 1 / (1 + (t / scale)^shape). Its scale is its median.

use std::f64::consts::PI;

use super::{Dimension, Distribution, Family, Formulas, Paper, Parameter};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LogLogistic {
    pub shape: f64,
    pub scale: f64,
}

pub static LOG_LOGISTIC: Family = Family {
    id: "loglogistic",
    parameters: &[
        Parameter::positive("shape", "b", Dimension::None),
        Parameter::positive("scale", "a", Dimension::Time),
    ],
    formulas: Formulas {
        cdf: "1 - 1 / (1 + (t / scale)^shape)",
        survival: "1 / (1 + (t / scale)^shape)",
        density: "shape / scale * (t / scale)^(shape - 1) / (1 + (t / scale)^shape)^2",
        mean: "scale * pi / (shape * sin(pi / shape))",
        life: "scale * (1 / p - 1)^(1 / shape)",
    },
    // ln t has the deviation π / (shape·√3).
    guess: |sample| LogLogistic { shape: 1.81 / sample.log_sd, scale: sample.log_mean.exp() }.into(),
    paper: Some(Paper {
        is_logarithmic: true,
        height: |failed| (failed / (1.0 - failed)).ln(),
        has_no_intercept: false,
        law: |intercept, slope| LogLogistic { shape: slope, scale: (-intercept / slope).exp() }.into(),
    }),
    is_usual: false,
    wider: &[],
};

impl Distribution for LogLogistic {
    fn family(&self) -> &'static Family {
        &LOG_LOGISTIC
    }

    fn parameter_mut(&mut self, name: &str) -> Option<&mut f64> {
        match name {
            "shape" => Some(&mut self.shape),
            "scale" => Some(&mut self.scale),
            _ => None,
        }
    }

    fn split(&self, time: f64) -> (f64, f64) {
        let odds = (time.max(0.0) / self.scale).powf(self.shape);
        (1.0 / (1.0 + odds.recip()), 1.0 / (1.0 + odds))
    }

    fn density(&self, time: f64) -> f64 {
        if time <= 0.0 {
            return if time < 0.0 { 0.0 } else { 0.0_f64.powf(self.shape - 1.0) / self.scale };
        }
        let (failed, surviving) = self.split(time);
        self.shape * failed * surviving / time
    }

    fn quantile(&self, failed: f64) -> f64 {
        self.scale * (failed / (1.0 - failed)).powf(1.0 / self.shape)
    }

    fn mean(&self) -> f64 {
        if self.shape > 1.0 { self.scale * PI / (self.shape * (PI / self.shape).sin()) } else { f64::INFINITY }
    }
}
