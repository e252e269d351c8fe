//! The laws as the formula language offers them. Each answers NaN outside its domain.

use statrs::function::{beta, erf, factorial};

use crate::reliability::laws::{Exponential, Lognormal, Weibull};
use crate::reliability::{Law, special};

/// The incomplete gamma function takes about √shape terms.
const LARGEST_SHAPE: f64 = 1e7;

fn is_count(x: f64) -> bool {
    x.fract() == 0.0 && (0.0..=LARGEST_SHAPE).contains(&x)
}

fn is_share(x: f64) -> bool {
    (0.0..=1.0).contains(&x)
}

fn provided(valid: bool, value: impl FnOnce() -> f64) -> f64 {
    if valid { value() } else { f64::NAN }
}

/// `function` of a gamma law's `shape`.
pub(super) fn with_shape(shape: f64, function: impl FnOnce(f64) -> f64) -> f64 {
    provided(shape > 0.0 && shape <= LARGEST_SHAPE, || function(shape))
}

pub(super) fn exponential(rate: f64, function: impl FnOnce(Law) -> f64) -> f64 {
    provided(rate > 0.0, || function(Law::from(Exponential::new(rate))))
}

pub(super) fn weibull(shape: f64, scale: f64, function: impl FnOnce(Law) -> f64) -> f64 {
    provided(shape > 0.0 && scale > 0.0, || function(Law::from(Weibull::new(shape, scale))))
}

pub(super) fn lognormal(mu: f64, sigma: f64, function: impl FnOnce(Law) -> f64) -> f64 {
    provided(sigma > 0.0, || function(Law::from(Lognormal { mu, sigma })))
}

/// The probability that a standard normal value lies between −z and z, with the sign of z.
pub(super) fn laplace_doubled(z: f64) -> f64 {
    erf::erf(z / std::f64::consts::SQRT_2)
}

/// Student's distribution function.
pub(super) fn student_cdf(t: f64, freedom: f64) -> f64 {
    provided(freedom > 0.0, || {
        let tail = if freedom > 2000.0 {
            // The incomplete beta function converges slowly here; this is Fisher's expansion in 1/ν.
            let (z, square) = (t.abs().min(40.0), (t * t).min(1600.0));
            let second = (((3.0 * square - 7.0) * square - 5.0) * square - 3.0) / 96.0;
            special::normal_cdf(-z)
                + special::normal_density(z) * z * ((square + 1.0) / 4.0 + second / freedom) / freedom
        } else {
            0.5 * beta::checked_beta_reg(freedom / 2.0, 0.5, freedom / (freedom + t * t)).unwrap_or(f64::NAN)
        };
        if t > 0.0 { 1.0 - tail } else { tail }
    })
}

/// n! / (k! (n − k)!)
pub(super) fn choose(n: f64, k: f64) -> f64 {
    provided(is_count(n) && is_count(k), || {
        if k > n {
            return 0.0;
        }
        // Each partial product is itself a binomial coefficient, so it is exact while it fits; by 1100 factors it has
        // overflowed.
        (1..=k.min(n - k).min(1100.0) as u32).map(f64::from).fold(1.0, |ways, i| (ways * (n - i + 1.0) / i).round())
    })
}

/// `count` · ln `x`, which is zero for no count even at x = 0.
fn times_ln(count: f64, ln: f64) -> f64 {
    if count == 0.0 { 0.0 } else { count * ln }
}

/// The probability of exactly `k` events in `n` trials.
pub(super) fn binomial(k: f64, n: f64, p: f64) -> f64 {
    provided(is_count(k) && is_count(n) && is_share(p), || {
        if k > n {
            return 0.0;
        }
        (factorial::ln_binomial(n as u64, k as u64) + times_ln(k, p.ln()) + times_ln(n - k, (-p).ln_1p())).exp()
    })
}

/// The probability of at most `k` events in `n` trials.
pub(super) fn binomial_cdf(k: f64, n: f64, p: f64) -> f64 {
    provided(k.fract() == 0.0 && is_count(n) && is_share(p), || match k {
        k if k < 0.0 => 0.0,
        k if k >= n => 1.0,
        k if k < n * p => binomial_tail(k, n, p),
        k => 1.0 - binomial_tail(n - k - 1.0, n, 1.0 - p),
    })
}

/// The sum of the terms from `k` down, which fall all the way when `k` is below the mean.
fn binomial_tail(mut k: f64, n: f64, p: f64) -> f64 {
    let (mut term, mut total) = (binomial(k, n, p), 0.0);
    while term > 1e-17 * total {
        total += term;
        term *= k * (1.0 - p) / ((n - k + 1.0) * p);
        k -= 1.0;
    }
    total
}

/// The probability of exactly `k` events where `mean` are expected.
pub(super) fn poisson(k: f64, mean: f64) -> f64 {
    provided(is_count(k) && mean >= 0.0, || (times_ln(k, mean.ln()) - mean - factorial::ln_factorial(k as u64)).exp())
}

/// The probability of at most `k` events where `mean` are expected.
pub(super) fn poisson_cdf(k: f64, mean: f64) -> f64 {
    provided(k.fract() == 0.0 && k <= LARGEST_SHAPE && mean >= 0.0, || {
        if k < 0.0 { 0.0 } else { special::incomplete_gamma(k + 1.0, mean).1 }
    })
}

/// The least count up to `most` at which `cdf` reaches `probability`.
pub(super) fn count_quantile(probability: f64, most: f64, cdf: impl Fn(f64) -> f64) -> f64 {
    let most = most.min(LARGEST_SHAPE).floor();
    provided(probability > 0.0 && probability < 1.0 && cdf(most) >= probability, || {
        let (mut short, mut enough) = (-1.0, most);
        while enough - short > 1.0 {
            let middle = (0.5 * (short + enough)).floor();
            if cdf(middle) >= probability * (1.0 - 1e-13) { enough = middle } else { short = middle }
        }
        enough
    })
}

/// One less the function `name`, with all its digits where it is small; `None` for a function that has no such form.
pub(super) fn upper_tail(name: &str, args: &[f64]) -> Option<f64> {
    Some(match (name, args) {
        ("exp", &[x]) => 0.0 - x.exp_m1(),
        ("normal_cdf", &[z]) => special::normal_cdf(-z),
        ("laplace_doubled", &[z]) => 2.0 * special::normal_cdf(-z),
        ("student_cdf", &[t, freedom]) => student_cdf(-t, freedom),
        ("gamma_cdf", &[x, shape]) => special::incomplete_gamma(shape, x).1,
        ("chi2_cdf", &[x, freedom]) => special::incomplete_gamma(freedom / 2.0, x / 2.0).1,
        ("exponential_cdf", &[t, rate]) => exponential(rate, |law| law.survival(t)),
        ("weibull_cdf", &[t, shape, scale]) => weibull(shape, scale, |law| law.survival(t)),
        ("lognormal_cdf", &[t, mu, sigma]) => lognormal(mu, sigma, |law| law.survival(t)),
        ("poisson_cdf", &[k, mean]) => special::incomplete_gamma(k + 1.0, mean).0,
        ("binomial_cdf", &[k, n, p]) => binomial_above(k, n, p),
        _ => return None,
    })
}

/// The probability of more than `k` events in `n` trials, summed upwards from a `k` that is above the mean.
fn binomial_above(mut k: f64, n: f64, p: f64) -> f64 {
    let (mut term, mut total) = (binomial(k + 1.0, n, p), 0.0);
    while term > 1e-17 * total {
        total += term;
        k += 1.0;
        term *= (n - k) * p / ((k + 1.0) * (1.0 - p));
    }
    total
}
