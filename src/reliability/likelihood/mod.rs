//! Maximum likelihood for a sample with suspensions, and the estimates that need no law.
//!
//! The log-likelihood is ℓ = Σ ln f(t) over the failures + Σ ln P(τ) over the suspensions. `general` fits any
//! law. The commonest have fitters of their own, which solve nested equations in one unknown, each with a single
//! change of sign: they are faster, and no starting point can lead them astray.

mod fit;
mod gamma;
mod general;
mod kaplan_meier;
mod normal;
mod ranks;
mod sample;
mod weibull;

pub use fit::{Fit, Unfit};
pub use kaplan_meier::{Step, greatest_distance, kaplan_meier};
pub use ranks::{Regression, median_ranks, regress};

use self::fit::ErrorAxis;
use self::sample::Sample;
use super::laws::{Exponential, FAMILIES, Family};
use super::{Cancelled, Law, Progress};

/// Every model's fit, or why it has none.
#[derive(Clone, Debug)]
pub struct Fits {
    /// The best first: by AICc, and those that have too few units for it after them, by AIC.
    pub ranked: Vec<(&'static Family, Fit)>,
    pub unfit: Vec<(&'static Family, Unfit)>,
}

/// Fits all the models to sorted lives that are not negative, with at least one failure.
pub fn fit_all(failures: &[f64], suspensions: &[f64], progress: &Progress) -> Result<Fits, Cancelled> {
    let sample = Sample::condensed(failures, suspensions);
    let mut fits = Fits { ranked: Vec::new(), unfit: Vec::new() };
    for (done, model) in FAMILIES.iter().copied().enumerate() {
        match fit(model, &sample, progress) {
            Ok(fit) => fits.ranked.push((model, fit)),
            Err(reason) => fits.unfit.push((model, reason)),
        }
        // A cancelled search ends as if it had found nothing.
        progress.report((done + 1) as f64 / FAMILIES.len() as f64)?;
    }
    let units = (failures.len() + suspensions.len()) as f64;
    let merit = |(model, fit): &(&Family, Fit)| {
        let count = model.parameters.len() as f64;
        let spare = units - count - 1.0;
        let correction = if spare > 0.0 { 2.0 * count * (count + 1.0) / spare } else { 0.0 };
        (spare <= 0.0, 2.0 * count - 2.0 * fit.loglik + correction)
    };
    fits.ranked.sort_by(|a, b| merit(a).0.cmp(&merit(b).0).then(merit(a).1.total_cmp(&merit(b).1)));
    Ok(fits)
}

fn fit(family: &'static Family, sample: &Sample, progress: &Progress) -> Result<Fit, Unfit> {
    if family.parameters.len() > 1 && !sample.has_spread() {
        return Err(Unfit::NoSpread);
    }
    let fit = match family.id {
        "exponential" => exponential(sample),
        "normal" => normal::fit(sample, progress)?,
        "lognormal" => normal::fit_logarithms(sample, progress)?,
        "gamma" => gamma::fit(sample, progress)?,
        "weibull" => weibull::fit(sample)?,
        "weibull3" => weibull::fit_shifted(sample, progress)?,
        _ => general::fit(family, sample, progress)?,
    };
    fit.checked(family)
}

/// rate = failures / total time, and the information on ln rate is the number of failures.
fn exponential(sample: &Sample) -> Fit {
    let failed = sample.failed();
    let rate = failed / sample.all().map(|point| point.weight * point.at).sum::<f64>();
    let law = |step: f64| Law::from(Exponential::new(rate * step.exp()));
    Fit { law: law(0.0), loglik: failed * (rate.ln() - 1.0), axes: vec![ErrorAxis::along(failed, law)] }
}

#[cfg(test)]
mod tests;
