//! The bounds of an input, and the message for a value outside them.

use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use crate::i18n::{Arg, Problem, msg};

/// The values that an input may take.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub low: Bound<f64>,
    pub high: Bound<f64>,
    pub whole: bool,
}

impl Range {
    pub const ANY: Self = Self::new(Unbounded, Unbounded);
    pub const POSITIVE: Self = Self::new(Excluded(0.0), Unbounded);
    pub const NOT_NEGATIVE: Self = Self::new(Included(0.0), Unbounded);

    pub const fn new(low: Bound<f64>, high: Bound<f64>) -> Self {
        Self { low, high, whole: false }
    }

    /// Between `low` and `high`, and equal to neither.
    pub const fn open(low: f64, high: f64) -> Self {
        Self::new(Excluded(low), Excluded(high))
    }

    /// The whole numbers from `low` to `high`.
    pub const fn whole(low: f64, high: f64) -> Self {
        Self { low: Included(low), high: Included(high), whole: true }
    }

    pub fn contains(self, value: f64) -> bool {
        (self.low, self.high).contains(&value) && (!self.whole || value.fract() == 0.0)
    }

    pub fn check(self, value: f64) -> Result<f64, Problem> {
        if self.contains(value) {
            return Ok(value);
        }
        let limit = |bound: Bound<f64>, open: &'static str, closed: &'static str| match bound {
            Excluded(limit) => Some(msg!(open, limit = Arg::exact(limit))),
            Included(limit) => Some(msg!(closed, limit = Arg::exact(limit))),
            Unbounded => None,
        };
        let limits = [
            self.whole.then(|| msg!("range-whole")),
            limit(self.low, "range-above", "range-at-least"),
            limit(self.high, "range-below", "range-at-most"),
        ];
        Err(msg!("range-outside", value = Arg::exact(value), limits = Arg::list(limits.into_iter().flatten())).into())
    }
}
