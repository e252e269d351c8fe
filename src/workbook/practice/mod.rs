//! Practice: the student computes, and the log checks. Everything here works from the log's quantities and the
//! formulas between them, so every workbook has it.

mod glossary;
mod hints;
mod item;
mod marking;
mod quiz;
mod slips;
mod student_values;
mod tasks;
mod typed;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use glossary::glossary;
pub use hints::hints;
pub use marking::{Mark, Score, Verdict, marks};
pub use quiz::{QuizQuestion, quiz};
pub use tasks::{Target, Task};

use super::work::is_default;
use crate::i18n::Problem;

/// The stages of hints: the idea, the formula, the substitution, the answer.
pub const HINTS: u8 = 4;

/// What a work keeps of the student's practice.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Practice {
    pub on: bool,
    /// By [`Task::id`].
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub answers: BTreeMap<String, Answer>,
    /// The option chosen for each quiz question, counted from zero, by the question's id.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub quiz: BTreeMap<String, usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Answer {
    /// All that the student entered, as typed. The last is the one that is marked.
    #[serde(skip_serializing_if = "is_default")]
    pub attempts: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub hints: u8,
}

impl Practice {
    /// Records an attempt: a number or arithmetic, or for a choice its id. Text that cannot be read is no attempt.
    pub fn answer(&mut self, task: &Task, text: &str) -> Result<(), Problem> {
        if matches!(task.target, Target::Value { .. }) {
            typed::read(text)?;
        }
        self.answers.entry(task.id.clone()).or_default().attempts.push(text.trim().to_owned());
        Ok(())
    }

    pub fn take_hint(&mut self, task: &Task) {
        let hints = &mut self.answers.entry(task.id.clone()).or_default().hints;
        *hints = hints.saturating_add(1).min(HINTS);
    }
}

/// The value of what is typed into an answer's field, which makes the field a calculator.
pub fn calculate(text: &str) -> Result<f64, Problem> {
    typed::read(text).map(|typed| typed.value)
}

#[cfg(test)]
mod tests;
