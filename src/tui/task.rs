//! Work that runs beside the drawing thread.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use super::input::Event;
use crate::i18n::{Problem, msg};
use crate::reliability::Progress;

/// The name of every task's thread.
pub const THREAD: &str = "task";
/// Work that takes longer shows its progress and can be cancelled.
pub const LONG: Duration = Duration::from_millis(200);
/// Typst and deep formulas need more than a thread's usual stack.
const STACK_BYTES: usize = 16 << 20;

/// Starts tasks, and has each wake the event loop when it ends.
#[derive(Clone)]
pub struct Runner(Sender<Event>);

/// Dropping it cancels the work.
pub struct Task<T> {
    result: Receiver<Result<T, Problem>>,
    progress: Arc<Progress>,
    started: Instant,
}

impl Runner {
    pub fn new(events: Sender<Event>) -> Self {
        Self(events)
    }

    pub fn start<T: Send + 'static>(&self, work: impl FnOnce(&Progress) -> T + Send + 'static) -> Task<T> {
        let (sender, result) = mpsc::channel();
        let progress = Arc::new(Progress::default());
        let (watched, events) = (Arc::clone(&progress), self.0.clone());
        // If the thread does not start, the sender goes with it, and the task ends as broken.
        let _ = thread::Builder::new().name(THREAD.to_owned()).stack_size(STACK_BYTES).spawn(move || {
            let outcome = panic::catch_unwind(AssertUnwindSafe(|| work(&watched))).map_err(|panic| {
                broken(panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied()))
            });
            // Nobody may be waiting any more.
            let _ = sender.send(outcome);
            let _ = events.send(Event::Wake);
        });
        Task { result, progress, started: Instant::now() }
    }
}

impl<T> Task<T> {
    /// The outcome, if it comes within `patience`. It is given once.
    pub fn wait(&self, patience: Duration) -> Option<Result<T, Problem>> {
        match self.result.recv_timeout(patience) {
            Ok(outcome) => Some(outcome),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(Err(broken(None))),
        }
    }

    pub fn cancel(&self) {
        self.progress.cancel();
    }

    pub fn share(&self) -> f64 {
        self.progress.share()
    }

    pub fn age(&self) -> Duration {
        self.started.elapsed()
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.cancel();
    }
}

fn broken(cause: Option<&str>) -> Problem {
    msg!("screen-task-broken", cause = cause.unwrap_or("?")).into()
}
