//! What the reader cannot tell from the data: the questions that it asks, and the options that answer them.

use std::collections::BTreeMap;

use crate::i18n::{Arg, Msg, Problem, msg};
use crate::reliability::Cancelled;

/// A point on which data can be ambiguous. Each is an option of the command line, with one value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Setting {
    Sheet,
    Encoding,
    Delimiter,
    Thousands,
    Column,
    Failed,
    Skip,
}

impl Setting {
    pub const ALL: [Self; 7] =
        [Self::Sheet, Self::Encoding, Self::Delimiter, Self::Thousands, Self::Column, Self::Failed, Self::Skip];

    /// The option's name, without its dashes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sheet => "sheet",
            Self::Encoding => "encoding",
            Self::Delimiter => "delimiter",
            Self::Thousands => "thousands",
            Self::Column => "column",
            Self::Failed => "failed",
            Self::Skip => "skip",
        }
    }

    /// A line for the command's help.
    pub fn help(self) -> Msg {
        Msg::key(format!("input-option-{}", self.name()))
    }
}

/// The answers given so far. The reader checks them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Options(BTreeMap<Setting, String>);

impl Options {
    pub fn set(&mut self, setting: Setting, value: &str) {
        self.0.insert(setting, value.trim().to_owned());
    }

    pub(super) fn get(&self, setting: Setting) -> Option<&str> {
        self.0.get(&setting).map(String::as_str)
    }
}

/// Why there is no reading.
#[derive(Clone, Debug, PartialEq)]
pub enum Unread {
    /// Set the chosen answer in the options, and read again. Another question may follow.
    Ambiguous(Box<Question>),
    Refused(Problem),
    Cancelled,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    /// What is unclear, and where.
    pub text: Msg,
    pub setting: Setting,
    pub answers: Vec<Answer>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    /// The setting's value.
    pub value: String,
    pub label: Msg,
}

impl Question {
    /// The question as the command line refuses it, with the options that settle it.
    pub fn problem(&self) -> Problem {
        let option = |answer: &Answer| {
            let plain = answer.value.chars().all(|next| next.is_alphanumeric() || "-,.".contains(next));
            let value = if plain { answer.value.clone() } else { format!("\"{}\"", answer.value) };
            msg!("input-answer", option = self.setting.name(), value = value, label = &answer.label)
        };
        Problem::from(self.text.clone())
            .hint(msg!("input-settle", answers = Arg::list(self.answers.iter().map(option))))
    }
}

impl From<Question> for Unread {
    fn from(question: Question) -> Self {
        Self::Ambiguous(Box::new(question))
    }
}

impl From<Problem> for Unread {
    fn from(problem: Problem) -> Self {
        Self::Refused(problem)
    }
}

impl From<Msg> for Unread {
    fn from(message: Msg) -> Self {
        Self::Refused(message.into())
    }
}

impl From<Cancelled> for Unread {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}
