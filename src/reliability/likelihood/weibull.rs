//! The Weibull law. With r failures, the shape b solves 1/b + Σ ln t / r = Σ tᵇ ln t / Σ tᵇ, where the sums on the
//! right run over all units, and the scale is (Σ tᵇ / r)^(1/b).

use super::fit::{ErrorAxis, Fit, Slice, Unfit};
use super::sample::Sample;
use crate::numeric::{falling_root, root};
use crate::reliability::laws::Weibull;
use crate::reliability::{Law, Progress};

/// The shift is sought from this many ranges of the sample below the first failure...
const FARTHEST: f64 = 1e3;
/// ...to this share of that failure's time, in steps of this size in the logarithm of the distance.
const NEAREST: f64 = 1e-13;
const STRIDE: f64 = 0.4;

/// The best law for one shift.
#[derive(Clone, Copy)]
struct Peak {
    shape: f64,
    /// In the units of the logarithms.
    ln_scale: f64,
    /// The mean and the variance of ln t under the weights tᵇ.
    mean: f64,
    variance: f64,
}

impl Peak {
    fn at(logarithms: &Sample, shape: f64) -> Self {
        // Powers of t / longest cannot overflow.
        let top = logarithms.longest();
        let [total, first, second] = logarithms.all().fold([0.0; 3], |[total, first, second], point| {
            let (below, power) = (point.at - top, point.weight * (shape * (point.at - top)).exp());
            [total + power, first + power * below, second + power * below * below]
        });
        let ln_scale = top + (total / logarithms.failed()).ln() / shape;
        Self { shape, ln_scale, mean: top + first / total, variance: second / total - (first / total).powi(2) }
    }

    fn find(logarithms: &Sample, guess: f64) -> Result<Self, Unfit> {
        let centre = logarithms.sum(|at| at) / logarithms.failed();
        let ln_shape = falling_root::<Unfit>(guess.ln(), |ln_shape| {
            let Self { shape, mean, variance, .. } = Self::at(logarithms, ln_shape.exp());
            Ok((shape.recip() + centre - mean, Some(-shape.recip() - shape * variance)))
        })?;
        Ok(Self::at(logarithms, ln_shape.exp()))
    }

    /// `unit` is the time from the shift whose logarithm is zero.
    fn fit(&self, logarithms: &Sample, unit: f64, shift: f64) -> Fit {
        let (Self { shape, ln_scale, mean, variance }, failed) = (*self, logarithms.failed());
        let law = |shape: f64, ln_scale: f64| Law::from(Weibull { shape, scale: unit * ln_scale.exp(), shift });
        let loglik = failed * ((shape / unit).ln() - 1.0) + logarithms.sum(|at| shape * (at - ln_scale) - at);
        let axes = vec![
            ErrorAxis::along(failed * shape * shape, |step| law(shape, ln_scale + step)),
            ErrorAxis::along(failed * (1.0 + shape * shape * variance), |step| {
                law(shape * step.exp(), ln_scale + step * (mean - ln_scale))
            }),
        ];
        Fit { law: law(shape, ln_scale), loglik, axes }
    }
}

pub fn fit(sample: &Sample) -> Result<Fit, Unfit> {
    let logarithms = sample.logarithms()?;
    Ok(Peak::find(&logarithms, 3.0 / logarithms.longest())?.fit(&logarithms, sample.first_failure(), 0.0))
}

/// The likelihood is always unbounded at the first failure, so the estimate is the highest local maximum short of it.
/// Once the shape is below one, the likelihood only rises with the shift.
pub fn fit_shifted(sample: &Sample, progress: &Progress) -> Result<Fit, Unfit> {
    if sample.failures.len() < 3 {
        return Err(Unfit::TooFew);
    }
    let (first, range) = (sample.first_failure(), sample.longest() - sample.first_failure());
    let mut shape = FARTHEST;
    // The gap is the distance from the shift to the first failure.
    let mut profile = |ln_gap: f64| {
        progress.check().map_err(|_| Unfit::OutOfRange)?;
        let gap = ln_gap.exp();
        let logarithms = sample.mapped(|time| ((time - first) / gap).ln_1p());
        let peak = Peak::find(&logarithms, shape)?;
        shape = peak.shape;
        let hazards =
            logarithms.all().map(|point| point.weight * (shape * (point.at - peak.ln_scale) - point.at).exp());
        let score = (shape - 1.0) * logarithms.sum(|at| (-at).exp()) - shape * hazards.sum::<f64>();
        Ok(Slice { fit: peak.fit(&logarithms, gap, first - gap), score })
    };
    let nearest = (NEAREST * if first > 0.0 { first } else { range }).ln();
    let mut ln_gap = (FARTHEST * range).ln();
    let mut score = profile(ln_gap)?.score;
    let (runs_away, mut best) = (score > 0.0, None::<Fit>);
    while ln_gap > nearest {
        let nearer = profile(ln_gap - STRIDE)?;
        if score <= 0.0 && nearer.score > 0.0 {
            let peak = root(|ln_gap| profile(ln_gap).map_or(f64::NAN, |slice| slice.score), ln_gap - STRIDE, ln_gap);
            let fit = Fit::at_peak(peak.ok_or(Unfit::OutOfRange)?, &mut profile)?;
            best = best.filter(|best| best.loglik > fit.loglik).or(Some(fit));
        }
        if nearer.fit.law.parameter("shape") < 1.0 {
            break;
        }
        (ln_gap, score) = (ln_gap - STRIDE, nearer.score);
    }
    best.ok_or(if runs_away { Unfit::ShiftRunsAway } else { Unfit::Unbounded })
}
