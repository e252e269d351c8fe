//! The values that a number may take.

use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::ops::RangeBounds;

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
}
