//! Independent work on several cores.

use std::num::NonZero;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

/// Each thread may hold a large work or picture, so memory limits them before the cores do.
const MAX_THREADS: usize = 4;

/// Does `own`, and `beside` at the same time where the system gives a thread for it.
pub fn with<T>(beside: impl FnOnce() + Send, own: impl FnOnce() -> T) -> T {
    thread::scope(|scope| {
        let _ = thread::Builder::new().spawn_scoped(scope, beside);
        own()
    })
}

/// `work` for each of `items`, in their order.
pub fn map<T: Sync, R: Send + Sync>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let results: Vec<OnceLock<R>> = items.iter().map(|_| OnceLock::new()).collect();
    let next = AtomicUsize::new(0);
    let take_turns = || {
        while let Some((item, result)) = items.iter().zip(&results).nth(next.fetch_add(1, Relaxed)) {
            result.get_or_init(|| work(item));
        }
    };
    let threads = thread::available_parallelism().map_or(1, NonZero::get).min(MAX_THREADS).min(items.len());
    thread::scope(|scope| {
        for _ in 1..threads {
            // Where the system gives no more threads, this one does the rest.
            let _ = thread::Builder::new().spawn_scoped(scope, take_turns);
        }
        take_turns();
    });
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}
