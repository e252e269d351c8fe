//! Tables that run across the page: one long row, or a few rows that each play the part of a column.

use super::head::is_doubtful;
use crate::input::cell::{Cell, Kind};
use crate::input::table::Row;
use crate::input::vocabulary::{TOTAL, says_failed};

const MAX_TITLES: usize = 10;
const MAX_ROWS: usize = 6;

/// The position of the first row after the titles, if the table runs across.
pub fn first_row(rows: &[Row<'_>]) -> Option<usize> {
    if rows.len() > MAX_TITLES + MAX_ROWS {
        return None;
    }
    let first = rows.iter().position(|row| figures(*row) >= 2 && 2 * figures(*row) > row.width())?;
    let (titles, table) = rows.split_at(first);
    let width = table.iter().map(|row| row.width()).max()?;
    let texts = |row: &Row<'_>| row.width() - figures(*row);
    let is_wordy = |row: &Row<'_>| texts(row) > texts(&table[0]);
    let is_title =
        |row: &Row<'_>| is_label(row.first()) && (figures(*row) == 0 || is_wordy(row) || width > row.width() + 1);
    let has_header = titles.last().is_some_and(|row| row.width() == width && width < 6 && figures(*row) == 0);
    if !titles.iter().all(is_title) || has_header {
        return None;
    }
    let is_wide = table.len() <= MAX_ROWS && width > table.len() + 1;
    let runs_across = match table {
        [row] => row.cells().all(|cell| cell.kind != Kind::Interval),
        _ => is_wide && (table.iter().any(|row| is_of_one_sort(*row)) || has_own_labels(table)),
    };
    runs_across.then_some(first)
}

fn figures(row: Row<'_>) -> usize {
    row.cells().filter(|cell| !cell.is_text()).count()
}

fn is_label(cell: Cell<'_>) -> bool {
    cell.is_text() && !is_doubtful(cell)
}

/// Whether a row, past its label, is all intervals or all statuses.
fn is_of_one_sort(row: Row<'_>) -> bool {
    let all = |test: fn(Cell<'_>) -> bool| row.cells().skip(1).take(100).all(test);
    let is_status = |cell: Cell<'_>| matches!(cell.text, "0" | "1") || says_failed(cell.text).is_some();
    row.width() >= 4 && (all(|cell| cell.kind == Kind::Interval) || all(is_status))
}

/// Whether each row is a label of its own and then numbers.
fn has_own_labels(rows: &[Row<'_>]) -> bool {
    let is_labelled = |(index, row): (usize, &Row<'_>)| {
        let label = row.first();
        let is_new = rows[..index].iter().all(|earlier| earlier.first().text != label.text);
        is_label(label) && is_new && !TOTAL.opens(label.text) && figures(*row) + 1 == row.width()
    };
    rows.iter().enumerate().all(is_labelled)
}
