//! The teacher's commands: `check`, `key` and `validate`.

mod check;
mod class;
mod detail;
mod key;
mod marked;

use std::num::NonZero;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

pub use check::check;
pub use key::key;

use super::{Failure, Outcome, Session};
use crate::export::Format;
use crate::i18n::{Problem, msg};
use crate::workbook::validate;

pub const FORMATS: [Format; 3] = [Format::Text, Format::Json, Format::Xlsx];

/// Each thread may hold a large work, so memory limits them before the cores do.
const MOST_THREADS: usize = 4;

pub fn validate(workbooks: &[String], session: &Session) -> Outcome {
    let mut outcome = Ok(());
    for name in workbooks {
        let named =
            |problem: Problem| Problem { message: msg!("cli-of-file", path = name, text = problem.message), ..problem };
        let problems = match session.store.library().source(name) {
            Ok((text, _)) => validate::validate(&text, session.console.lang).into_iter().map(named).collect(),
            Err(problem) => vec![problem],
        };
        if problems.is_empty() {
            session.console.print(&(msg!("cli-valid", name = name).text(session.console.lang) + "\n"))?;
        }
        for problem in &problems {
            session.console.complain(problem);
            outcome = Err(Failure::Told);
        }
    }
    outcome
}

/// `work` for each of `items`, in their order.
fn in_parallel<T: Sync, R: Send + Sync>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let results: Vec<OnceLock<R>> = items.iter().map(|_| OnceLock::new()).collect();
    let next = AtomicUsize::new(0);
    let take_turns = || {
        while let Some((item, result)) = items.iter().zip(&results).nth(next.fetch_add(1, Relaxed)) {
            result.get_or_init(|| work(item));
        }
    };
    let threads = thread::available_parallelism().map_or(1, NonZero::get).min(MOST_THREADS).min(items.len());
    thread::scope(|scope| {
        for _ in 1..threads {
            // Where the system gives no more threads, this one does the rest.
            let _ = thread::Builder::new().spawn_scoped(scope, take_turns);
        }
        take_turns();
    });
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}
