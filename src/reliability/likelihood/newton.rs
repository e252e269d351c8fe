//! The maximum of a log-likelihood, by Newton's method with differences for derivatives.
//!
//! Each step is taken in coordinates in which the last curvature was the unit matrix. A unit there is one standard
//! error, so one step of the differences suits every law, sample and unit of time.

use super::fit::Unfit;
use crate::reliability::Progress;

const MAX_STEPS: usize = 200;
/// Of the differences, in standard errors.
const SPACING: f64 = 0.01;
/// Where the likelihood is not concave, a direction is stretched by no more than this at a time.
const MAX_STRETCH: f64 = 8.0;

pub type Vector = Vec<f64>;

#[derive(Clone, Debug)]
pub struct Peak {
    pub place: Vector,
    pub height: f64,
    /// Each is one standard error long, and the errors along them are independent.
    pub directions: Vec<Vector>,
}

impl Peak {
    /// A place to start from, where nothing is known of the curvature.
    pub fn guessed(place: Vector) -> Self {
        let along_one =
            |own: usize| (0..place.len()).map(|other| f64::from(other == own) * place[own].abs().max(1.0)).collect();
        Self { directions: (0..place.len()).map(along_one).collect(), place, height: f64::NEG_INFINITY }
    }

    /// The standard error of the sum of the coordinates, each times its factor.
    pub fn error(&self, factors: &[f64]) -> f64 {
        let along = |direction: &Vector| direction.iter().zip(factors).map(|(part, factor)| part * factor).sum();
        self.directions.iter().map(along).fold(0.0, f64::hypot)
    }
}

/// How hard a maximum is sought.
#[derive(Clone, Copy)]
pub struct Effort {
    pub steps: usize,
    /// A step shorter than this, in standard errors, is the last.
    pub tolerance: f64,
}

impl Effort {
    pub const FULL: Self = Self { steps: MAX_STEPS, tolerance: 1e-5 };
}

/// Climbs `height`, which is minus infinity where it has no value. `check` may give up on a place that is reached.
pub fn maximise(
    height: &dyn Fn(&[f64]) -> f64,
    start: Peak,
    effort: Effort,
    progress: &Progress,
    check: &dyn Fn(&[f64]) -> Result<(), Unfit>,
) -> Result<Peak, Unfit> {
    let (surface, Peak { mut place, mut directions, .. }) = (Surface(height), start);
    let mut height = surface.height(&place);
    if !height.is_finite() {
        return Err(Unfit::OutOfRange);
    }
    for _ in 0..effort.steps {
        progress.check().map_err(|_| Unfit::OutOfRange)?;
        let (step, length) = surface.newton(&place, height, &mut directions)?;
        // Near the peak the gain is lost in the rounding of the sum, and the whole step is right.
        let shares = (0..40).map(|halvings| 0.5_f64.powi(halvings));
        let mut tried = shares.map(|share| moved(&place, &step, share)).map(|next| (surface.height(&next), next));
        (height, place) = tried.find(|(next, _)| *next > height || length < 0.01).ok_or(Unfit::OutOfRange)?;
        check(&place)?;
        // The rounding of a sum over very many units blurs its slope.
        if length < effort.tolerance.max(1e-12 * height.abs()) && height.is_finite() {
            return Ok(Peak { place, height, directions });
        }
    }
    Err(Unfit::OutOfRange)
}

struct Surface<'a>(&'a dyn Fn(&[f64]) -> f64);

impl Surface<'_> {
    fn height(&self, place: &[f64]) -> f64 {
        (self.0)(place)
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

pub fn moved(place: &[f64], direction: &[f64], distance: f64) -> Vector {
    place.iter().zip(direction).map(|(place, direction)| place + distance * direction).collect()
}

fn scaled(direction: &[f64], factor: f64) -> Vector {
    direction.iter().map(|part| part * factor).collect()
}
