//! Telling a table's body from its titles, headings, totals and footnotes.

use std::collections::BTreeMap;

use super::remarks::Remarks;
use crate::input::source::Delimiter;
use crate::input::table::{Cell, Row, Table};
use crate::input::vocabulary::{DOUBT, SUMMARY, TITLE, TOTAL};

/// Titles and footnotes are sought within this many rows of a table's ends.
const MARGIN: usize = 12;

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

/// Whether a text looks like a value gone wrong, and so is never passed over as a heading.
pub fn is_doubtful(cell: Cell<'_>) -> bool {
    let text = cell.text;
    let count = |test: fn(&char) -> bool| text.chars().take(40).filter(test).count();
    let (digits, letters) = (count(char::is_ascii_digit), count(|next| next.is_alphabetic()));
    let is_mistyped = digits > letters || (digits == letters && text.starts_with(char::is_numeric));
    let is_error = text.starts_with('#') && (text.ends_with(['!', '?']) || text.contains('/'));
    let is_missing = ["n/a", "н/д", "?", "∞"].iter().any(|mark| text.to_lowercase() == *mark);
    cell.is_text() && !text.starts_with('№') && (is_mistyped || is_error || is_missing || DOUBT.opens(text))
}

/// The columns that hold the table's figures.
struct Shape(Vec<bool>);

impl Shape {
    fn of(rows: &[Row<'_>]) -> Self {
        let mut counts: Vec<usize> = Vec::new();
        for cell in rows.iter().flat_map(|row| row.cells()).filter(|cell| !cell.is_text()) {
            counts.resize(counts.len().max(cell.column + 1), 0);
            counts[cell.column] += 1;
        }
        let most = counts.iter().copied().max().unwrap_or(0);
        Self(counts.into_iter().map(|count| 2 * count >= most).collect())
    }

    fn cells<'t>(&self, row: Row<'t>) -> impl Iterator<Item = Cell<'t>> {
        row.cells().filter(|cell| self.0.get(cell.column) == Some(&true))
    }

    fn is_data(&self, row: Row<'_>) -> bool {
        2 * self.cells(row).filter(|cell| !cell.is_text()).count() > self.cells(row).count()
    }

    fn is_header(&self, row: Row<'_>) -> bool {
        self.cells(row).count() > 0 && row.cells().all(|cell| cell.is_text() && !is_doubtful(cell))
    }

    /// The position of the body's first row.
    fn start(&self, rows: &[Row<'_>]) -> usize {
        let is_title = |index: usize| {
            let opens = |row: &Row<'_>| row.first().is_text() && TITLE.opens(row.first().text);
            opens(&rows[index]) && !rows.get(index + 1).is_some_and(opens) && index < MARGIN
        };
        let data_from = |from: usize| (from..rows.len()).find(|index| self.is_data(rows[*index]) && !is_title(*index));
        let Some(first) = data_from(0) else { return 0 };
        // Details of an export, such as "Rows; 32", may stand above the header.
        let follows_details = |index: &usize| {
            let (header, details) = (rows[*index], &rows[first..*index]);
            let after_gap = header.number() > rows[index - 1].number() + 1;
            let is_detail = |row: &Row<'_>| {
                if row.first().is_text() {
                    after_gap || row.width() < header.width()
                } else {
                    2 * row.width() <= header.width()
                }
            };
            let fits_data = rows.get(index + 1).is_some_and(|next| next.width() == header.width());
            self.is_header(header)
                && header.width() > 1
                && fits_data
                && 2 * details.len() < rows.len() - index
                && details.iter().all(is_detail)
        };
        let header = (first + 1..rows.len().min(first + MARGIN)).find(follows_details);
        let mut start = header.and_then(data_from).unwrap_or(first);
        while start > 0 && self.is_damaged_data(&rows[..start], rows[start]) {
            start -= 1;
        }
        start
    }

    /// Whether the last of the rows `above` belongs with the row of data `next`.
    fn is_damaged_data(&self, above: &[Row<'_>], next: Row<'_>) -> bool {
        let Some((row, higher)) = above.split_last() else { return false };
        let under_header =
            higher.last().is_some_and(|header| self.is_header(*header) && header.width() == next.width());
        let has_figure = self.cells(*row).any(|cell| !cell.is_text());
        row.first().is_number() && row.width() <= next.width() && has_figure
            || self.cells(*row).any(is_doubtful) && (row.number() + 1 == next.number() || under_header)
            || under_header && has_figure && row.width() == next.width()
    }
}

impl<'t> Body<'t> {
    pub fn find(table: &'t Table<'t>, mut rows: Vec<Row<'t>>, remarks: &mut Remarks) -> Self {
        let shape = Shape::of(&rows);
        let above: Vec<Row<'t>> = rows.drain(..shape.start(&rows)).collect();
        remarks.rows("input-left-heading", above.iter().copied());
        let repeats_header = |row: Row<'_>| {
            let is_same = |header: &Row<'_>| header.cells().map(|cell| cell.text).eq(row.cells().map(|cell| cell.text));
            row.first().is_text() && above.iter().rev().take(3).any(is_same)
        };
        remarks.drop_rows(&mut rows, "input-left-heading", repeats_header);
        drop_footnotes(&mut rows, remarks);
        drop_totals(&mut rows, remarks);
        drop_numbering(&mut rows, remarks);
        let headings = headings(table, &above, &rows);
        Self { table, rows, headings }
    }
}

/// The headings of the columns, joined from up to three rows. A lone cell above several columns is a title.
fn headings(table: &Table<'_>, above: &[Row<'_>], rows: &[Row<'_>]) -> BTreeMap<usize, String> {
    let width = rows.iter().take(MARGIN).map(|row| row.width()).max().unwrap_or(0);
    let by_spaces = matches!(table.delimiter, Some(Delimiter::Space | Delimiter::SpaceWithGroups)) && !table.transposed;
    let mut header: Vec<Row<'_>> = Vec::new();
    for row in above.iter().rev().take(3) {
        let adjoins = header.last().is_none_or(|below| below.number() == row.number() + 1);
        // Words that spaces part are headings only if there is one for each column.
        let numbers_variants = row.width() == width
            && width > 2
            && TITLE.opens(row.first().text)
            && row.cells().skip(1).all(Cell::is_number);
        if !adjoins || (by_spaces && row.width() != width) || (row.cells().any(Cell::is_number) && !numbers_variants) {
            break;
        }
        header.push(*row);
    }
    while header.last().is_some_and(|top| {
        top.width() == 1
            && (width > 1 || header.len() > 1)
            && top.first().column == rows.first().map_or(0, |row| row.first().column)
    }) {
        header.pop();
    }
    let mut headings: BTreeMap<usize, String> = BTreeMap::new();
    for cell in header.iter().rev().flat_map(|row| row.cells()) {
        let text = &cell.text[..cell.text.floor_char_boundary(200)];
        headings
            .entry(cell.column)
            .and_modify(|heading| heading.extend([" ", text]))
            .or_insert_with(|| text.to_owned());
    }
    headings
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

/// Drops totals anywhere, and other summaries at the end, where a label such as "max" cannot be a unit's name.
fn drop_totals(rows: &mut Vec<Row<'_>>, remarks: &mut Remarks) {
    let label = |row: Row<'_>, test: &dyn Fn(&str) -> bool| row.first().is_text() && test(row.first().text);
    let is_summary = |row: &&Row<'_>| {
        label(**row, &|text| TOTAL.opens(text) || SUMMARY.opens(text))
            || row.cells().take(MARGIN).any(|cell| cell.is_text() && TOTAL.makes_up(cell.text))
    };
    let summaries = rows.iter().rev().take(MARGIN).take_while(is_summary).count();
    if summaries < rows.len() {
        remarks.rows("input-left-total", rows.drain(rows.len() - summaries..));
    }
    // Looking up a word is slow, and most labels can be passed over by their first letter.
    let may_be_total = |text: &str| text.starts_with(|next: char| "tTsSиИвВсСрРуУпПΣ∑".contains(next));
    remarks.drop_rows(rows, "input-left-total", |row| label(row, &|text| may_be_total(text) && TOTAL.opens(text)));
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
