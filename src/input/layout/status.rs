//! The column that tells failures from suspensions.

use std::collections::HashMap;

use super::body::Body;
use super::column::Column;
use super::remarks::Remarks;
use crate::i18n::{Arg, Msg, msg};
use crate::input::cell::Cell;
use crate::input::number::excerpt;
use crate::input::table::Row;
use crate::input::vocabulary::{CENSORING, STATUS, SUSPENDED, says_failed, says_yes, words_of};
use crate::input::{Options, Question, Setting, Unread};

/// The mark of a row whose status cell is empty.
const EMPTY: &str = "-";
/// A column with more different marks holds notes.
const MAX_MARKS: usize = 50;

fn is_headed(column: &Column<'_>) -> bool {
    [&STATUS, &SUSPENDED, &CENSORING].iter().any(|words| words.occurs_in(column.heading)) && !column.is_headed_as_life()
}

/// The columns that may hold statuses. `numeric` are those that may hold lives.
pub fn columns<'c>(columns: &'c [Column<'c>], numeric: &[&Column<'_>], rows: usize) -> Vec<&'c Column<'c>> {
    let plain = numeric.iter().filter(|column| !column.is_zeros_and_ones()).count();
    let is_status = |column: &&Column<'_>| {
        if !column.is_numeric() {
            let is_named = is_headed(column) && words_of(column.heading).count() == 1;
            return column.mostly(column.status_words)
                || column.mostly(column.yes_or_no)
                || is_named
                || (is_headed(column) && column.status_words > 0);
        }
        let is_coded = column.fractions == 0 && column.greatest <= 2.0 && is_headed(column);
        let is_bare = column.is_zeros_and_ones() && plain == 1 && (rows >= 3 || !column.heading.is_empty());
        plain > 0 && numeric.len() > 1 && !column.is_headed_as_count() && (is_coded || is_bare)
    };
    columns.iter().filter(is_status).collect()
}

pub fn surest<'c>(statuses: &[&'c Column<'c>]) -> Option<&'c Column<'c>> {
    statuses.iter().rev().copied().max_by_key(|column| (is_headed(column), column.mostly(column.status_words)))
}

/// A status column with the meaning of each of its marks.
pub struct Statuses<'t> {
    column: usize,
    failed: HashMap<&'t str, bool>,
}

fn mark(row: Row<'_>, column: usize) -> &str {
    let spelled = |cell: Cell<'_>| match cell.rough_value() {
        Some(0.0) => Some("0"),
        Some(1.0) => Some("1"),
        _ => None,
    };
    row.get(column).map_or(EMPTY, |cell| spelled(cell).unwrap_or(cell.text))
}

/// The marks beside the lives, each with its first row. It stops at one more than [`MAX_MARKS`].
fn different_marks<'t>(rows: &[Row<'t>], column: usize, life: usize) -> Vec<(&'t str, Row<'t>)> {
    let mut marks: Vec<(&str, Row<'_>)> = Vec::new();
    for row in rows.iter().filter(|row| row.get(life).is_some_and(Cell::is_number)) {
        let mark = mark(*row, column);
        if marks.len() <= MAX_MARKS && !marks.iter().any(|(known, _)| *known == mark) {
            marks.push((mark, *row));
        }
    }
    marks
}

/// Whether 1 or "yes" is a failure under this heading.
fn yes_is_failure(heading: &str) -> Option<bool> {
    let words: Vec<String> = words_of(heading).collect();
    // A legend, as in "status (0 = failed)".
    if let Some(position) = words.iter().position(|word| word == "0" || word == "1") {
        let meaning: Vec<&str> =
            words[position + 1..].iter().map(String::as_str).take_while(|word| !["0", "1"].contains(word)).collect();
        return says_failed(&meaning.join(" "))
            .filter(|_| {
                !words[..position]
                    .last()
                    .is_some_and(|word| SUSPENDED.has(word) || says_failed(word).is_some() && position > 1)
            })
            .map(|failed| failed == (words[position] == "1"));
    }
    if CENSORING.occurs_in(heading) && !SUSPENDED.occurs_in(heading) {
        return None;
    }
    says_failed(heading).or((heading.is_empty() || STATUS.occurs_in(heading)).then_some(true))
}

impl<'t> Statuses<'t> {
    /// Reads the marks in the rows that have a life.
    pub fn read(
        body: &Body<'_>,
        rows: &[Row<'t>],
        column: &Column<'_>,
        life: usize,
        options: &Options,
        remarks: &mut Remarks,
    ) -> Result<Self, Unread> {
        let marks = different_marks(rows, column.index, life);
        let given = options.get(Setting::Failed).map(str::to_lowercase);
        if given.as_deref() == Some("all") {
            remarks.leave_out("input-left-column", || column.name(body));
            return Ok(Self { column: column.index, failed: HashMap::new() });
        }
        if marks.len() > MAX_MARKS {
            let all = [("all", msg!("input-all-failed"))];
            return Err(
                Question::new(msg!("input-ask-many-marks", column = column.name(body)), Setting::Failed, all).into()
            );
        }
        let yes_is_failure = yes_is_failure(column.heading).filter(|_| column.numbers == 0 || column.greatest <= 1.0);
        let meaning = |mark: &str| match &given {
            Some(given) => {
                Some(*given == mark.to_lowercase() || given.split(',').any(|item| item.trim() == mark.to_lowercase()))
            }
            None => says_failed(mark).or_else(|| Some(says_yes(mark)? == yes_is_failure?)),
        };
        let with_meaning = |wanted: Option<bool>| {
            marks.iter().map(|(mark, _)| *mark).filter(|mark| meaning(mark) == wanted).collect::<Vec<_>>()
        };
        if let Some((mark, row)) = marks.iter().find(|(mark, _)| meaning(mark).is_none()) {
            let text = msg!("input-ask-mark", place = row.place(column.index), text = excerpt(mark));
            return Err(
                Question::new(text, Setting::Failed, answers(&with_meaning(Some(true)), &with_meaning(None))).into()
            );
        }
        let [failures, suspensions] = [true, false].map(|failed| with_meaning(Some(failed)));
        if let Some(given) = options.get(Setting::Failed).filter(|_| failures.is_empty()) {
            return Err(Setting::Failed.refuse(given, &excerpt(&suspensions.join(", "))).into());
        }
        let listed = |marks: &[&str]| {
            if marks.is_empty() { "—".into() } else { Arg::list(marks.iter().take(8).map(|mark| excerpt(mark))) }
        };
        remarks.say(msg!(
            "input-statuses",
            column = column.name(body),
            failures = listed(&failures),
            suspensions = listed(&suspensions)
        ));
        Ok(Self {
            column: column.index,
            failed: marks.iter().map(|(mark, _)| (*mark, meaning(mark) == Some(true))).collect(),
        })
    }

    pub fn failed(&self, row: Row<'_>) -> bool {
        self.failed.get(mark(row, self.column)).copied().unwrap_or(true)
    }
}

/// The marks that may mean a failure: the known ones alone, or with any one of the unknown.
fn answers(known: &[&str], unknown: &[&str]) -> Vec<(String, Msg)> {
    let with_each = unknown.iter().take(6).map(|mark| [known, &[mark]].concat());
    let sets = (!known.is_empty()).then(|| known.to_vec()).into_iter().chain(with_each);
    let answer = |marks: Vec<&str>| (marks.join(","), msg!("input-marks-failed", marks = excerpt(&marks.join(", "))));
    sets.map(answer).chain([("all".to_owned(), msg!("input-all-failed"))]).collect()
}
