//! Keeps the log in step with the inputs, one run at a time.

use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::i18n::{Lang, Problem};
use crate::log::Log;
use crate::steps::{Cache, Inputs};
use crate::tui::task::{LONG, Runner, Task};
use crate::workbook::{Definition, Work};

/// All that a log depends on while a work is open.
struct Request {
    inputs: Inputs,
    lang: Lang,
}

impl Request {
    fn is_for(&self, work: &Work, lang: Lang) -> bool {
        // A large sample is the same text until it is replaced, and need not be read to know that.
        let is_same = |(key, text): (&String, &Arc<str>)| {
            work.inputs.get(key).is_some_and(|now| Arc::ptr_eq(now, text) || now == text)
        };
        self.lang == lang && self.inputs.len() == work.inputs.len() && self.inputs.iter().all(is_same)
    }
}

pub struct Solver {
    definition: Arc<Definition>,
    pub cache: Arc<Cache>,
    runner: Runner,
    solved: Option<(Request, Arc<Log>)>,
    /// A run gives no log if it was cancelled.
    running: Option<(Request, Task<Option<Log>>)>,
    /// Since when the log has been out of date.
    stale: Option<Instant>,
    /// What broke the last run, which is not tried again.
    broken: Option<(Request, Problem)>,
}

impl Solver {
    pub fn new(definition: Arc<Definition>, runner: Runner) -> Self {
        Self { definition, cache: Arc::default(), runner, solved: None, running: None, stale: None, broken: None }
    }

    pub fn log(&self) -> Option<&Arc<Log>> {
        self.solved.as_ref().map(|(_, log)| log)
    }

    pub fn solved_inputs(&self) -> Option<&Inputs> {
        self.solved.as_ref().map(|(request, _)| &request.inputs)
    }

    pub fn fault(&self) -> Option<&Problem> {
        self.broken.as_ref().map(|(_, problem)| problem)
    }

    pub fn is_running(&self) -> bool {
        self.running.is_some()
    }

    /// How far the run is and how long it has taken, once that is long enough to show.
    pub fn long_run(&self) -> Option<(f64, Duration)> {
        let age = self.stale?.elapsed();
        self.running.as_ref().filter(|_| age >= LONG).map(|(_, task)| (task.share(), age))
    }

    /// Works towards the log of `work` for up to `patience`. Gives the fault of a run that broke.
    pub fn advance(&mut self, work: &Work, lang: Lang, patience: Duration) -> Option<Problem> {
        let started = Instant::now();
        loop {
            let is_solved = self.solved.as_ref().is_some_and(|(request, _)| request.is_for(work, lang));
            let is_hopeless = self.broken.as_ref().is_some_and(|(request, _)| request.is_for(work, lang));
            self.stale = if is_solved { None } else { self.stale.or(Some(started)) };
            let Some((request, task)) = &self.running else {
                if is_solved || is_hopeless {
                    return None;
                }
                self.start(work, lang);
                continue;
            };
            let is_wanted = request.is_for(work, lang);
            if !is_wanted {
                task.cancel();
            }
            // A run that has already missed one frame holds up no other.
            let outcome = task.wait(patience.saturating_sub(task.age().max(started.elapsed())))?;
            let (request, _) = self.running.take()?;
            match outcome {
                Ok(Some(log)) if !is_solved => self.solved = Some((request, Arc::new(log))),
                Err(problem) if is_wanted => return Some(self.broken.insert((request, problem)).1.clone()),
                _ => {}
            }
        }
    }

    fn start(&mut self, work: &Work, lang: Lang) {
        let (definition, cache) = (Arc::clone(&self.definition), Arc::clone(&self.cache));
        let (variant, inputs) = (work.variant.clone(), work.inputs.clone());
        let task = self
            .runner
            .start(move |progress| definition.run_watched(variant.as_deref(), &inputs, lang, progress, &cache).ok());
        self.running = Some((Request { inputs: work.inputs.clone(), lang }, task));
        self.broken = None;
    }
}
