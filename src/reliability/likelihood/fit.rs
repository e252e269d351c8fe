//! A fitted law and its uncertainty.

use crate::numeric::NoRoot;
use crate::reliability::Law;
use crate::reliability::laws::{Domain, Family};

/// Why a law cannot be fitted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unfit {
    NoFailure,
    /// A failure at time zero has a density of zero or infinity.
    ZeroLife,
    /// All failures are, or may be, at one time, which no unit outlived.
    NoSpread,
    /// There are fewer different failures than parameters.
    TooFew,
    /// The likelihood grows without bound as the shift nears the first failure.
    Unbounded,
    /// The likelihood keeps growing as the shift falls.
    ShiftRunsAway,
    /// The spread is so small that the law is the normal one.
    TooNarrow,
    /// The maximum lies beyond the range of the arithmetic.
    OutOfRange,
}

impl From<NoRoot> for Unfit {
    fn from(_: NoRoot) -> Self {
        Self::OutOfRange
    }
}

#[derive(Clone, Debug)]
pub struct Fit {
    pub law: Law,
    pub loglik: f64,
    /// One for each parameter, in directions along which the estimates' errors are independent.
    pub(super) axes: Vec<ErrorAxis>,
}

/// Two laws just either side of the fitted one. Together, a fit's axes factor the inverse of the observed
/// information, which is thus never inverted: with few failures it is nearly singular.
#[derive(Clone, Copy, Debug)]
pub(super) struct ErrorAxis {
    laws: [Law; 2],
    /// How many standard errors lie between them.
    distance: f64,
}

/// Small enough for a central difference to be exact to seven digits, and large enough to stand clear of rounding.
const STEP: f64 = 1e-3;

impl ErrorAxis {
    /// `law` moves the fit along a direction in which −ℓ has the second derivative `information`.
    pub fn along(information: f64, law: impl Fn(f64) -> Law) -> Self {
        let step = STEP / information.sqrt().max(1.0);
        Self { laws: [law(-step), law(step)], distance: 2.0 * step * information.sqrt() }
    }
}

/// The best law with one parameter held.
pub(super) struct Slice {
    pub fit: Fit,
    /// The derivative of its log-likelihood in the held parameter.
    pub score: f64,
}

impl Fit {
    /// The fit at the maximum `held` of a profile, with the axis for the held parameter added.
    pub(super) fn at_peak(held: f64, mut profile: impl FnMut(f64) -> Result<Slice, Unfit>) -> Result<Self, Unfit> {
        let (below, above) = (profile(held - STEP)?, profile(held + STEP)?);
        let information = (below.score - above.score) / (2.0 * STEP);
        let mut fit = profile(held)?.fit;
        fit.axes.push(ErrorAxis { laws: [below.fit.law, above.fit.law], distance: 2.0 * STEP * information.sqrt() });
        Ok(fit)
    }

    pub(super) fn checked(self, family: &Family) -> Result<Self, Unfit> {
        let usable =
            family.parameters.iter().all(|parameter| match (parameter.domain, self.law.parameter(parameter.name)) {
                (Domain::Positive, value) => (1e-200..1e200).contains(&value),
                (_, value) => value.is_finite(),
            });
        if usable && self.loglik.is_finite() { Ok(self) } else { Err(Unfit::OutOfRange) }
    }

    /// The standard error of any smooth function of the law, by the delta method.
    pub fn standard_error(&self, function: impl Fn(Law) -> f64) -> f64 {
        let slope = |axis: &ErrorAxis| (function(axis.laws[1]) - function(axis.laws[0])) / axis.distance;
        self.axes.iter().map(slope).fold(0.0, f64::hypot)
    }
}
