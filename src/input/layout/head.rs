//! The rows above a table's body: where they end, and the headings that they give its columns.

use std::collections::BTreeMap;

use crate::input::cell::Cell;
use crate::input::table::{LONGEST_CELL, Row, Table};
use crate::input::vocabulary::{DOUBT, TITLE};

/// Titles and footnotes are sought within this many rows of a table's ends.
pub const MARGIN: usize = 12;
pub const MAX_HEADER_ROWS: usize = 3;

/// How many of `rows` stand above the body.
pub fn length(rows: &[Row<'_>]) -> usize {
    Shape::of(rows).start(rows)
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
        let header =
            (first + 1..rows.len().min(first + MARGIN)).find(|index| self.follows_details(rows, first, *index));
        let mut start = header.and_then(data_from).unwrap_or(first);
        while start > 0 && self.is_damaged_data(&rows[..start], rows[start]) {
            start -= 1;
        }
        start
    }

    /// Whether the row at `index` is the header, and the rows from `first` to it are only the details of an export,
    /// such as "Rows; 32".
    fn follows_details(&self, rows: &[Row<'_>], first: usize, index: usize) -> bool {
        let (header, details) = (rows[index], &rows[first..index]);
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

/// The headings of the columns, joined from the last rows `above` the body. A lone cell above several columns is a title.
pub fn headings(table: &Table<'_>, above: &[Row<'_>], rows: &[Row<'_>]) -> BTreeMap<usize, String> {
    let width = rows.iter().take(MARGIN).map(|row| row.width()).max().unwrap_or(0);
    let by_spaces = table.is_parted_by_spaces();
    let mut header: Vec<Row<'_>> = Vec::new();
    for row in above.iter().rev().take(MAX_HEADER_ROWS) {
        let adjoins = header.last().is_none_or(|below| below.number() == row.number() + 1);
        let numbers_variants = row.width() == width
            && width > 2
            && TITLE.opens(row.first().text)
            && row.cells().skip(1).all(Cell::is_number);
        // Words that spaces part are headings only if there is one for each column.
        if !adjoins || (by_spaces && row.width() != width) || (row.cells().any(Cell::is_number) && !numbers_variants) {
            break;
        }
        header.push(*row);
    }
    let margin = rows.first().map_or(0, |row| row.first().column);
    let is_title = |top: &Row<'_>| top.width() == 1 && top.first().column == margin;
    while header.last().is_some_and(is_title) && (width > 1 || header.len() > 1) {
        header.pop();
    }
    let mut headings: BTreeMap<usize, String> = BTreeMap::new();
    for cell in header.iter().rev().flat_map(|row| row.cells()) {
        let text = &cell.text[..cell.text.floor_char_boundary(LONGEST_CELL)];
        headings
            .entry(cell.column)
            .and_modify(|heading| heading.extend([" ", text]))
            .or_insert_with(|| text.to_owned());
    }
    headings
}

/// Whether a text looks like a value gone wrong, and so is never passed over as a heading.
pub fn is_doubtful(cell: Cell<'_>) -> bool {
    let text = cell.text;
    let count = |test: fn(&char) -> bool| text.chars().take(40).filter(test).count();
    let (digits, letters) = (count(char::is_ascii_digit), count(|next| next.is_alphabetic()));
    let is_mistyped = digits > letters || (digits == letters && text.starts_with(char::is_numeric));
    let is_error = text.starts_with('#') && (text.ends_with(['!', '?']) || text.contains('/'));
    let is_missing = ["n/a", "н/д", "?", "∞"].iter().any(|mark| text.to_lowercase() == *mark);
    cell.is_text()
        && !text.starts_with('№')
        && (is_mistyped || cell.is_unsaved_formula() || is_error || is_missing || DOUBT.opens(text))
}
