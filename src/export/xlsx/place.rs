//! Cells, the blocks of them that hold a list, and the names of their sheets.

use crate::log::{Cell, Table};

/// Excel's limit is 31, and a name may need a number after it.
const LONGEST_NAME: usize = 26;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub sheet: usize,
    pub row: u32,
    pub column: u16,
}

/// The cell of a number, or the first of a list's cells, which fill rows of `width` cells.
#[derive(Clone, Copy, Debug)]
pub struct Home {
    pub first: Place,
    pub width: usize,
}

impl Home {
    pub fn item(self, index: usize) -> Place {
        let Place { row, column, .. } = self.first;
        Place { row: row + (index / self.width) as u32, column: column + (index % self.width) as u16, ..self.first }
    }
}

/// If all `length` items of `key` fill a block of the table from this cell on, and nothing else does, its width.
pub fn block_width(table: &Table, key: &str, length: usize, (row, column): (usize, usize)) -> Option<usize> {
    let holds = |row: usize, column: usize, item: usize| {
        let cell = table.rows.get(row).and_then(|cells| cells.get(column));
        matches!(cell, Some(Cell::Value { key: held, index }) if held == key && index.unwrap_or(0) == item)
    };
    let width = (0..length).take_while(|item| holds(row, column + item, *item)).count().max(1);
    let is_empty = |row: usize, column: usize| {
        table.rows.get(row).and_then(|cells| cells.get(column)).is_none_or(|cell| *cell == Cell::Empty)
    };
    let is_right = |item: usize| {
        let (row, column) = (row + item / width, column + item % width);
        if item < length { holds(row, column, item) } else { is_empty(row, column) }
    };
    (0..length.next_multiple_of(width)).all(is_right).then_some(width)
}

/// A name that Excel takes for a sheet, that needs no escapes in a formula, and that no earlier sheet has.
pub fn sheet_name(wanted: &str, earlier: &[&str]) -> String {
    let allowed = |letter: char| letter.len_utf16() == 1 && (letter.is_alphanumeric() || " .,-’".contains(letter));
    let wanted: String =
        wanted.chars().map(|letter| if allowed(letter) { letter } else { ' ' }).take(LONGEST_NAME).collect();
    let is_free = |name: &String| {
        let mut taken = earlier.iter().copied().chain(["", "History"]);
        !taken.any(|taken| taken.to_lowercase() == name.to_lowercase())
    };
    let numbered = (2..).map(|number| format!("{} {number}", wanted.trim()).trim().to_owned());
    [wanted.trim().to_owned()].into_iter().chain(numbered).find(is_free).unwrap_or_default()
}
