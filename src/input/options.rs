//! What the reader cannot tell from the data: the questions that it asks, and the options that answer them.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::number::excerpt;
use super::role::{ColumnRole, Role};
use crate::i18n::{Arg, Msg, Problem, msg};
use crate::reliability::Cancelled;

/// A point on which data can be ambiguous. Each is an option of the command line, with one value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Setting {
    Sheet,
    Encoding,
    Delimiter,
    Thousands,
    /// The columns that have this role.
    Role(Role),
    Failed,
    Skip,
}

impl Setting {
    pub const ALL: [Self; 16] = [
        Self::Sheet,
        Self::Encoding,
        Self::Delimiter,
        Self::Thousands,
        Self::Role(Role::Life),
        Self::Role(Role::Lower),
        Self::Role(Role::Upper),
        Self::Role(Role::Entry),
        Self::Role(Role::Count),
        Self::Role(Role::Status),
        Self::Role(Role::Cause),
        Self::Role(Role::Group),
        Self::Role(Role::Stress),
        Self::Role(Role::Unused),
        Self::Failed,
        Self::Skip,
    ];

    /// The option's name, without its dashes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sheet => "sheet",
            Self::Encoding => "encoding",
            Self::Delimiter => "delimiter",
            Self::Thousands => "thousands",
            Self::Role(role) => role.option(),
            Self::Failed => "failed",
            Self::Skip => "skip",
        }
    }

    /// A line for the command's help.
    pub fn help(self) -> Msg {
        match self {
            Self::Role(role) => role.about(),
            _ => Msg::key(format!("input-option-{}", self.name())),
        }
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

    /// Gives `role` to one of `columns`, and keeps the others in theirs, but for one that must give way.
    pub fn assign(&mut self, columns: &[ColumnRole], number: usize, role: Role) {
        let has_several = |role: Role| matches!(role, Role::Life | Role::Unused);
        let has_ends = |role: Role| matches!(role, Role::Lower | Role::Upper);
        let role_of = |column: &ColumnRole| match column.role {
            _ if column.number == number => role,
            own if own == role && !has_several(role) => Role::Unused,
            own => own,
        };
        let had_status =
            |column: &ColumnRole| matches!(column.role, Role::Status | Role::Cause) && role_of(column) != column.role;
        if role == Role::Status || columns.iter().any(had_status) {
            self.answers.remove(&Setting::Failed);
        }
        let mut roles: Vec<(usize, Role)> = columns.iter().map(|column| (column.number, role_of(column))).collect();
        let ends = roles.iter().filter(|(_, role)| has_ends(*role)).count();
        for (_, own) in roles.iter_mut().filter(|(own, _)| *own != number) {
            // An end that has lost the other is a life, unless another column has just become that.
            if has_ends(*own) && !has_ends(role) && (ends == 1 || role == Role::Life) {
                *own = if role == Role::Life { Role::Unused } else { Role::Life };
            } else if *own == Role::Life && ends == 2 {
                *own = Role::Unused;
            }
        }
        for kind in Role::ALL {
            let numbers: Vec<String> =
                roles.iter().filter(|(_, own)| *own == kind).map(|(own, _)| own.to_string()).collect();
            // Two counts, or a status for each column of lives, are found again by their headings.
            if numbers.is_empty() || (numbers.len() > 1 && !has_several(kind)) {
                self.answers.remove(&Setting::Role(kind));
            } else {
                self.set(Setting::Role(kind), &numbers.join(","));
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.answers.is_empty()
    }

    /// Refuses the first of `settings` that is given, since for this `reason` it could change nothing.
    pub(super) fn refuse_any(&self, settings: &[Setting], reason: Msg) -> Result<(), Msg> {
        let given = settings.iter().find(|setting| self.get(**setting).is_some());
        given.map_or(Ok(()), |setting| Err(msg!("input-no-effect", option = setting.name(), reason = reason)))
    }

    /// The answer that gives `role` to the column with this `number`.
    pub(super) fn answer_role(&self, number: usize, role: Role) -> Answer {
        let setting = Setting::Role(role);
        let earlier = self.get(setting).filter(|earlier| role == Role::Unused && !earlier.eq_ignore_ascii_case("none"));
        let value = earlier.map_or_else(|| number.to_string(), |earlier| format!("{earlier},{number}"));
        Answer { setting, value, label: role.name() }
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
    /// The last rows are values, though they look like summaries.
    pub keep_last: bool,
}

impl Skips {
    /// The start of a range that lies wholly beyond the row `last`.
    pub fn beyond(&self, last: usize) -> Option<usize> {
        self.rows.iter().map(|rows| *rows.start()).find(|first| *first > last)
    }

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
    pub answers: Vec<Answer>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub setting: Setting,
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
            answers: answers.into_iter().map(|(value, label)| Answer { setting, value: value.into(), label }).collect(),
        }
    }

    pub fn is_about_a_word(&self) -> bool {
        self.answers.iter().any(|answer| answer.setting == Setting::Skip && answer.value.ends_with("words"))
    }

    /// The question as the command line refuses it, with the options that settle it.
    pub fn problem(&self) -> Problem {
        let option = |answer: &Answer| {
            let plain = answer.value.chars().all(|next| next.is_alphanumeric() || "-,.".contains(next));
            let value = if plain { answer.value.clone() } else { format!("\"{}\"", answer.value) };
            msg!("input-answer", option = answer.setting.name(), value = value, label = &answer.label)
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
