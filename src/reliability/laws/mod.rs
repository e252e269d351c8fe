//! The laws of a life. Each is one file, with its functions as a [`Distribution`] and all else as a [`Family`], and one
//! line of the table below.

mod family;

use std::ops::Deref;

pub use family::{Dimension, Domain, Family, Formulas, Moments, Paper, Parameter};

use super::State;
use super::special::normal_cdf;
use crate::numeric::integral;

/// Makes the modules, [`Law`] and [`FAMILIES`] from lines of the form `module::Type => FAMILY`.
macro_rules! laws {
    ($($module:ident::$law:ident => $($family:ident),+;)*) => {
        $(pub mod $module;
        pub use $module::$law;)*

        /// A law with its parameters.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Law {
            $($law($law),)*
        }

        /// All that are fitted to a sample.
        pub static FAMILIES: &[&Family] = &[$($(&$module::$family,)+)*];

        $(impl From<$law> for Law {
            fn from(law: $law) -> Self {
                Self::$law(law)
            }
        })*

        impl Deref for Law {
            type Target = dyn Distribution;

            fn deref(&self) -> &Self::Target {
                match self {
                    $(Self::$law(law) => law,)*
                }
            }
        }

        impl Law {
            fn slot(&mut self, name: &str) -> Option<&mut f64> {
                match self {
                    $(Self::$law(law) => law.parameter_mut(name),)*
                }
            }
        }
    };
}

laws! {
    exponential::Exponential => EXPONENTIAL;
    normal::Normal => NORMAL;
    lognormal::Lognormal => LOGNORMAL;
    gamma::Gamma => GAMMA;
    weibull::Weibull => WEIBULL, SHIFTED_WEIBULL;
    loglogistic::LogLogistic => LOG_LOGISTIC;
}

/// The functions of a law. Its rates, shapes, scales and deviations are positive.
pub trait Distribution {
    fn family(&self) -> &'static Family;

    fn parameter_mut(&mut self, name: &str) -> Option<&mut f64>;

    /// F(t) and P(t), each computed on its own so that a small one keeps its digits.
    fn split(&self, time: f64) -> (f64, f64);

    /// f(t). It may be infinite where the law starts.
    fn density(&self, time: f64) -> f64;

    /// The time by which the share `failed` of the units has failed, for 0 < `failed` < 1.
    fn quantile(&self, failed: f64) -> f64;

    /// Infinite where the tail is too heavy to have one.
    fn mean(&self) -> f64;

    /// The time from which the law counts ages.
    fn shift(&self) -> f64 {
        0.0
    }

    /// F(t), the probability of failure by `time`.
    fn cdf(&self, time: f64) -> f64 {
        self.split(time).0
    }

    /// P(t), the probability of no failure by `time`.
    fn survival(&self, time: f64) -> f64 {
        self.split(time).1
    }

    /// ln P(t). A law with a closed form gives it where P itself would underflow, and so for the next two.
    fn ln_survival(&self, time: f64) -> f64 {
        let (failed, surviving) = self.split(time);
        if failed < 0.5 { (-failed).ln_1p() } else { surviving.ln() }
    }

    fn ln_density(&self, time: f64) -> f64 {
        self.density(time).ln()
    }

    /// ln(P(`from`) − P(`to`)).
    fn ln_between(&self, from: f64, to: f64) -> f64 {
        let (start, end) = (self.split(from), self.split(to));
        if end.0 < 0.5 { (end.0 - start.0).ln() } else { (start.1 - end.1).ln() }
    }

    /// λ(t) = f(t) / P(t). It is NaN where both have underflowed.
    fn hazard(&self, time: f64) -> f64 {
        self.density(time) / self.survival(time)
    }

    /// How a unit stands at the time `origin + age`. A law that rises steeply from its start keeps the two apart.
    fn state(&self, origin: f64, age: f64) -> State {
        State::new(self.split(origin + age), self.density(origin + age))
    }
}

impl Law {
    /// NaN if the law has no such parameter.
    pub fn parameter(mut self, name: &str) -> f64 {
        self.slot(name).map_or(f64::NAN, |value| *value)
    }

    /// The law with another `value` of one parameter.
    #[must_use]
    pub fn with(mut self, name: &str, value: f64) -> Self {
        if let Some(slot) = self.slot(name) {
            *slot = value;
        }
        self
    }

    /// See [`Distribution::quantile`]; NaN for any other share.
    pub fn quantile(self, failed: f64) -> f64 {
        if failed > 0.0 && failed < 1.0 { (*self).quantile(failed) } else { f64::NAN }
    }

    /// The law of the same form that has F(`time`) = `failed`. Gives the name of the parameter that was moved too.
    pub fn through(self, time: f64, failed: f64) -> (Self, &'static str) {
        let own = self.quantile(failed);
        let stretch = (time - self.shift()) / (own - self.shift());
        let moved = [
            ("scale", self.parameter("scale") * stretch),
            ("rate", self.parameter("rate") / stretch),
            ("mu", self.parameter("mu") + stretch.ln()),
            ("mean", self.parameter("mean") + time - own),
        ];
        let (name, value) = moved.into_iter().find(|(name, _)| !self.parameter(name).is_nan()).unwrap_or(moved[0]);
        (self.with(name, if name == "mean" || stretch > 0.0 { value } else { f64::NAN }), name)
    }

    /// ∫ P(t) dt from `age` to infinity. Divided by P(age), it is the mean residual life. `None` if it
    /// diverges or cannot be vouched for.
    pub fn area_beyond(self, age: f64) -> Option<f64> {
        integral(|time| self.survival(time), age, f64::INFINITY, &[self.shift(), self.quantile(0.5)]).ok()
    }
}

/// F and P from the cumulative hazard H = −ln P.
fn from_hazard(cumulative: f64) -> (f64, f64) {
    (-(-cumulative).exp_m1(), (-cumulative).exp())
}

/// ln(P(a) − P(b)) from ln P(a) and ln P(b).
fn between_logarithms(start: f64, end: f64) -> f64 {
    start + (-(end - start).exp_m1()).ln()
}

/// Φ(z) and 1 − Φ(z).
fn normal_split(z: f64) -> (f64, f64) {
    let tail = normal_cdf(-z.abs());
    if z < 0.0 { (tail, 1.0 - tail) } else { (1.0 - tail, tail) }
}

/// H = −ln(1 − F).
fn cumulative_hazard(failed: f64) -> f64 {
    -(-failed).ln_1p()
}

#[cfg(test)]
mod tests;
