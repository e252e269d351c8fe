//! What one pass over the body shows about each column.

use super::body::Body;
use super::head::is_doubtful;
use crate::i18n::{Msg, msg};
use crate::input::cell::{Cell, Kind};
use crate::input::number::excerpt;
use crate::input::vocabulary::{
    CAUSE, COUNT, EARLIER, ENTRY, GROUP, KIND, LATER, LIFE, LOWER, OTHER, RUNNING_COUNT, STRESS, SUSPENDED, UNITS,
    UPPER, censoring, is_blank, is_endless, is_status, says_failed, says_yes, words_of,
};

/// How many of a column's texts are looked up in the vocabulary.
const TEXTS_READ: usize = 30;
/// A column with more different marks holds notes or measurements.
pub const MAX_MARKS: usize = 50;
/// The widest sheet. What is wider is a plain list in long lines, and its further columns get no survey.
pub const MAX_COLUMNS: usize = 16_384;

#[derive(Clone, Default)]
pub struct Column<'t> {
    pub index: usize,
    /// Empty if it has none.
    pub heading: &'t str,
    pub first: &'t str,
    /// Its different cells, up to one more than [`MAX_MARKS`].
    pub marks: Vec<&'t str>,
    pub numbers: usize,
    pub intervals: usize,
    pub texts: usize,
    /// Of the texts that were read, how many say that a unit failed or did not, say yes or no, or look mistyped.
    pub status_words: usize,
    pub yes_or_no: usize,
    pub doubtful: usize,
    /// How many stand for an empty cell or for infinity.
    open: usize,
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
        if !self.has_many_marks() && !self.marks.contains(&cell.text) {
            self.marks.push(cell.text);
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
                self.open += usize::from(is_blank(cell.text) || is_endless(cell.text));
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

    pub fn has_many_marks(&self) -> bool {
        self.marks.len() > MAX_MARKS
    }

    /// Whether it may hold an end of intervals: numbers, and words for an end that is open.
    pub fn holds_ends(&self) -> bool {
        self.is_numeric() || (self.numbers > 0 && self.mostly(self.open))
    }

    /// Whether a cell such as `10–20` is meant as an interval here, and is no slip.
    pub fn takes_intervals(&self) -> bool {
        4 * self.intervals >= self.cells() || self.is_headed_as_life()
    }

    pub fn is_of_intervals(&self) -> bool {
        let is_headed = self.is_headed_as_life() || words_of(self.heading).any(|word| censoring(&word).is_some());
        is_headed && 2 * self.intervals > self.cells()
    }

    /// A heading that is only a unit names lives too.
    pub fn is_headed_as_life(&self) -> bool {
        let heading = self.heading;
        LIFE.occurs_in(heading) || (UNITS.makes_up(heading) && !OTHER.occurs_in(heading) && !COUNT.makes_up(heading))
    }

    pub fn is_headed_as_count(&self) -> bool {
        let names_other =
            words_of(self.heading).any(|word| OTHER.has(&word) && !["no", "nr", "#"].contains(&word.as_str()));
        // A serial number is no count, but a unit count is.
        let is_only_number =
            words_of(self.heading).all(|word| !COUNT.has(&word) || ["number", "n"].contains(&word.as_str()));
        let is_measure = self.is_barely_headed() && self.fractions > 0;
        let is_else =
            self.is_headed_as_life() || self.is_headed_as_label() || is_measure || (names_other && is_only_number);
        COUNT.occurs_in(self.heading) && !is_else
    }

    /// Whether its heading is one that row numbers have as often as counts do.
    fn is_barely_headed(&self) -> bool {
        self.heading.chars().count() < 3
            || ["number", "units"].iter().any(|word| self.heading.eq_ignore_ascii_case(word))
    }

    /// Whether it is headed as a count, and yet may be something else than how many units each row stands for.
    pub fn is_doubtful_count(&self) -> bool {
        let are_names = self.is_barely_headed() && self.numbers >= 5 && !self.is_like_counts();
        RUNNING_COUNT.occurs_in(self.heading) || are_names || (self.numbers >= 5 && self.is_numbering(1.0))
    }

    /// Counts are whole, and some of them are small or repeat.
    pub fn is_like_counts(&self) -> bool {
        let repeats = !self.has_many_marks() && 4 * self.marks.len() <= 3 * self.numbers;
        self.fractions == 0 && self.least >= 0.0 && (self.least <= 1.0 || (repeats && self.least <= 10.0))
    }

    /// Whether a column beside one that is headed as lives may count their units.
    pub fn may_count(&self) -> bool {
        self.fractions == 0 && (0.0..=100.0).contains(&self.least) && !self.is_headed_as_life()
    }

    pub fn is_headed_as_survivors(&self) -> bool {
        let is_withdrawn = words_of(self.heading)
            .any(|word| ["withdraw", "remov", "знят", "снят"].iter().any(|stem| word.starts_with(stem)));
        SUSPENDED.occurs_in(self.heading) || says_failed(self.heading) == Some(false) || is_withdrawn
    }

    pub fn is_headed_as_cause(&self) -> bool {
        CAUSE.occurs_in(self.heading) || (KIND.occurs_in(self.heading) && says_failed(self.heading) == Some(true))
    }

    /// Whether its heading names a cause, a group or a stress.
    pub fn is_headed_as_label(&self) -> bool {
        self.is_headed_as_cause() || GROUP.occurs_in(self.heading) || STRESS.occurs_in(self.heading)
    }

    /// Whether its heading names something that may well run 1, 2, 3 without numbering the rows.
    pub fn is_headed_as_data(&self) -> bool {
        let counts = self.is_headed_as_count() && !self.is_barely_headed();
        self.is_headed_as_life()
            || counts
            || self.is_headed_as_label()
            || [&ENTRY, &LOWER, &UPPER, &EARLIER, &LATER].iter().any(|words| words.occurs_in(self.heading))
            || says_failed(self.heading).is_some()
    }

    pub fn mean(&self) -> f64 {
        self.sum / self.numbers as f64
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

/// In how many rows one column's number is below, equal to and above another's.
#[derive(Default)]
pub struct Order {
    pub rising: usize,
    pub equal: usize,
    pub falling: usize,
    /// The rows that lack one of the two, and those of them that say it is infinite.
    pub open: usize,
    pub endless: usize,
    /// The greatest distance between the two.
    pub widest: f64,
}

impl Order {
    pub fn of(body: &Body<'_>, first: &Column<'_>, second: &Column<'_>) -> Self {
        let mut order = Self::default();
        for row in &body.rows {
            let cells = [first, second].map(|column| row.get(column.index));
            order.endless += usize::from(cells.iter().flatten().any(|cell| is_endless(cell.text)));
            let values = cells.map(|cell| cell.and_then(Cell::rough_value));
            if let [Some(first), Some(second)] = values {
                order.widest = order.widest.max((second - first).abs());
            }
            *match values {
                [Some(first), Some(second)] if first < second => &mut order.rising,
                [Some(first), Some(second)] if first > second => &mut order.falling,
                [Some(_), Some(_)] => &mut order.equal,
                _ => &mut order.open,
            } += 1;
        }
        order
    }

    /// Whether the first is never above the second.
    pub fn holds(&self) -> bool {
        self.falling == 0 && self.rising > 0
    }
}
