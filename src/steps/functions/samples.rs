//! All that the log takes from a curve. It is found before any of it is written, since only the finding shows a
//! formula to be too jagged for numbers.

use super::Indicator::{self, Hazard};
use super::curve::Curve;
use crate::i18n::{Msg, Rich, Symbol};
use crate::log::Series;

/// The share of its way that P has gone when nearly all the units have failed.
const NEARLY_ALL: f64 = 0.99;

pub struct Samples {
    /// The chosen time.
    pub t: f64,
    /// Where the plots end.
    pub end: f64,
    /// In the order of [`Indicator::ALL`].
    pub functions: [Sampled; 4],
    /// `None` if its integral diverges.
    pub mean: Option<f64>,
    pub trend: Msg,
}

pub struct Sampled {
    pub indicator: Indicator,
    /// At the chosen time.
    pub value: f64,
    pub plot: Series,
}

impl Samples {
    /// `None` if the curve is too rough to follow.
    pub fn of(curve: &Curve<'_>, t: f64) -> Option<Self> {
        let end = curve.time_of(NEARLY_ALL).map_or(2.0 * t, |end| end.max(1.1 * t).min(10.0 * end));
        let sampled = |(indicator, _): (Indicator, _)| Sampled {
            indicator,
            value: curve.at(indicator, t),
            plot: Series::curve(Rich::from(Symbol::parse(indicator.symbol())), 0.0, end, |t| curve.at(indicator, t)),
        };
        let exact_mean = curve.given.closed.as_ref().ok().and_then(|closed| closed.mean());
        let mean = exact_mean.map(|(_, total)| total.at(curve.k, 0.0)).or_else(|| curve.mean());
        let samples = Self { t, end, functions: Indicator::ALL.map(sampled), mean, trend: trend(curve) };
        (!curve.is_too_rough()).then_some(samples)
    }
}

/// How the failure rate changes while nearly all the units fail.
fn trend(curve: &Curve<'_>) -> Msg {
    let end = curve.time_of(NEARLY_ALL).unwrap_or(1.0 / curve.k);
    let rates: Vec<f64> = (1..=40).map(|step| curve.at(Hazard, end * (f64::from(step) / 40.0).powi(2))).collect();
    let changes =
        |sign: f64| rates.iter().zip(rates.iter().skip(1)).any(|(rate, next)| sign * (next - rate) > 1e-6 * rate);
    Msg::key(match (changes(1.0), changes(-1.0)) {
        (false, false) => "functions-trend-constant",
        (true, false) => "functions-trend-rising",
        (false, true) => "functions-trend-falling",
        (true, true) => "functions-trend-mixed",
    })
}
