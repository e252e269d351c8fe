//! Progress and cancellation of long work.

use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

/// The link between long work and whoever waits for it: how far it is, and whether it is still wanted.
#[derive(Debug, Default)]
pub struct Progress {
    thousandths: AtomicU32,
    cancelled: AtomicBool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cancelled;

impl Progress {
    /// Records the share of the work that is done, and tells the worker when to stop.
    pub fn report(&self, share: f64) -> Result<(), Cancelled> {
        self.thousandths.store((share.clamp(0.0, 1.0) * 1000.0) as u32, Relaxed);
        self.check()
    }

    pub fn check(&self) -> Result<(), Cancelled> {
        if self.cancelled.load(Relaxed) { Err(Cancelled) } else { Ok(()) }
    }

    pub fn share(&self) -> f64 {
        f64::from(self.thousandths.load(Relaxed)) / 1000.0
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }
}
