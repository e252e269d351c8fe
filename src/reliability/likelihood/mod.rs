//! Maximum likelihood for field data, and the estimates that need no law.
//!
//! A record adds ln f(t) to the log-likelihood if it failed at t, ln P(t) if it still runs, and ln(P(a) − P(b)) if it
//! failed between a and b; one that was watched from the age e takes ln P(e) off. `general` fits any law to any
//! records. For exact failures and suspensions the commonest laws have fitters of their own, which solve nested
//! equations in one unknown, each with a single change of sign: they are faster, and no start can lead them astray.

mod accelerated;
mod condense;
mod fit;
mod gamma;
mod general;
mod kaplan_meier;
mod logrank;
mod newton;
mod normal;
mod profile;
mod ranks;
mod record;
mod sample;
mod turnbull;
mod weibull;

pub use accelerated::{Accelerated, accelerated};
pub use fit::{Fit, Unfit};
pub use kaplan_meier::{Step, greatest_distance, kaplan_meier};
pub use logrank::logrank;
pub use profile::{Profile, Target};
pub use ranks::{Regression, median_ranks, regress};
pub use record::{Outcome, Record};
pub use sample::{Point, Sample, weight};
pub use turnbull::{is_coarsened, turnbull};

use self::condense::{Grain, condensed};
use self::fit::ErrorAxis;
use super::laws::{Exponential, FAMILIES, Family};
use super::{Cancelled, Law, Progress};
use crate::parallel;

/// The χ² law with one degree of freedom exceeds this with probability 0.05.
pub const CRITICAL_RATIO: f64 = 3.841_458_820_694_124;
/// With more points than this, the laws are fitted side by side.
const MANY_POINTS: usize = 1000;

/// Every model's fit, or why it has none.
#[derive(Clone, Debug)]
pub struct Fits {
    /// The best first: by AICc, and those that have too few units for it after them, by AIC.
    pub ranked: Vec<(&'static Family, Fit)>,
    pub unfit: Vec<(&'static Family, Unfit)>,
}

impl Fits {
    pub fn of(&self, family: &Family) -> Option<&Fit> {
        self.ranked.iter().find(|(fitted, _)| *fitted == family).map(|(_, fit)| fit)
    }

    /// The wider family against which the likelihood-ratio test rejects `family` most firmly, if there is one.
    pub fn rejecting(&self, family: &Family) -> Option<&'static Family> {
        let own = self.of(family)?.loglik;
        let wider = self.ranked.iter().filter(|(other, _)| family.wider.contains(&other.id));
        let (best, fit) = wider.max_by(|a, b| a.1.loglik.total_cmp(&b.1.loglik))?;
        (2.0 * (fit.loglik - own) > CRITICAL_RATIO).then_some(*best)
    }

    /// Whether `family` is rejected, or fits no better than a law that is.
    pub fn rules_out(&self, family: &Family) -> bool {
        let mut rejected = self.ranked.iter().filter(|(other, _)| self.rejecting(other).is_some());
        self.of(family).is_some_and(|own| rejected.any(|(_, fit)| fit.loglik >= own.loglik))
    }
}

/// Fits all the models to a sample with at least one failure.
pub fn fit_all(whole: &Sample, progress: &Progress) -> Result<Fits, Cancelled> {
    let sample = condensed(whole, Grain::FINE);
    let fit_family = |family: &&'static Family| fit_condensed(family, &sample, whole, progress);
    let outcomes = if sample.all().count() + sample.intervals.len() > MANY_POINTS {
        parallel::map(FAMILIES, fit_family)
    } else {
        FAMILIES.iter().map(fit_family).collect()
    };
    // A cancelled search ends as if it had found nothing.
    progress.report(1.0)?;
    let mut fits = Fits { ranked: Vec::new(), unfit: Vec::new() };
    for (family, outcome) in FAMILIES.iter().copied().zip(outcomes) {
        match outcome {
            Ok(fit) => fits.ranked.push((family, fit)),
            Err(reason) => fits.unfit.push((family, reason)),
        }
    }
    let units = whole.units();
    let merit = |(model, fit): &(&Family, Fit)| {
        let count = model.parameters.len() as f64;
        let spare = units - count - 1.0;
        let correction = if spare > 0.0 { 2.0 * count * (count + 1.0) / spare } else { 0.0 };
        (spare <= 0.0, 2.0 * count - 2.0 * fit.loglik + correction)
    };
    fits.ranked.sort_by(|a, b| merit(a).0.cmp(&merit(b).0).then(merit(a).1.total_cmp(&merit(b).1)));
    Ok(fits)
}

/// Fits one model.
pub fn fit_one(family: &'static Family, whole: &Sample, progress: &Progress) -> Result<Fit, Unfit> {
    fit_condensed(family, &condensed(whole, Grain::FINE), whole, progress)
}

fn fit_condensed(family: &'static Family, sample: &Sample, whole: &Sample, progress: &Progress) -> Result<Fit, Unfit> {
    let mut fit = fit(family, sample, progress)?;
    // Condensed intervals keep the place of the maximum better than its height.
    if sample.intervals.len() < whole.intervals.len() {
        fit.loglik = whole.loglik(fit.law);
    }
    fit.checked(family)
}

fn fit(family: &'static Family, sample: &Sample, progress: &Progress) -> Result<Fit, Unfit> {
    if !sample.has_failures() {
        return Err(Unfit::NoFailure);
    }
    if family.parameters.len() > 1 && !sample.has_spread() {
        return Err(Unfit::NoSpread);
    }
    let fit = match family.id {
        _ if !sample.is_plain() => general::fit(family, sample, progress)?,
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
