//! The gamma law, in its shape k and its mean, whose estimates hardly depend on each other.
//!
//! With l = ln(t / mean), the density is t·f(t) = exp(−k·(eˡ − 1 − l)) · √(k / 2π) / exp(s(k)), where s is what
//! Stirling's formula leaves of ln Γ. Written so, nothing cancels when k is large.

use std::f64::consts::TAU;

use statrs::function::gamma::digamma;

use super::fit::{ErrorAxis, Fit, Slice, Unfit};
use super::sample::Sample;
use crate::numeric::falling_root;
use crate::reliability::laws::Gamma;
use crate::reliability::special::ln_gamma;
use crate::reliability::{Law, Progress};

/// The incomplete gamma function takes about √k terms, and beyond this shape the law is the normal one.
const MAX_SHAPE: f64 = 1e6;
const MIN_SHAPE: f64 = 1e-4;
/// From here on, the asymptotic series are exact to rounding.
const LARGE: f64 = 30.0;

#[derive(Clone, Copy)]
struct Shape {
    value: f64,
    /// ln(t·f(t)) at the mean.
    peak: f64,
}

impl Shape {
    fn new(ln_shape: f64) -> Self {
        let (value, inverse) = (ln_shape.exp(), (-ln_shape).exp());
        let peak = if value < LARGE {
            value * (ln_shape - 1.0) - ln_gamma(value)
        } else {
            0.5 * (ln_shape - TAU.ln()) - inverse / 12.0 + inverse.powi(3) / 360.0 - inverse.powi(5) / 1260.0
        };
        Self { value, peak }
    }

    /// ln k − ψ(k).
    fn excess(self) -> f64 {
        let inverse = self.value.recip();
        if self.value < LARGE {
            return self.value.ln() - digamma(self.value);
        }
        inverse / 2.0 + inverse.powi(2) / 12.0 - inverse.powi(4) / 120.0 + inverse.powi(6) / 252.0
    }

    /// ln(t·f(t)).
    fn ln_density(self, l: f64) -> f64 {
        self.peak - self.value * (l.exp_m1() - l)
    }

    /// ln P(t) and t·λ(t): by the power series below the mean, and by Lentz's continued fraction above it. Unlike
    /// `special::incomplete_gamma`, this neither underflows in a far tail nor loses digits to a large shape.
    fn tail(self, l: f64) -> (f64, f64) {
        let (shape, x, front) = (self.value, self.value * l.exp(), self.ln_density(l));
        if x < shape + 1.0 {
            let (mut term, mut sum, mut divisor) = (1.0, 1.0, shape);
            while term > 1e-17 * sum {
                divisor += 1.0;
                term *= x / divisor;
                sum += term;
            }
            let failed = front.exp() * sum / shape;
            return ((-failed).ln_1p(), front.exp() / (1.0 - failed));
        }
        let mut base = x + 1.0 - shape;
        let (mut hazard, mut above, mut below) = (base, base, 0.0);
        for term in (1..100_000).map(f64::from) {
            let numerator = term * (shape - term);
            base += 2.0;
            (above, below) = (base + numerator / above, (base + numerator * below).recip());
            hazard *= above * below;
            if (above * below - 1.0).abs() < 1e-15 || !hazard.is_finite() {
                break;
            }
        }
        (front - hazard.ln(), hazard)
    }
}

/// The score of ln mean, and its information.
fn mean_score(sample: &Sample, shape: Shape, ln_mean: f64) -> (f64, f64) {
    let pull = shape.value * sample.sum(|at| (at - ln_mean).exp_m1());
    sample.suspensions.iter().fold((pull, pull + shape.value * sample.failed()), |(score, information), point| {
        let (l, hazard) = (point.at - ln_mean, shape.tail(point.at - ln_mean).1);
        let slope = (hazard * (hazard - shape.value * l.exp_m1())).max(0.0);
        (score + point.weight * hazard, information + point.weight * slope)
    })
}

pub fn fit(sample: &Sample, progress: &Progress) -> Result<Fit, Unfit> {
    let (origin, sample) = (sample.first_failure().ln(), &sample.logarithms()?);
    let failed = sample.failed();
    let mut ln_mean = (sample.all().map(|point| point.weight * point.at.exp()).sum::<f64>() / failed).ln();
    let mut profile = |ln_shape: f64| {
        let shape = Shape::new(ln_shape);
        let mut information = f64::NAN;
        ln_mean = falling_root::<Unfit>(ln_mean, |ln_mean| {
            progress.check().map_err(|_| Unfit::OutOfRange)?;
            let score;
            (score, information) = mean_score(sample, shape, ln_mean);
            Ok((score, Some(-information)))
        })?;
        // ln P has no closed derivative in the shape, so a five-point difference stands in.
        const STEP: f64 = 2e-3;
        let survival = |steps: f64| {
            let shape = Shape::new(ln_shape + steps * STEP);
            sample.suspensions.iter().map(|point| point.weight * shape.tail(point.at - ln_mean).0).sum::<f64>()
        };
        let of_suspensions = (8.0 * (survival(1.0) - survival(-1.0)) - survival(2.0) + survival(-2.0)) / (12.0 * STEP);
        let of_failures =
            shape.value * (failed * shape.excess() - sample.sum(|at| (at - ln_mean).exp_m1() - (at - ln_mean)));
        let loglik = survival(0.0) + sample.sum(|at| shape.ln_density(at - ln_mean) - at - origin);
        let moved =
            |step: f64| Law::from(Gamma { shape: shape.value, scale: (origin + ln_mean + step - ln_shape).exp() });
        let fit = Fit { law: moved(0.0), loglik, axes: vec![ErrorAxis::along(information, moved)] };
        Ok(Slice { fit, score: of_failures + of_suspensions })
    };
    let (least, most) = (MIN_SHAPE.ln(), MAX_SHAPE.ln());
    let ln_shape = falling_root(0.0, |ln_shape| match profile(ln_shape.clamp(least, most))?.score {
        score if ln_shape >= most && score > 0.0 => Err(Unfit::TooNarrow),
        score if ln_shape <= least && score < 0.0 => Err(Unfit::OutOfRange),
        score => Ok((score, None)),
    })?;
    Fit::at_peak(ln_shape, profile)
}
