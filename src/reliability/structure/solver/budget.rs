//! The bound on the solver's work, and why it may give up.

use crate::reliability::{Cancelled, Progress};

/// Progress is reported once in this many steps.
const STEPS_TO_A_REPORT: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    TooManyStates {
        limit: usize,
    },
    /// No way was found to sweep a network with this few junctions open at once.
    TooWide {
        limit: usize,
    },
    Cancelled,
}

impl From<Cancelled> for Refusal {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

pub struct Budget<'a> {
    pub limit: usize,
    pub spent: usize,
    next_report: usize,
    progress: &'a Progress,
}

impl<'a> Budget<'a> {
    pub fn new(limit: usize, progress: &'a Progress) -> Self {
        Self { limit, spent: 0, next_report: 0, progress }
    }

    pub fn spend(&mut self, states: usize) -> Result<(), Refusal> {
        self.spent += states;
        if self.spent > self.limit {
            return Err(Refusal::TooManyStates { limit: self.limit });
        }
        if self.spent >= self.next_report {
            self.next_report = self.spent + STEPS_TO_A_REPORT;
            self.progress.report(self.spent as f64 / self.limit as f64)?;
        }
        Ok(())
    }
}
