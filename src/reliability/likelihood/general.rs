//! The fit of any law from its density and its P alone, by Newton's method with differences for derivatives.
//!
//! Each step is taken in coordinates in which the last curvature was the unit matrix. A unit there is one standard
//! error, so one step of the differences suits every law, sample and unit of time.

use super::fit::{ErrorAxis, Fit, Unfit};
use super::sample::Sample;
use crate::reliability::laws::{Domain, Family};
use crate::reliability::{Law, Progress};

const MAX_STEPS: usize = 200;
/// Of the differences, in standard errors.
const SPACING: f64 = 0.01;
/// A step shorter than this, in standard errors, is the last.
const TOLERANCE: f64 = 1e-5;
/// Where the likelihood is not concave, a direction is stretched by no more than this at a time.
const MAX_STRETCH: f64 = 8.0;

type Vector = Vec<f64>;

/// The log-likelihood over coordinates that may be any numbers: a positive parameter is its logarithm there.
struct Surface<'a> {
    family: &'static Family,
    guess: Law,
    sample: &'a Sample,
}

impl Surface<'_> {
    fn start(&self) -> Vector {
        let coordinate = |name: &str, domain: Domain| match domain {
            Domain::Any => self.guess.parameter(name),
            Domain::Positive => self.guess.parameter(name).ln(),
            Domain::BelowFirstFailure => (self.sample.first_failure() - self.guess.parameter(name)).ln(),
        };
        self.family.parameters.iter().map(|parameter| coordinate(parameter.name, parameter.domain)).collect()
    }

    fn law(&self, place: &[f64]) -> Law {
        let mut law = self.guess;
        for (parameter, coordinate) in self.family.parameters.iter().zip(place) {
            let value = match parameter.domain {
                Domain::Any => *coordinate,
                Domain::Positive => coordinate.exp(),
                Domain::BelowFirstFailure => self.sample.first_failure() - coordinate.exp(),
            };
            law = law.with(parameter.name, value);
        }
        law
    }

    /// Minus infinity where the law rules the sample out.
    fn height(&self, place: &[f64]) -> f64 {
        let law = self.law(place);
        let of_suspensions = self.sample.suspensions.iter().map(|point| point.weight * law.survival(point.at).ln());
        let height = self.sample.sum(|time| law.density(time).ln()) + of_suspensions.sum::<f64>();
        if height.is_finite() { height } else { f64::NEG_INFINITY }
    }

    /// The slope and minus the second derivative along `direction`, by five-point differences.
    fn derivatives(&self, place: &[f64], height: f64, direction: &[f64]) -> (f64, f64) {
        let [far_back, back, ahead, far_ahead] =
            [-2.0, -1.0, 1.0, 2.0].map(|steps| self.height(&moved(place, direction, steps * SPACING)) - height);
        let slope = (8.0 * (ahead - back) - (far_ahead - far_back)) / (12.0 * SPACING);
        (slope, (far_ahead + far_back - 16.0 * (ahead + back)) / (12.0 * SPACING * SPACING))
    }

    /// Rescales `direction` until the curvature along it is about one, or as near as one stretch brings it.
    fn rescaled(&self, place: &[f64], height: f64, mut direction: Vector) -> Result<(Vector, f64, f64), Unfit> {
        for _ in 0..MAX_STEPS {
            let (slope, curvature) = self.derivatives(place, height, &direction);
            if slope.is_finite() && curvature.abs() < MAX_STRETCH {
                let stretch = curvature.abs().sqrt().recip().min(MAX_STRETCH);
                return Ok((scaled(&direction, stretch), slope * stretch, curvature * stretch * stretch));
            }
            direction = scaled(&direction, 0.25);
        }
        Err(Unfit::OutOfRange)
    }

    /// Makes `directions` conjugate and one standard error long, by Gram and Schmidt. Gives Newton's step and its
    /// length, which is infinite unless the surface is concave here.
    fn newton(&self, place: &[f64], height: f64, directions: &mut [Vector]) -> Result<(Vector, f64), Unfit> {
        let (mut step, mut length) = (vec![0.0; place.len()], 0.0_f64);
        let mut concave: Vec<Vector> = Vec::new();
        for direction in directions {
            let (mut own, mut slope, mut curvature) = self.rescaled(place, height, direction.clone())?;
            for earlier in &concave {
                let [sum, difference] =
                    [1.0, -1.0].map(|sign| self.derivatives(place, height, &moved(&own, earlier, sign)).1);
                let shared = 0.25 * (sum - difference);
                if shared.is_finite() {
                    (own, slope, curvature) = self.rescaled(place, height, moved(&own, earlier, -shared))?;
                }
            }
            step = moved(&step, &own, slope);
            length = length.hypot(slope);
            if curvature > 0.5 {
                concave.push(own.clone());
            } else {
                length = f64::INFINITY;
            }
            *direction = own;
        }
        Ok((step, length))
    }
}

fn moved(place: &[f64], direction: &[f64], distance: f64) -> Vector {
    place.iter().zip(direction).map(|(place, direction)| place + distance * direction).collect()
}

fn scaled(direction: &[f64], factor: f64) -> Vector {
    direction.iter().map(|part| part * factor).collect()
}

pub fn fit(family: &'static Family, sample: &Sample, progress: &Progress) -> Result<Fit, Unfit> {
    let surface = Surface { family, guess: (family.guess)(&sample.moments()), sample };
    let mut place = surface.start();
    let mut height = surface.height(&place);
    if !height.is_finite() {
        return Err(if sample.first_failure() == 0.0 { Unfit::ZeroLife } else { Unfit::OutOfRange });
    }
    let along_one =
        |own: usize| (0..place.len()).map(|other| f64::from(other == own) * place[own].abs().max(1.0)).collect();
    let mut directions: Vec<Vector> = (0..place.len()).map(along_one).collect();
    for _ in 0..MAX_STEPS {
        progress.check().map_err(|_| Unfit::OutOfRange)?;
        let (step, length) = surface.newton(&place, height, &mut directions)?;
        // Near the peak the gain is lost in the rounding of the sum, and the whole step is right.
        let shares = (0..40).map(|halvings| 0.5_f64.powi(halvings));
        let mut tried = shares.map(|share| moved(&place, &step, share)).map(|next| (surface.height(&next), next));
        (height, place) = tried.find(|(next, _)| *next > height || length < 0.01).ok_or(Unfit::OutOfRange)?;
        if length < TOLERANCE {
            let axis =
                |direction: &Vector| ErrorAxis::along(1.0, |distance| surface.law(&moved(&place, direction, distance)));
            return Ok(Fit { law: surface.law(&place), loglik: height, axes: directions.iter().map(axis).collect() });
        }
    }
    Err(Unfit::OutOfRange)
}
