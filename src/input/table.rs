//! The filled cells of a text or a sheet. Only they take room, so a far-away cell costs no more than any other.

use std::borrow::Cow;
use std::ops::Range;

use super::cell::{Cell, Kind};
use super::limits::{MAX_BYTES, MAX_CELLS, MAX_LINES, too_many_values};
use super::list::offset;
use super::number::excerpt;
use crate::i18n::{Msg, Problem, msg};

/// Of a long text in a cell, only this many bytes can matter.
pub const LONGEST_CELL: usize = 200;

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

    /// Adds a slice of the table's text, to be classified later. Cells come row by row, from left to right.
    pub fn push_slice(&mut self, row: usize, column: usize, cell: &str) -> Result<(), Problem> {
        self.push(row, column, offset(&self.text, cell), cell.len(), Kind::Text)
    }

    /// Has `classified` narrow each cell at these `places` to a slice of itself and tell its kind. Gives the number of
    /// those that are not text.
    pub fn classify(&mut self, places: Range<usize>, classified: fn(&str) -> (&str, Kind)) -> usize {
        let mut figures = 0;
        for span in self.spans.iter_mut().take(places.end).skip(places.start) {
            let (cell, kind) = classified(&self.text[span.start as usize..span.end as usize]);
            let start = offset(&self.text, cell) as u32;
            *span = Span { start, end: start + cell.len() as u32, kind, ..*span };
            figures += usize::from(kind != Kind::Text);
        }
        figures
    }

    /// Adds a copy of a sheet's cell. Of a long text, only the start can matter.
    pub fn push_copy(&mut self, row: usize, column: usize, cell: &str, kind: Kind) -> Result<(), Problem> {
        let (start, cell) = (self.text.len(), &cell[..cell.floor_char_boundary(LONGEST_CELL)]);
        if start > MAX_BYTES {
            return Err(msg!("input-too-large-unpacked").into());
        }
        self.text.to_mut().push_str(cell);
        self.push(row, column, start, cell.len(), kind)
    }

    fn push(&mut self, row: usize, column: usize, start: usize, length: usize, kind: Kind) -> Result<(), Problem> {
        // A dash is how a printed table leaves a cell empty.
        if matches!(&self.text[start..start + length], "" | "-" | "–" | "—") {
            return Ok(());
        }
        if self.rows.last().is_none_or(|(last, _)| *last as usize != row) {
            self.rows.push((row as u32, self.spans.len() as u32));
        }
        if self.rows.len().max(column) > MAX_LINES {
            return Err(too_many_values());
        }
        if self.spans.len() >= MAX_CELLS {
            return Err(msg!("input-too-many-cells").into());
        }
        self.spans.push(Span { start: start as u32, end: (start + length) as u32, column: column as u32, kind });
        Ok(())
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        (0..self.rows.len()).map(|index| Row { table: self, index })
    }

    pub fn is_parted_by_spaces(&self) -> bool {
        matches!(self.delimiter, Some(Delimiter::Space | Delimiter::SpaceWithGroups)) && !self.transposed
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

/// What parts the cells of a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    Semicolon,
    Tab,
    Bar,
    Comma,
    /// A comma with a space after it; a bare one is decimal.
    CommaAndSpace,
    Space,
    /// A space, unless three digits follow it.
    SpaceWithGroups,
    None,
}
