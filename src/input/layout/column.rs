//! What one pass over the body shows about each column.

use super::body::Body;
use super::head::is_doubtful;
use crate::i18n::{Msg, msg};
use crate::input::cell::{Cell, Kind};
use crate::input::number::excerpt;
use crate::input::vocabulary::{COUNT, LIFE, is_status, says_yes};

/// How many of a column's texts are looked up in the vocabulary.
const TEXTS_READ: usize = 30;
/// The widest sheet. What is wider is a plain list in long lines, and its further columns get no survey.
pub const MAX_COLUMNS: usize = 16_384;

#[derive(Clone, Default)]
pub struct Column<'t> {
    pub index: usize,
    /// Empty if it has none.
    pub heading: &'t str,
    pub first: &'t str,
    pub numbers: usize,
    pub intervals: usize,
    pub texts: usize,
    /// Of the texts that were read, how many say that a unit failed or did not, say yes or no, or look mistyped.
    pub status_words: usize,
    pub yes_or_no: usize,
    pub doubtful: usize,
    pub least: f64,
    pub greatest: f64,
    pub fractions: usize,
    /// How many numbers are below the one before them.
    pub falls: usize,
    /// How many are just one above it.
    steps: usize,
    last: f64,
    sum: f64,
}

/// The columns that have any cell, from left to right.
pub fn survey<'t>(body: &'t Body<'t>) -> Vec<Column<'t>> {
    let mut columns: Vec<Column<'t>> = Vec::new();
    let leftmost = body.rows.iter().map(|row| row.first().column).min().unwrap_or(0);
    for cell in body.rows.iter().flat_map(|row| row.cells()).filter(|cell| cell.column - leftmost < MAX_COLUMNS) {
        while columns.len() <= cell.column - leftmost {
            let index = leftmost + columns.len();
            columns.push(Column {
                index,
                heading: body.headings.get(&index).map_or("", String::as_str),
                ..Column::default()
            });
        }
        columns[cell.column - leftmost].add(cell);
    }
    columns.retain(|column| column.cells() > 0);
    columns
}

impl<'t> Column<'t> {
    fn add(&mut self, cell: Cell<'t>) {
        if self.cells() == 0 {
            self.first = cell.text;
        }
        if let Some(value) = cell.rough_value() {
            if self.numbers == 0 {
                (self.least, self.greatest, self.last) = (value, value, value);
            }
            (self.least, self.greatest) = (self.least.min(value), self.greatest.max(value));
            self.fractions += usize::from(value != value as i64 as f64);
            self.falls += usize::from(value < self.last);
            self.steps += usize::from(value == self.last + 1.0);
            (self.numbers, self.last, self.sum) = (self.numbers + 1, value, self.sum + value);
        } else if cell.kind == Kind::Interval {
            self.intervals += 1;
        } else {
            self.texts += 1;
            if self.texts <= TEXTS_READ {
                self.status_words += usize::from(is_status(cell.text));
                self.yes_or_no += usize::from(says_yes(cell.text).is_some());
                self.doubtful += usize::from(is_doubtful(cell));
            }
        }
    }

    pub fn cells(&self) -> usize {
        self.numbers + self.intervals + self.texts
    }

    /// Whether `count` of the texts that were read is at least half of them.
    pub fn mostly(&self, count: usize) -> bool {
        count > 0 && 2 * count >= self.texts.min(TEXTS_READ)
    }

    pub fn is_numeric(&self) -> bool {
        self.numbers > 0 && (2 * self.numbers >= self.cells() || self.is_headed_as_life())
    }

    pub fn is_headed_as_life(&self) -> bool {
        LIFE.occurs_in(self.heading)
    }

    pub fn is_headed_as_count(&self) -> bool {
        COUNT.occurs_in(self.heading) && !self.is_headed_as_life()
    }

    pub fn is_zeros_and_ones(&self) -> bool {
        self.is_numeric() && self.fractions == 0 && self.least >= 0.0 && self.greatest <= 1.0
    }

    /// Whether the column numbers the rows: in order, perhaps with a few gaps, or shuffled by sorting on another.
    /// `next` is the number that would go on from a numbering further left.
    pub fn is_numbering(&self, next: f64) -> bool {
        let count = self.numbers as f64;
        let opens = self.least <= 1.0 || self.least == next;
        let unbroken = self.steps + 1 == self.numbers && self.numbers >= if opens { 3 } else { 5 };
        let with_gaps = opens && self.numbers >= 6 && self.falls == 0 && 4 * self.steps >= 3 * (self.numbers - 1);
        let shuffled =
            self.numbers >= 8 && self.least == 1.0 && self.greatest == count && 2.0 * self.sum == count * (count + 1.0);
        self.fractions == 0 && (unbroken || with_gaps || shuffled)
    }

    /// Whether the column is 1, 2, which is too short a run to mean anything by itself.
    pub fn is_short_numbering(&self) -> bool {
        self.numbers == 2 && self.least == 1.0 && self.steps == 1
    }

    /// The column's number with its heading or its first cell.
    pub fn name(&self, body: &Body<'_>) -> Msg {
        let text = if self.heading.is_empty() { format!("{}…", excerpt(self.first)) } else { excerpt(self.heading) };
        msg!("input-named", place = body.table.column_name(self.index), text = text)
    }
}
