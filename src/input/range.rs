//! The message for an input that is outside its range.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use crate::i18n::{Arg, Problem, msg};
pub use crate::numeric::Range;

impl Range {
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
