//! Texts of statements that `;` or line ends part, as state graphs and fault trees are typed, and their fields.

use crate::formula::Expr;
use crate::i18n::{Lang, Msg, Problem, msg};
use crate::input;
use crate::log::{Choice, FieldKind};
use crate::steps::{Context, Halt};

const LONGEST_NAME: usize = 64;
/// A message quotes no more of a statement than this.
const LONGEST_QUOTE: usize = 40;

/// What is wrong, and where.
#[derive(Clone, Debug)]
pub struct Mistake {
    /// In bytes from the start of the text.
    pub offset: usize,
    pub problem: Problem,
}

/// A stretch of a text, with no blanks at its ends.
#[derive(Clone, Copy, Debug)]
pub struct Piece<'t> {
    pub text: &'t str,
    pub offset: usize,
}

impl<'t> Piece<'t> {
    pub fn new(text: &'t str, offset: usize) -> Self {
        Self { text: text.trim(), offset: offset + text.len() - text.trim_start().len() }
    }

    /// What stands before and after the first of `signs` that occurs.
    pub fn split(self, signs: &[&str]) -> Option<(Self, Self)> {
        let (before, after) = signs.iter().find_map(|sign| self.text.split_once(sign))?;
        Some((Self::new(before, self.offset), Self::new(after, self.offset + self.text.len() - after.len())))
    }

    pub fn mistake(self, problem: impl Into<Problem>) -> Mistake {
        Mistake { offset: self.offset, problem: problem.into() }
    }

    /// The piece as a name: letters, digits and `_`, and also `-` and `.` after the first.
    pub fn name(self) -> Result<&'t str, Mistake> {
        if !self.text.starts_with(starts_name) || !self.text.chars().all(continues_name) {
            return Err(self.mistake(msg!("typed-expected-name")));
        }
        if self.text.chars().count() > LONGEST_NAME {
            return Err(self.mistake(msg!("typed-long-name", limit = LONGEST_NAME)));
        }
        Ok(self.text)
    }

    /// The piece as a number in any usual writing, or else as a formula.
    pub fn formula(self) -> Result<Expr, Mistake> {
        if self.text.is_empty() {
            return Err(self.mistake(msg!("typed-expected-number")));
        }
        if let Ok(number) = input::number(self.text) {
            return Ok(Expr::Number(number));
        }
        Expr::parse(self.text).map_err(|error| {
            let within = self.text.char_indices().nth(error.column - 1).map_or(self.text.len(), |(offset, _)| offset);
            Mistake { offset: self.offset + within, problem: error.cause.into() }
        })
    }
}

pub fn starts_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

pub fn continues_name(character: char) -> bool {
    starts_name(character) || "-.".contains(character)
}

pub fn statements(text: &str) -> impl Iterator<Item = Piece<'_>> {
    let mut offset = 0;
    let piece = move |statement| {
        let piece = Piece::new(statement, offset);
        offset += statement.len() + 1;
        piece
    };
    text.split([';', '\n']).map(piece).filter(|piece| !piece.text.is_empty())
}

impl Mistake {
    /// The problem with its line, its column and the statement that it is in.
    fn placed(&self, text: &str, lang: Lang) -> Msg {
        let before = text.get(..self.offset).unwrap_or(text);
        let line = before.matches('\n').count() + 1;
        let column = before.rsplit('\n').next().unwrap_or_default().chars().count() + 1;
        let statement = statements(text).take_while(|statement| statement.offset <= self.offset).last();
        let mut rest = statement.map_or("", |statement| statement.text).chars();
        let mut quote: String = rest.by_ref().take(LONGEST_QUOTE).collect();
        quote.extend(rest.next().map(|_| '…'));
        msg!("typed-at", line = line, column = column, quote = quote, cause = self.problem.rich(lang))
    }
}

impl Context<'_, '_> {
    /// Asks for the field `name` in an editor that draws it, with `patterns`: each a label's key and a text.
    pub(super) fn ask_drawn(&mut self, name: &str, patterns: &[(&'static str, &str)]) -> Option<std::sync::Arc<str>> {
        let pattern = |(label, text): &(&'static str, &str)| Choice {
            id: (*text).to_owned(),
            label: self.rich(&Msg::key(*label)),
        };
        let patterns = patterns.iter().map(pattern).collect();
        self.ask(&self.input(name), FieldKind::Scheme { patterns, fault: None })
    }

    /// Fails the step with a mistake in the field `name`, and marks its place there.
    pub(super) fn reject_at(&mut self, name: &str, mistake: &Mistake) -> Halt {
        let text = self.peek(name).unwrap_or_default();
        if let Some(FieldKind::Scheme { fault, .. }) = self.field(name).map(|field| &mut field.kind) {
            *fault = text.get(..mistake.offset).map(|before| before.chars().count());
        }
        self.reject(name, mistake.placed(&text, self.lang()))
    }
}
