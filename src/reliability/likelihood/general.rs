//! The fit of any law to any records, from its density and its P alone.

use super::fit::{ErrorAxis, Fit, Unfit};
use super::newton::{Effort, Peak, Vector, maximise, moved};
use super::sample::Sample;
use crate::reliability::laws::{Domain, Family, Moments, Parameter};
use crate::reliability::{Law, Progress};

/// A shift this near the first failure, or this far below it, as a share of the longest life, has no estimate.
const GAPS: (f64, f64) = (1e-9, 1e3);
/// A shift's long ridge is followed for no more steps than this.
const SHIFT_STEPS: usize = 40;
/// A positive parameter whose logarithm has a greater standard error has only run along a ridge that never peaks.
const MAX_ERROR: f64 = 100.0;

/// Some parameters of a law as coordinates that may be any numbers: a positive parameter is its logarithm there.
pub struct Coordinates {
    pub parameters: Vec<Parameter>,
    /// It gives the other parameters.
    pub base: Law,
    pub first_failure: f64,
}

impl Coordinates {
    pub fn place(&self, law: Law) -> Vector {
        let coordinate = |parameter: &Parameter| match parameter.domain {
            Domain::Any => law.parameter(parameter.name),
            Domain::Positive => law.parameter(parameter.name).ln(),
            Domain::BelowFirstFailure => (self.first_failure - law.parameter(parameter.name)).ln(),
        };
        self.parameters.iter().map(coordinate).collect()
    }

    pub fn law(&self, place: &[f64]) -> Law {
        let mut law = self.base;
        for (parameter, coordinate) in self.parameters.iter().zip(place) {
            let value = match parameter.domain {
                Domain::Any => *coordinate,
                Domain::Positive => coordinate.exp(),
                Domain::BelowFirstFailure => self.first_failure - coordinate.exp(),
            };
            law = law.with(parameter.name, value);
        }
        law
    }

    /// Gives up on a shift that has left the range in which it could have an estimate.
    pub fn check(&self, place: &[f64], longest: f64) -> Result<(), Unfit> {
        let shift = self.parameters.iter().position(|parameter| parameter.domain == Domain::BelowFirstFailure);
        match shift.map(|position| place[position].exp() / longest) {
            Some(gap) if gap < GAPS.0 => Err(Unfit::Unbounded),
            Some(gap) if gap > GAPS.1 => Err(Unfit::ShiftRunsAway),
            _ => Ok(()),
        }
    }
}

/// The family's guess, made wider until it allows every record.
fn guess(family: &Family, sample: &Sample) -> Option<Law> {
    let moments = sample.moments();
    let widened = |factor: f64| Moments { sd: factor * moments.sd, log_sd: factor * moments.log_sd, ..moments };
    let mut guesses = [1.0, 3.0, 10.0, 100.0].into_iter().map(|factor| (family.guess)(&widened(factor)));
    guesses.find(|law| sample.loglik(*law).is_finite())
}

pub fn fit(family: &'static Family, sample: &Sample, progress: &Progress) -> Result<Fit, Unfit> {
    let (first_failure, longest, count) = (sample.first_failure(), sample.longest(), family.parameters.len());
    if count > 2 && sample.ages(count) < count {
        return Err(Unfit::TooFew);
    }
    let base = guess(family, sample).ok_or(if first_failure == 0.0 { Unfit::ZeroLife } else { Unfit::OutOfRange })?;
    let coordinates = Coordinates { parameters: family.parameters.to_vec(), base, first_failure };
    let effort = if count > 2 { Effort { steps: SHIFT_STEPS, ..Effort::FULL } } else { Effort::FULL };
    let Peak { place, height, directions } = maximise(
        &|place| sample.loglik(coordinates.law(place)),
        Peak::guessed(coordinates.place(base)),
        effort,
        progress,
        &|place| coordinates.check(place, longest),
    )?;
    let is_lost = |(index, parameter): (usize, &Parameter)| {
        parameter.domain != Domain::Any && directions.iter().any(|direction| direction[index].abs() > MAX_ERROR)
    };
    if !sample.is_plain() && family.parameters.iter().enumerate().any(is_lost) {
        return Err(Unfit::OutOfRange);
    }
    let axis =
        |direction: &Vector| ErrorAxis::along(1.0, |distance| coordinates.law(&moved(&place, direction, distance)));
    Ok(Fit { law: coordinates.law(&place), loglik: height, axes: directions.iter().map(axis).collect() })
}
