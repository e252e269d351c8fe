//! An input that is a table. Each of its columns becomes a list, or a column of words.

use super::Sheet;
use super::spec::{InputKind, InputSpec, TableSpec};
use crate::formula::MAX_ITEMS;
use crate::i18n::{Msg, Problem, Rich, msg};
use crate::input;
use crate::log::{Block, FieldKind, Origin};
use crate::steps::{Def, Halt};

/// The cells of a row. They have semicolons between them, or tabs if they were pasted from a spreadsheet; in a grid of
/// numbers alone, spaces do too.
fn cells(row: &str, is_numeric: bool) -> Vec<&str> {
    match ['\t', ';'].into_iter().find(|separator| row.contains(*separator)) {
        Some(separator) => row.split(separator).map(str::trim).collect(),
        None if is_numeric => row.split_whitespace().collect(),
        None => vec![row.trim()],
    }
}

fn cell<'t>(row: &[&'t str], column: usize) -> &'t str {
    row.get(column).copied().unwrap_or_default()
}

impl<'r> Sheet<'_, 'r, '_> {
    /// Whether the grid has any row.
    pub(super) fn read_grid(&mut self, grid: &'r InputSpec, def: &Def) -> Result<bool, Halt> {
        let columns: Vec<Rich> = grid.columns.keys().map(|name| self.column_heading(name, true)).collect();
        let labels = grid.rows.iter().map(|label| self.cx.rich(&label.into())).collect();
        let text = self.cx.ask(def, FieldKind::Grid { columns: columns.clone(), rows: labels }).unwrap_or_default();
        let is_numeric = grid.columns.values().all(|column| column.kind() == InputKind::Number);
        let rows = text.lines().map(|row| cells(row, is_numeric)).filter(|row| row.iter().any(|cell| !cell.is_empty()));
        let rows: Vec<Vec<&str>> = rows.take(MAX_ITEMS + 1).collect();
        if rows.is_empty() {
            return Ok(false);
        }
        check_shape(grid, &rows).map_err(|problem| self.cx.reject(&def.name, problem))?;
        for (position, ((name, column), heading)) in grid.columns.iter().zip(&columns).enumerate() {
            if column.kind() != InputKind::Number {
                self.known.words.insert(name, rows.iter().map(|row| Rich::plain(cell(row, position))).collect());
                continue;
            }
            let numbers = rows.iter().enumerate().map(|(index, row)| {
                number(cell(row, position), column).map_err(|problem| {
                    msg!("sheet-grid-cell", row = index + 1, column = heading, cause = problem.rich(self.cx.lang()))
                })
            });
            let numbers =
                numbers.collect::<Result<Vec<f64>, Msg>>().map_err(|cause| self.cx.reject(&def.name, cause))?;
            self.cx.define(&column.look(name).def(self.cx.lang()), numbers.clone(), Origin::Given);
            self.known.set(name, numbers);
        }
        if grid.show != Some(false) {
            let table = TableSpec {
                title: grid.label.clone().unwrap_or_default(),
                columns: grid.columns.keys().cloned().collect(),
                corner: None,
                rows: grid.rows.clone(),
                edges: None,
                totals: Default::default(),
            };
            self.given.extend(self.table(&table, 0).ok().map(Block::Table));
        }
        Ok(true)
    }
}

fn number(cell: &str, column: &InputSpec) -> Result<f64, Problem> {
    if cell.is_empty() {
        return Err(msg!("sheet-grid-empty-cell").into());
    }
    column.range()?.check(input::number(cell)?)
}

fn check_shape(grid: &InputSpec, rows: &[Vec<&str>]) -> Result<(), Msg> {
    let is_too_wide = |row: &Vec<&str>| row.iter().skip(grid.columns.len()).any(|cell| !cell.is_empty());
    if rows.len() > MAX_ITEMS {
        Err(msg!("sheet-list-too-long", limit = MAX_ITEMS))
    } else if !grid.rows.is_empty() && rows.len() != grid.rows.len() {
        Err(msg!("sheet-grid-rows", found = rows.len(), wanted = grid.rows.len()))
    } else if let Some(index) = rows.iter().position(is_too_wide) {
        Err(msg!("sheet-grid-row-too-wide", row = index + 1, wanted = grid.columns.len()))
    } else {
        Ok(())
    }
}
