//! A bound on the arithmetic of sheets, since anyone can write one: integrals within integrals multiply.

use std::cell::Cell;

use crate::formula::Fault;
use crate::reliability::Progress;

/// Operations for one sheet, which is a second or two, and for all the sheets of a run.
const FOR_A_SHEET: f64 = 6e7;
const FOR_A_RUN: f64 = 2e8;

pub struct Budget<'a> {
    spent: Cell<f64>,
    limit: Cell<f64>,
    progress: &'a Progress,
}

impl<'a> Budget<'a> {
    /// `spent` is what the earlier sheets of the run have used.
    pub fn new(spent: f64, progress: &'a Progress) -> Self {
        Self { spent: Cell::new(spent), limit: Cell::new(FOR_A_RUN.min(spent + FOR_A_SHEET)), progress }
    }

    pub fn spent(&self) -> f64 {
        self.spent.get()
    }

    /// Gives the sheet its whole allowance again, so that a long search for an unknown does not fail its lines.
    pub fn renew(&self) {
        self.limit.set(FOR_A_RUN.min(self.spent() + FOR_A_SHEET));
    }

    pub fn spend(&self, operations: f64) -> Result<(), Fault> {
        self.spent.set(self.spent.get() + operations);
        self.check()
    }

    /// Fails once the allowance is used up, or the run is cancelled.
    pub fn check(&self) -> Result<(), Fault> {
        if self.spent.get() > self.limit.get() || self.progress.check().is_err() {
            Err(Fault::TooMuchWork)
        } else {
            Ok(())
        }
    }
}
