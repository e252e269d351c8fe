//! What the reader cannot tell from the data: the questions that it asks, and the options that answer them.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::number::excerpt;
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

    /// Refuses a value of this option, and says which would do.
    pub(super) fn refuse(self, value: &str, known: &str) -> Msg {
        msg!("input-bad-option", option = self.name(), value = excerpt(value), known = known)
    }
}

/// The answers given so far. The reader checks them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Options {
    answers: BTreeMap<Setting, String>,
    /// The text stands in a work's field, which has no place for answers, so a point in it is taken to be decimal.
    pub(super) in_field: bool,
}

impl Options {
    pub(super) fn for_field() -> Self {
        Self { in_field: true, ..Self::default() }
    }

    pub fn set(&mut self, setting: Setting, value: &str) {
        self.answers.insert(setting, value.trim().to_owned());
    }

    pub(super) fn get(&self, setting: Setting) -> Option<&str> {
        self.answers.get(&setting).map(String::as_str)
    }

    /// What groups the thousands, if that is given: a mark, or none.
    pub(super) fn thousands(&self) -> Result<Option<Option<char>>, Msg> {
        let mark = |name: &str| match name.to_lowercase().as_str() {
            "space" | "" => Ok(Some(' ')),
            "comma" | "," => Ok(Some(',')),
            "point" | "." => Ok(Some('.')),
            "none" => Ok(None),
            _ => Err(Setting::Thousands.refuse(name, "space, comma, point, none")),
        };
        self.get(Setting::Thousands).map(mark).transpose()
    }

    pub(super) fn skips(&self) -> Result<Skips, Msg> {
        let mut skips = Skips::default();
        for item in self.get(Setting::Skip).into_iter().flat_map(|list| list.split(',')).map(str::trim) {
            let (first, last) = item.split_once('-').unwrap_or((item, item));
            match (item, first.parse(), last.parse()) {
                ("words", ..) => skips.words = true,
                ("none", ..) => skips.keep_last = true,
                (_, Ok(first), Ok(last)) if first <= last => skips.rows.push(first..=last),
                _ => return Err(Setting::Skip.refuse(item, "14, 14-16, words, none")),
            }
        }
        Ok(skips)
    }

    /// The value of [`Setting::Skip`] with one more item.
    pub(super) fn also_skip(&self, item: &str) -> String {
        self.get(Setting::Skip).map_or_else(|| item.to_owned(), |earlier| format!("{earlier},{item}"))
    }
}

/// What the user has agreed to leave out.
#[derive(Default)]
pub(super) struct Skips {
    rows: Vec<RangeInclusive<usize>>,
    pub words: bool,
    /// The last row is a value, though it looks like a total.
    pub keep_last: bool,
}

impl Skips {
    pub fn has_row(&self, number: usize) -> bool {
        self.rows.iter().any(|rows| rows.contains(&number))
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
    pub(super) fn new<V: Into<String>>(
        text: Msg,
        setting: Setting,
        answers: impl IntoIterator<Item = (V, Msg)>,
    ) -> Self {
        Self {
            text,
            setting,
            answers: answers.into_iter().map(|(value, label)| Answer { value: value.into(), label }).collect(),
        }
    }

    pub fn is_about_a_word(&self) -> bool {
        self.setting == Setting::Skip && self.answers.iter().any(|answer| answer.value.ends_with("words"))
    }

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
