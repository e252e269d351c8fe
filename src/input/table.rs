//! The filled cells of a text or a sheet. Only they take room, so a far-away cell costs no more than any other.

use std::borrow::Cow;

use super::limits::{MOST_BYTES, MOST_CELLS, MOST_LINES, too_many_values};
use super::list::offset;
use super::number::{excerpt, has_digit, is_plain, parse, trimmed};
use super::source::Delimiter;
use super::vocabulary::UNITS;
use crate::i18n::{Msg, Problem, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A number as someone wrote it, perhaps with a unit or a plus after it.
    Written,
    /// A number that a spreadsheet holds as one, so its point is surely decimal.
    Stored,
    Interval,
    Text,
}

impl Kind {
    pub fn of(text: &str) -> Self {
        if is_plain(text) || parse(text, None).is_some() {
            return Self::Written;
        }
        if !has_digit(text) || text.len() > 80 {
            return Self::Text;
        }
        let (digits, suffix) = split_suffix(text);
        if !suffix.is_empty() && parse(digits, None).is_some() && (suffix == "+" || UNITS.makes_up(suffix)) {
            return Self::Written;
        }
        if interval_ends(text).is_some() { Self::Interval } else { Self::Text }
    }
}

/// A written number, and what follows its last digit.
pub fn split_suffix(text: &str) -> (&str, &str) {
    let digits = text.trim_end_matches(|next: char| !next.is_numeric() && !".)}".contains(next));
    let digits =
        if parse(digits, None).is_some() { digits } else { text.trim_end_matches(|next: char| !next.is_numeric()) };
    (digits, trimmed(&text[digits.len()..]))
}

/// The ends of an interval such as `0–10`, `0...10`, `[0; 10)` or `from 0 to 10`, as written.
pub fn interval_ends(text: &str) -> Option<[&str; 2]> {
    let inner = text.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')']));
    let bare = inner.unwrap_or(text);
    let bare = ["from ", "від ", "Від ", "от ", "От "].iter().find_map(|word| bare.strip_prefix(word)).unwrap_or(bare);
    if !bare.starts_with(|next: char| next.is_ascii_digit()) {
        return None;
    }
    let (digits, suffix) = split_suffix(bare);
    let bare = if !suffix.is_empty() && UNITS.makes_up(suffix) { digits } else { bare };
    let signs = ["–", "—", "−", "…", "...", "..", "÷", "-", " to ", " до ", ";", ", ", ","];
    let signs = &signs[..signs.len() - if inner.is_some() { 0 } else { 3 }];
    signs
        .iter()
        .filter_map(|sign| bare.split_once(sign))
        .map(|(from, to)| [trimmed(from), trimmed(to)])
        .find(|[from, to]| parse(from, None).is_some() && parse(to, None).is_some())
}

#[derive(Clone, Copy)]
struct Span {
    start: u32,
    end: u32,
    column: u32,
    kind: Kind,
}

#[derive(Default)]
pub struct Table<'s> {
    text: Cow<'s, str>,
    spans: Vec<Span>,
    /// Each filled row's number, counted from one, and its first span.
    rows: Vec<(u32, u32)>,
    /// `None` for a sheet.
    pub delimiter: Option<Delimiter>,
    /// The rows here are the source's columns.
    pub transposed: bool,
}

impl<'s> Table<'s> {
    /// An empty table whose cells will be slices of `text`.
    pub fn over(text: &'s str, delimiter: Delimiter) -> Self {
        Self { text: text.into(), delimiter: Some(delimiter), ..Self::default() }
    }

    /// Adds a slice of the table's text. Cells come row by row, from left to right.
    pub fn push_slice(&mut self, row: usize, column: usize, cell: &str, kind: Kind) -> Result<(), Problem> {
        self.push(row, column, offset(&self.text, cell), cell.len(), kind)
    }

    /// Adds a copy of a sheet's cell. Of a long text, only the start can matter.
    pub fn push_copy(&mut self, row: usize, column: usize, cell: &str, kind: Kind) -> Result<(), Problem> {
        let (start, cell) = (self.text.len(), &cell[..cell.floor_char_boundary(200)]);
        if start > MOST_BYTES {
            return Err(msg!("input-too-large-unpacked").into());
        }
        self.text.to_mut().push_str(cell);
        self.push(row, column, start, cell.len(), kind)
    }

    fn push(&mut self, row: usize, column: usize, start: usize, length: usize, kind: Kind) -> Result<(), Problem> {
        // A dash is how a printed table leaves a cell empty.
        if kind == Kind::Text && ["", "-", "–", "—"].contains(&&self.text[start..start + length]) {
            return Ok(());
        }
        if self.rows.last().is_none_or(|(last, _)| *last as usize != row) {
            self.rows.push((row as u32, self.spans.len() as u32));
        }
        if self.rows.len().max(column) > MOST_LINES {
            return Err(too_many_values());
        }
        if self.spans.len() >= MOST_CELLS {
            return Err(msg!("input-too-many-cells").into());
        }
        self.spans.push(Span { start: start as u32, end: (start + length) as u32, column: column as u32, kind });
        Ok(())
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        (0..self.rows.len()).map(|index| Row { table: self, index })
    }

    pub fn cell_count(&self) -> usize {
        self.spans.len()
    }

    /// The table whose columns are `rows`.
    pub fn turned<'t>(&'t self, rows: &[Row<'t>]) -> Result<Table<'t>, Problem> {
        let mut cells: Vec<(u32, Span)> = Vec::new();
        for row in rows {
            cells.extend(
                row.spans().iter().map(|span| (span.column, Span { column: row.number() as u32 - 1, ..*span })),
            );
        }
        cells.sort_by_key(|(line, _)| *line);
        let mut turned =
            Table { text: self.text.as_ref().into(), delimiter: self.delimiter, transposed: true, ..Table::default() };
        for (line, Span { start, end, column, kind }) in cells {
            turned.push(line as usize + 1, column as usize, start as usize, (end - start) as usize, kind)?;
        }
        Ok(turned)
    }

    /// What the source calls this table's column.
    pub fn column_name(&self, column: usize) -> Msg {
        msg!(if self.transposed { "input-row" } else { "input-column" }, number = column + 1)
    }
}

/// A row with at least one cell.
#[derive(Clone, Copy)]
pub struct Row<'t> {
    table: &'t Table<'t>,
    index: usize,
}

#[derive(Clone, Copy)]
pub struct Cell<'t> {
    pub text: &'t str,
    /// Counted from zero.
    pub column: usize,
    pub kind: Kind,
}

impl Cell<'_> {
    pub fn is_number(self) -> bool {
        matches!(self.kind, Kind::Written | Kind::Stored)
    }

    pub fn is_text(self) -> bool {
        self.kind == Kind::Text
    }

    /// The number that the cell holds when taken alone, which is enough to tell what its column is.
    pub fn rough_value(self) -> Option<f64> {
        self.is_number().then(|| parse(self.text, None).or_else(|| parse(split_suffix(self.text).0, None)))?
    }
}

impl<'t> Row<'t> {
    pub fn number(self) -> usize {
        self.table.rows[self.index].0 as usize
    }

    fn spans(self) -> &'t [Span] {
        let Table { rows, spans, .. } = self.table;
        &spans[rows[self.index].1 as usize..rows.get(self.index + 1).map_or(spans.len(), |(_, next)| *next as usize)]
    }

    fn cell(self, span: &Span) -> Cell<'t> {
        Cell {
            text: &self.table.text[span.start as usize..span.end as usize],
            column: span.column as usize,
            kind: span.kind,
        }
    }

    pub fn cells(self) -> impl Iterator<Item = Cell<'t>> {
        self.spans().iter().map(move |span| self.cell(span))
    }

    pub fn width(self) -> usize {
        self.spans().len()
    }

    pub fn first(self) -> Cell<'t> {
        self.cell(&self.spans()[0])
    }

    pub fn get(self, column: usize) -> Option<Cell<'t>> {
        let spans = self.spans();
        spans.binary_search_by_key(&column, |span| span.column as usize).ok().map(|found| self.cell(&spans[found]))
    }

    /// The start of the row's text.
    pub fn excerpt(self) -> String {
        excerpt(&self.cells().take(20).map(|cell| excerpt(cell.text)).collect::<Vec<_>>().join(" "))
    }

    /// What the source calls this row.
    pub fn name(self) -> Msg {
        msg!(if self.table.transposed { "input-column" } else { "input-row" }, number = self.number())
    }

    /// Where a cell of this row stands in the source.
    pub fn place(self, column: usize) -> Msg {
        match (self.table.transposed, column, self.width()) {
            (true, ..) => msg!("input-place", row = column + 1, column = self.number()),
            (false, 0, 1) => msg!("input-place-row", row = self.number()),
            (false, ..) => msg!("input-place", row = self.number(), column = column + 1),
        }
    }
}
