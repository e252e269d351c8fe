//! Accelerated life: one shape for all levels of a stress, and ln scale = intercept + slope · x, where x is the stress
//! on the model's own scale.

use super::condense::{Grain, condensed};
use super::fit::Unfit;
use super::newton::{Effort, Peak, maximise};
use super::sample::Sample;
use crate::reliability::laws::{Lognormal, Weibull};
use crate::reliability::{Law, Progress};

/// A coordinate with a greater standard error has only run along a ridge that never peaks.
const MAX_ERROR: f64 = 100.0;

#[derive(Clone, Debug)]
pub struct Accelerated {
    is_lognormal: bool,
    /// The coordinates are ln shape, ln scale at `centre`, and its rise over `span`.
    peak: Peak,
    centre: f64,
    span: f64,
}

fn law(is_lognormal: bool, place: &[f64], offset: f64) -> Law {
    let (shape, ln_scale) = (place[0].exp(), place[1] + place[2] * offset);
    if is_lognormal {
        Lognormal { mu: ln_scale, sigma: shape }.into()
    } else {
        Weibull::new(shape, ln_scale.exp()).into()
    }
}

/// Fits the Weibull or the lognormal law to the samples at the `levels` of x. It takes failures at two of them.
pub fn accelerated(levels: &[(f64, &Sample)], is_lognormal: bool, progress: &Progress) -> Result<Accelerated, Unfit> {
    let failing = || levels.iter().filter(|(_, sample)| sample.has_failures());
    let (least, greatest) = failing().fold((f64::MAX, f64::MIN), |(low, high), (x, _)| (low.min(*x), high.max(*x)));
    if greatest <= least {
        return Err(Unfit::TooFew);
    }
    if failing().any(|(_, sample)| sample.first_failure() == 0.0) {
        return Err(Unfit::ZeroLife);
    }
    let (centre, span) = (0.5 * (least + greatest), greatest - least);
    let samples: Vec<(f64, Sample)> =
        levels.iter().map(|(x, sample)| ((x - centre) / span, condensed(sample, Grain::FINE))).collect();
    let height =
        |place: &[f64]| samples.iter().map(|(offset, sample)| sample.loglik(law(is_lognormal, place, *offset))).sum();
    let ln_scale = failing().map(|(_, sample)| sample.moments().log_mean).sum::<f64>() / failing().count() as f64;
    let peak = maximise(&height, Peak::guessed(vec![0.0, ln_scale, 0.0]), Effort::FULL, progress, &|_| Ok(()))?;
    if peak.directions.iter().flatten().any(|part| part.abs() > MAX_ERROR) {
        return Err(Unfit::OutOfRange);
    }
    Ok(Accelerated { is_lognormal, peak, centre, span })
}

impl Accelerated {
    pub fn loglik(&self) -> f64 {
        self.peak.height
    }

    /// Weibull's b, or the lognormal σ.
    pub fn shape(&self) -> f64 {
        self.peak.place[0].exp()
    }

    pub fn slope(&self) -> f64 {
        self.peak.place[2] / self.span
    }

    pub fn intercept(&self) -> f64 {
        self.peak.place[1] - self.slope() * self.centre
    }

    pub fn law(&self, x: f64) -> Law {
        law(self.is_lognormal, &self.peak.place, (x - self.centre) / self.span)
    }

    /// The standard error of ln scale at `x`.
    pub fn error(&self, x: f64) -> f64 {
        self.peak.error(&[0.0, 1.0, (x - self.centre) / self.span])
    }
}
