//! Telling a table's body from its titles, headings, totals and footnotes.

use std::collections::BTreeMap;

use super::head::{self, MARGIN, MAX_HEADER_ROWS, is_doubtful};
use super::remarks::Remarks;
use crate::input::cell::Cell;
use crate::input::table::{Row, Table};

pub struct Body<'t> {
    pub table: &'t Table<'t>,
    pub rows: Vec<Row<'t>>,
    /// By column.
    pub headings: BTreeMap<usize, String>,
}

/// A rule, a code fence, a comment, or the line that tells Excel the delimiter.
pub fn is_decoration(row: Row<'_>) -> bool {
    let first = row.first();
    let is_rule = |cell: Cell<'_>| cell.text.chars().all(|next| "-–—=_+|:*~ ─│┼".contains(next));
    let is_comment = first.text.starts_with("# ") && row.width() == 1;
    first.is_text()
        && (is_comment
            || ["```", "//", "sep="].iter().any(|mark| first.text.starts_with(mark))
            || row.cells().all(is_rule))
}

impl<'t> Body<'t> {
    pub fn find(table: &'t Table<'t>, mut rows: Vec<Row<'t>>, remarks: &mut Remarks) -> Self {
        let above: Vec<Row<'t>> = rows.drain(..head::length(&rows)).collect();
        remarks.rows("input-left-heading", above.iter().copied());
        let repeats_header = |row: Row<'_>| {
            let is_same = |header: &Row<'_>| header.cells().map(|cell| cell.text).eq(row.cells().map(|cell| cell.text));
            row.first().is_text() && above.iter().rev().take(MAX_HEADER_ROWS).any(is_same)
        };
        remarks.drop_rows(&mut rows, "input-left-heading", repeats_header);
        drop_footnotes(&mut rows, remarks);
        drop_numbering(&mut rows, remarks);
        let headings = head::headings(table, &above, &rows);
        Self { table, rows, headings }
    }
}

/// Drops the lines of text below an empty row at the end of a table whose own rows open with numbers.
fn drop_footnotes(rows: &mut Vec<Row<'_>>, remarks: &mut Remarks) {
    let is_note = |row: &&Row<'_>| {
        row.first().is_text() && !is_doubtful(row.first()) && row.cells().filter(|cell| cell.is_number()).count() <= 2
    };
    let notes = rows.iter().rev().take(MARGIN).take_while(is_note).count();
    let end = rows.len() - notes;
    if end > 0 && notes > 0 && !rows[end - 1].first().is_text() && rows[end].number() > rows[end - 1].number() + 1 {
        remarks.rows("input-left-footnote", rows.drain(end..));
    }
}

/// Drops the rows that number the columns of a block, or the values in the row below them.
fn drop_numbering(rows: &mut Vec<Row<'_>>, remarks: &mut Remarks) {
    let counts_up = |row: Row<'_>| {
        let numbers = || row.cells().filter_map(Cell::rough_value);
        row.width() >= 3
            && numbers().count() >= 2
            && numbers().zip(numbers().skip(1)).all(|(last, next)| next == last + 1.0)
    };
    let Some(first) = rows.first().copied().filter(|first| rows.len() > 1 && counts_up(*first)) else { return };
    let values = || rows.iter().flat_map(|row| row.cells()).filter_map(Cell::rough_value);
    let is_labelled = first.first().is_text();
    // A sorted sample of small whole numbers may open with 1, 2, 3 too.
    if values().next() != Some(1.0)
        || counts_up(rows[1])
        || !(is_labelled || (first.width() >= 4 && !values().is_sorted()))
    {
        return;
    }
    let alternate =
        rows.len().is_multiple_of(2) && rows.iter().step_by(2).all(|row| counts_up(*row) || row.width() < 3);
    let mut position = 0;
    let numbering = rows.extract_if(.., |_| {
        position += 1;
        position == 1 || (alternate && position % 2 == 1)
    });
    remarks.rows("input-left-numbering", numbering);
}
