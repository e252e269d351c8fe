//! Rounding, which happens for display and nowhere else.

use super::{Lang, Rich, Span, Symbol};

/// How many digits of a number to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    /// As it was given: every digit, short of the noise of binary fractions.
    Exact,
    /// This many significant digits, without trailing zeros. The whole part is never rounded, and a probability near
    /// one keeps two digits of its distance from one.
    Significant(u8),
    /// This many decimals, trailing zeros included.
    Decimals(u8),
}

impl Default for Precision {
    fn default() -> Self {
        Self::Significant(4)
    }
}

impl Precision {
    #[must_use]
    pub fn with_extra(self, digits: u8) -> Self {
        match self {
            Self::Exact => Self::Exact,
            Self::Significant(count) => Self::Significant(count.saturating_add(digits)),
            Self::Decimals(count) => Self::Decimals(count.saturating_add(digits)),
        }
    }
}

const MAX_DIGITS: i32 = 15;
/// The digits that the rounding errors of a calculation do not reach.
const SURE_DIGITS: i32 = MAX_DIGITS - 1;
/// The powers of ten of numbers that are written out in full.
const PLAIN: std::ops::Range<i32> = -3..9;

/// A rounded number: `mantissa`, with a decimal point and an ASCII minus, times ten to the `exponent`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Digits {
    pub mantissa: String,
    pub exponent: Option<i32>,
}

impl Digits {
    /// Rounds half away from zero, as people do. A value that is not finite becomes a dash.
    pub fn new(value: f64, precision: Precision) -> Self {
        if !value.is_finite() {
            return Self { mantissa: "—".to_owned(), exponent: None };
        }
        let magnitude = magnitude(value);
        let significant = match precision {
            Precision::Decimals(decimals) if magnitude < PLAIN.end => {
                return Self { mantissa: fixed(value, decimals.into()), exponent: None };
            }
            Precision::Decimals(_) | Precision::Exact => SURE_DIGITS,
            Precision::Significant(count) => i32::from(count).max(digits_below_one(value)).clamp(1, MAX_DIGITS),
        };
        if PLAIN.contains(&magnitude) {
            return Self { mantissa: trimmed(&fixed(value, significant - 1 - magnitude)), exponent: None };
        }
        let written = format!("{:.*e}", (significant - 1) as usize, nudged(value));
        let (mantissa, exponent) = written.split_once('e').unwrap_or((&written, "0"));
        Self { mantissa: trimmed(mantissa), exponent: exponent.parse().ok() }
    }

    /// The number that a reader of these digits would key in.
    pub fn value(&self) -> f64 {
        format!("{}e{}", self.mantissa, self.exponent.unwrap_or(0)).parse().unwrap_or(f64::NAN)
    }

    pub fn rich(&self, lang: Lang) -> Rich {
        let mantissa = lang.decimal(&self.mantissa).replace('-', "−");
        match self.exponent {
            None => Rich::plain(&mantissa),
            Some(exponent) => {
                let power = Symbol::parse(&format!("10^{{{exponent}}}").replace('-', "−"));
                Rich(vec![Span::Text(mantissa + "·"), Span::Symbol(power)])
            }
        }
    }
}

fn magnitude(value: f64) -> i32 {
    if value == 0.0 { 0 } else { nudged(value).abs().log10().floor() as i32 }
}

/// The digits that keep a value just below one from printing as one, unless it is below by mere rounding errors.
fn digits_below_one(value: f64) -> i32 {
    if (0.99..1.0).contains(&value) { (1 - magnitude(1.0 - value)).min(SURE_DIGITS) } else { 0 }
}

/// Moves a value two binary places away from zero, so that 0.125 and 1.005 round up as they do on paper.
fn nudged(value: f64) -> f64 {
    let moved = value * (1.0 + 2.0 * f64::EPSILON);
    if moved.is_finite() { moved } else { value }
}

fn fixed(value: f64, decimals: i32) -> String {
    let written = format!("{:.*}", decimals.max(0) as usize, nudged(value));
    let is_zero = written.bytes().all(|byte| matches!(byte, b'-' | b'0' | b'.'));
    if is_zero { written.replace('-', "") } else { written }
}

fn trimmed(digits: &str) -> String {
    if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { digits }.to_owned()
}
