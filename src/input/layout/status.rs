//! The column that tells failures from suspensions.

use std::collections::HashMap;

use super::body::Body;
use super::column::{Column, MAX_MARKS};
use super::remarks::Remarks;
use crate::i18n::{Arg, Msg, msg};
use crate::input::cell::Cell;
use crate::input::number::excerpt;
use crate::input::table::Row;
use crate::input::vocabulary::{
    CENSORING, STATUS, SUSPENDED, Status, censoring, is_status, says_failed, says_no_cause, says_yes, words_of,
};
use crate::input::{Answer, Options, Question, Role, Setting, Unread};

/// The mark of a row whose status cell is empty.
const EMPTY: &str = "-";

fn is_headed(column: &Column<'_>) -> bool {
    let has_word = [&STATUS, &SUSPENDED, &CENSORING].iter().any(|words| words.occurs_in(column.heading));
    has_word && !column.is_headed_as_life() && !column.is_headed_as_cause()
}

/// Whether every mark of a column of words has a known meaning.
fn is_all_known(column: &Column<'_>) -> bool {
    column.marks.iter().all(|mark| is_status(mark) || censoring(mark).is_some())
}

/// Whether a column may hold statuses. Numbers can only if it `has_lives` beside it, and under a heading that says
/// nothing of the kind, only if they `may_be_bare`.
pub fn could_be(column: &Column<'_>, has_lives: bool, may_be_bare: bool) -> bool {
    if column.is_numeric() {
        let is_coded = column.fractions == 0 && column.greatest <= 3.0 && is_headed(column);
        let is_bare = column.is_zeros_and_ones() && may_be_bare && !column.is_headed_as_label();
        return has_lives && !column.is_headed_as_count() && (is_coded || is_bare);
    }
    let any = |test: fn(&str) -> bool| column.marks.iter().any(|mark| test(mark));
    if column.is_headed_as_cause() {
        return false;
    }
    // Single letters under such a heading are names, as of the groups A, B and C.
    if column.is_headed_as_label() && !is_all_known(column) {
        return any(says_no_cause);
    }
    let is_named = is_headed(column) && (words_of(column.heading).count() == 1 || CENSORING.occurs_in(column.heading));
    let has_terms =
        any(|mark| censoring(mark).is_some_and(|status| matches!(status, Status::Failed | Status::Between)));
    column.mostly(column.status_words)
        || column.mostly(column.yes_or_no)
        || is_named
        || (is_headed(column) && (column.status_words > 0 || is_all_known(column)))
        || (has_terms && is_all_known(column))
        || (!column.has_many_marks() && any(|mark| says_no_cause(mark) && says_failed(mark).is_some()))
}

/// Of several columns that may hold statuses, the one with the greatest of these does.
pub fn sureness(column: &Column<'_>) -> (bool, bool, bool) {
    let is_read =
        if column.is_numeric() { is_headed(column) } else { is_all_known(column) || column.mostly(column.yes_or_no) };
    (column.marks.len() > 1 || !column.is_numeric() || is_headed(column), is_read, is_headed(column))
}

/// A status column with the meaning of each of its marks.
pub struct Statuses<'t> {
    column: usize,
    meanings: HashMap<&'t str, Status>,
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
fn different_marks<'t>(rows: &[Row<'t>], column: usize, life: Option<usize>) -> Vec<(&'t str, Row<'t>)> {
    let mut marks: Vec<(&str, Row<'_>)> = Vec::new();
    for row in rows.iter().filter(|row| life.is_none_or(|life| row.get(life).is_some_and(|cell| !cell.is_text()))) {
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

/// The meanings of `marks` that need no asking. Among causes, once one mark says "no failure", every other is a failure.
fn known_meanings(marks: &[&str], column: &Column<'_>, are_causes: bool) -> Vec<Option<Status>> {
    let status = |failed: bool| if failed { Status::Failed } else { Status::Running };
    if are_causes {
        let has_survivors = marks.iter().any(|mark| says_no_cause(mark));
        // A unit may be removed for other reasons than a failure.
        let are_removals = column.is_headed_as_survivors();
        let is_open = |mark: &str| !says_no_cause(mark) && (!has_survivors || mark == EMPTY || are_removals);
        return marks.iter().map(|mark| (!is_open(mark)).then(|| status(!says_no_cause(mark)))).collect();
    }
    let yes_is_failure = yes_is_failure(column.heading).filter(|_| column.numbers == 0 || column.is_zeros_and_ones());
    let plain = |mark: &str| says_failed(mark).or_else(|| Some(says_yes(mark)? == yes_is_failure?));
    marks.iter().map(|mark| censoring(mark).or_else(|| plain(mark).map(status))).collect()
}

/// The meanings of `marks` when those in the list `given` are the failures.
fn given_meanings(marks: &[&str], given: &str) -> Result<Vec<Option<Status>>, Msg> {
    let is_mark = |item: &str| marks.iter().any(|mark| mark.to_lowercase() == item);
    let whole = given.to_lowercase();
    let items: Vec<&str> = if is_mark(&whole) { vec![&whole] } else { whole.split(',').map(str::trim).collect() };
    let is_listed = |mark: &str| {
        items.contains(&mark.to_lowercase().as_str()) || (mark.contains(',') && whole.contains(&mark.to_lowercase()))
    };
    if !marks.iter().any(|mark| is_listed(mark)) {
        return Err(Setting::Failed.refuse(given, &excerpt(&marks.join(", "))));
    }
    let failure = |mark: &str| censoring(mark).filter(|status| *status != Status::Running).unwrap_or(Status::Failed);
    Ok(marks.iter().map(|mark| Some(if is_listed(mark) { failure(mark) } else { Status::Running })).collect())
}

impl<'t> Statuses<'t> {
    /// Reads the marks of `column` in the rows that have a life in the column `life`, or else in all.
    pub fn read(
        body: &Body<'_>,
        rows: &[Row<'t>],
        (column, life): (&Column<'_>, Option<usize>),
        are_causes: bool,
        options: &Options,
        remarks: &mut Remarks,
    ) -> Result<Self, Unread> {
        let (marks, first_rows): (Vec<&str>, Vec<Row<'_>>) =
            different_marks(rows, column.index, life).into_iter().unzip();
        let given = options.get(Setting::Failed);
        if given.is_some_and(|given| given.eq_ignore_ascii_case("all")) {
            if !are_causes {
                remarks.leave_out("input-left-column", || column.name(body));
            }
            return Ok(Self { column: column.index, meanings: HashMap::new() });
        }
        if marks.len() > MAX_MARKS {
            let (text, all) =
                (msg!("input-ask-many-marks", column = column.name(body)), ("all", msg!("input-all-failed")));
            return Err(Question::new(text, Setting::Failed, [all]).into());
        }
        let meanings = match given {
            Some(given) => given_meanings(&marks, given)?,
            None => known_meanings(&marks, column, are_causes),
        };
        let meaning = |test: fn(Option<Status>) -> bool| -> Vec<&str> {
            marks.iter().zip(&meanings).filter(|(_, meaning)| test(**meaning)).map(|(mark, _)| *mark).collect()
        };
        let failures = meaning(|meaning| meaning.is_some_and(|status| status != Status::Running));
        let suspensions = meaning(|meaning| meaning == Some(Status::Running));
        if let Some(first) = meanings.iter().position(Option::is_none) {
            let (place, text) = (first_rows[first].place(column.index), excerpt(marks[first]));
            let text = msg!(if are_causes { "input-ask-causes" } else { "input-ask-mark" }, place = place, text = text);
            let answers = answers(&failures, &meaning(|meaning| meaning.is_none()), suspensions.is_empty(), are_causes);
            let mut question = Question::new(text, Setting::Failed, answers);
            let role = if column.is_numeric() { Role::Count } else { Role::Cause };
            let is_open =
                [role, Role::Status, Role::Cause].iter().all(|role| options.get(Setting::Role(*role)).is_none());
            if is_open && !are_causes && (marks.len() > 2 || column.greatest > 1.0) {
                let label = msg!("input-column-role", column = column.name(body), role = role.name());
                question.answers.push(Answer { label, ..options.answer_role(column.index + 1, role) });
            }
            return Err(question.into());
        }
        let listed = |marks: &[&str]| {
            if marks.is_empty() { "—".into() } else { Arg::list(marks.iter().take(8).map(|mark| excerpt(mark))) }
        };
        let (failures, suspensions) = (listed(&failures), listed(&suspensions));
        remarks.say(msg!("input-statuses", column = column.name(body), failures = failures, suspensions = suspensions));
        Ok(Self { column: column.index, meanings: marks.iter().copied().zip(meanings.into_iter().flatten()).collect() })
    }

    pub fn of(&self, row: Row<'_>) -> Option<Status> {
        self.meanings.get(mark(row, self.column)).copied()
    }

    pub fn has_inspections(&self) -> bool {
        self.meanings.values().any(|status| matches!(status, Status::Before | Status::Between))
    }
}

/// The marks that may mean a failure: the known ones alone, or with one of the unknown, or with all of them but one.
fn answers(known: &[&str], unknown: &[&str], lacks_survivors: bool, are_causes: bool) -> Vec<(String, Msg)> {
    const OFFERED: usize = 6;
    let mut sets = vec![known.to_vec()];
    if !lacks_survivors {
        sets.push([known, unknown].concat());
    }
    for mark in unknown.iter().take(OFFERED) {
        let others: Vec<&str> = unknown.iter().copied().filter(|other| other != mark).collect();
        sets.extend((!are_causes).then(|| [known, &[mark]].concat()));
        sets.extend((are_causes || (lacks_survivors && others.len() > 1)).then(|| [known, &others].concat()));
    }
    sets.retain(|marks| !marks.is_empty());
    sets.dedup();
    let answer = |marks: Vec<&str>| (marks.join(","), msg!("input-marks-failed", marks = excerpt(&marks.join(", "))));
    let mut answers: Vec<(String, Msg)> = sets.into_iter().map(answer).collect();
    let place = if are_causes && lacks_survivors { 0 } else { answers.len() };
    answers.insert(place, ("all".to_owned(), msg!("input-all-failed")));
    answers
}
