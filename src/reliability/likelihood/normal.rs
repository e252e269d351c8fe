//! The normal and lognormal laws. With z = (t − mean) / sd and h = φ / (1 − Φ), the equations are
//! Σ z + Σ h(z) = 0 for the mean and Σ (z² − 1) + Σ z·h(z) = 0 for the deviation, over failures and suspensions.

use std::f64::consts::TAU;

use super::fit::{ErrorAxis, Fit, Slice, Unfit};
use super::sample::Sample;
use crate::numeric::falling_root;
use crate::reliability::laws::{Lognormal, Normal};
use crate::reliability::special::{normal_cdf, normal_density};
use crate::reliability::{Law, Progress};

pub fn fit(sample: &Sample, progress: &Progress) -> Result<Fit, Unfit> {
    let first = sample.first_failure();
    fit_on_scale(&sample.mapped(|time| time - first), progress, |mean, sd| Law::from(Normal { mean: first + mean, sd }))
}

pub fn fit_logarithms(sample: &Sample, progress: &Progress) -> Result<Fit, Unfit> {
    let (logarithms, origin) = (sample.logarithms()?, sample.first_failure().ln());
    let mut fit = fit_on_scale(&logarithms, progress, |mean, sigma| Law::from(Lognormal { mu: origin + mean, sigma }))?;
    // The density of t is that of ln t, divided by t.
    fit.loglik -= logarithms.sum(|logarithm| origin + logarithm);
    Ok(fit)
}

/// ln(1 − Φ(z)), h(z) and h′(z).
fn tail(z: f64) -> (f64, f64, f64) {
    if z > 8.0 {
        // Laplace's continued fraction, which neither underflows nor cancels.
        let excess = (1..=20).rev().fold(0.0, |rest, term| f64::from(term) / (z + rest));
        let hazard = z + excess;
        return (-0.5 * (z * z + TAU.ln()) - hazard.ln(), hazard, hazard * excess);
    }
    let smaller = normal_cdf(-z.abs());
    let (surviving, logarithm) = if z > 0.0 { (smaller, smaller.ln()) } else { (1.0 - smaller, (-smaller).ln_1p()) };
    let hazard = normal_density(z) / surviving;
    (logarithm, hazard, hazard * (hazard - z))
}

fn fit_on_scale(sample: &Sample, progress: &Progress, law: impl Fn(f64, f64) -> Law) -> Result<Fit, Unfit> {
    let failed = sample.failed();
    let centre = sample.sum(|at| at) / failed;
    let squares = sample.sum(|at| (at - centre).powi(2));
    // The mean's distance from the centre, in deviations; each search starts from the last one's answer.
    let mut offset = 0.0;
    let mut profile = |ln_sd: f64| {
        progress.check().map_err(|_| Unfit::OutOfRange)?;
        let sd = ln_sd.exp();
        let sums = |offset: f64| {
            sample.suspensions.iter().fold([0.0; 4], |[loglik, pull, information, score], point| {
                let z = (point.at - centre) / sd - offset;
                let ((logarithm, hazard, slope), weight) = (tail(z), point.weight);
                [
                    loglik + weight * logarithm,
                    pull + weight * hazard,
                    information + weight * slope,
                    score + weight * z * hazard,
                ]
            })
        };
        offset = falling_root::<Unfit>(offset, |offset| {
            let [_, pull, information, _] = sums(offset);
            Ok((pull - failed * offset, Some(-failed - information)))
        })?;
        let [loglik, _, information, score] = sums(offset);
        let z_squares = squares / (sd * sd) + failed * offset * offset;
        let moved = |step: f64| law(centre + (offset + step) * sd, sd);
        let loglik = loglik - 0.5 * z_squares - failed * (ln_sd + 0.5 * TAU.ln());
        let fit = Fit { law: moved(0.0), loglik, axes: vec![ErrorAxis::along(failed + information, moved)] };
        Ok(Slice { fit, score: score + z_squares - failed })
    };
    let ln_sd = if sample.suspensions.is_empty() {
        0.5 * (squares / failed).ln()
    } else {
        falling_root::<Unfit>((sample.longest() - sample.first_failure()).ln(), |ln_sd| {
            Ok((profile(ln_sd)?.score, None))
        })?
    };
    Fit::at_peak(ln_sd, profile)
}
