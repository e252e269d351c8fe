//! Likelihood-ratio bounds. The profile of a quantity is the greatest ln L among the laws that give it a value, and
//! its bounds lie where the profile is z²/2 below its maximum.

use super::condense::{Grain, condensed};
use super::fit::Fit;
use super::general::Coordinates;
use super::newton::{Effort, Peak, maximise};
use super::sample::Sample;
use crate::reliability::laws::{Domain, Family, Parameter};
use crate::reliability::{Law, Progress};

/// A sample with more points than this is condensed.
const MANY_POINTS: usize = 500;
/// The height of a peak is wrong by about the fourth power of the last step.
const EFFORT: Effort = Effort { steps: 30, tolerance: 0.01 };
const MAX_TRIALS: usize = 60;
/// The search for a bound ends when so many trials have found no peak.
const MAX_MISSES: usize = 5;
/// Of √(2·fall) at a bound.
const TOLERANCE: f64 = 1e-7;

/// A quantity that follows from a law.
#[derive(Clone, Copy, Debug)]
pub enum Target {
    Parameter(Parameter),
    /// The time by which this share has failed.
    Life(f64),
    /// P at this time.
    Survival(f64),
}

pub struct Profile {
    family: &'static Family,
    fit: Fit,
    sample: Sample,
    top: f64,
}

impl Profile {
    pub fn new(family: &'static Family, fit: &Fit, whole: &Sample) -> Self {
        let is_large = whole.all().count() + whole.entries.len() + whole.intervals.len() > MANY_POINTS;
        let sample = if is_large { condensed(whole, Grain::COARSE) } else { whole.clone() };
        Self { family, fit: fit.clone(), top: sample.loglik(fit.law), sample }
    }

    /// The lower and the upper bound for the normal quantile `z`. One is absent where the profile never falls so far.
    pub fn bounds(&self, target: Target, z: f64, progress: &Progress) -> [Option<f64>; 2] {
        let scale = Scale::new(self, target);
        let [below, above] = [-1.0, 1.0].map(|side| self.bound(&scale, side, z, progress).map(|at| scale.value(at)));
        let bounds = if scale.is_falling() { [above, below] } else { [below, above] };
        bounds.map(|bound| bound.filter(|bound| bound.is_finite()))
    }

    /// Seeks the distance, in standard errors, at which √(2·fall) is `z`. That is nearly linear, so secants are quick.
    fn bound(&self, scale: &Scale, side: f64, z: f64, progress: &Progress) -> Option<f64> {
        let (centre, error) = (scale.place(self.fit.law), self.fit.standard_error(|law| scale.place(law)));
        if !(centre.is_finite() && error.is_finite() && error > 0.0) {
            return None;
        }
        let held = scale.hold(self.fit.law, centre).1;
        let parameters = self.family.parameters.iter().copied().filter(|parameter| parameter.name != held).collect();
        let free = Coordinates { parameters, base: self.fit.law, first_failure: scale.first_failure };
        let longest = self.sample.longest();
        let mut start = Peak::guessed(free.place(self.fit.law));
        let (mut inside, mut outside, mut last) = (0.0, f64::INFINITY, (0.0, 0.0));
        let (mut distance, mut misses) = (z.min(2.0 / error.min(2.0)), 0);
        for _ in 0..MAX_TRIALS {
            let at = centre + side * distance * error;
            let height = |place: &[f64]| self.sample.loglik(scale.hold(free.law(place), at).0);
            let Ok(peak) = maximise(&height, start.clone(), EFFORT, progress, &|place| free.check(place, longest))
            else {
                misses += 1;
                distance = 0.5 * (inside + distance);
                if misses == MAX_MISSES {
                    return None;
                }
                continue;
            };
            let root = (2.0 * (self.top - peak.height)).max(0.0).sqrt();
            if (root - z).abs() < TOLERANCE.max(1e-14 * self.top.abs()) || outside - inside < TOLERANCE {
                return ((root - z).abs() < 1e-3).then_some(at);
            }
            *(if root < z { &mut inside } else { &mut outside }) = distance;
            let secant = distance + (z - root) * (distance - last.0) / (root - last.1);
            (start, last) = (peak, (distance, root));
            distance = if secant > inside && secant < outside.min(2.0 * distance) {
                secant
            } else if outside.is_finite() {
                0.5 * (inside + outside)
            } else {
                2.0 * distance
            };
        }
        None
    }
}

/// A target on a scale on which it may be any number.
struct Scale {
    target: Target,
    /// Of the value: where the law's ages are positive, so is a life.
    domain: Domain,
    first_failure: f64,
}

impl Scale {
    fn new(profile: &Profile, target: Target) -> Self {
        let law = profile.fit.law;
        let is_positive = !matches!(law, Law::Normal(_)) && law.shift() == 0.0;
        let domain = match target {
            Target::Parameter(parameter) => parameter.domain,
            Target::Life(_) if is_positive => Domain::Positive,
            Target::Life(_) | Target::Survival(_) => Domain::Any,
        };
        Self { target, domain, first_failure: profile.sample.first_failure() }
    }

    fn is_falling(&self) -> bool {
        self.domain == Domain::BelowFirstFailure || matches!(self.target, Target::Survival(_))
    }

    fn place(&self, law: Law) -> f64 {
        let value = match self.target {
            Target::Parameter(parameter) => law.parameter(parameter.name),
            Target::Life(failed) => law.quantile(failed),
            Target::Survival(time) => (-law.ln_survival(time)).ln(),
        };
        match self.domain {
            Domain::Any => value,
            Domain::Positive => value.ln(),
            Domain::BelowFirstFailure => (self.first_failure - value).ln(),
        }
    }

    fn value(&self, place: f64) -> f64 {
        match (self.target, self.domain) {
            (Target::Survival(_), _) => (-place.exp()).exp(),
            (_, Domain::Any) => place,
            (_, Domain::Positive) => place.exp(),
            (_, Domain::BelowFirstFailure) => self.first_failure - place.exp(),
        }
    }

    /// `law` with the target at `place`, and the name of the parameter that was moved for that.
    fn hold(&self, law: Law, place: f64) -> (Law, &'static str) {
        match self.target {
            Target::Parameter(parameter) => (law.with(parameter.name, self.value(place)), parameter.name),
            Target::Life(failed) => law.through(self.value(place), failed),
            Target::Survival(time) => law.through(time, -(-place.exp()).exp_m1()),
        }
    }
}
