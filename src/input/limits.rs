//! How much data is taken. The catalogue's refusals state these figures.

use crate::i18n::{Msg, Problem, msg};

pub const MAX_VALUES: usize = 2_000_000;
/// The size of a file, and of a spreadsheet when unpacked.
pub const MAX_BYTES: usize = 100 * 1024 * 1024;
/// Filled cells, in all columns and sheets.
pub const MAX_CELLS: usize = 16_000_000;
/// Filled rows, or cells in one row: the values, and room for titles.
pub const MAX_LINES: usize = MAX_VALUES + 1000;
/// Cells of text before the first number. No titles are so long.
pub const MAX_LEADING_TEXTS: usize = 100_000;
/// In all the records' counts. More would leave too few digits for the differences of ln L.
const MAX_UNITS: f64 = 1e9;

pub fn check_units(units: f64) -> Result<(), Msg> {
    if units > MAX_UNITS { Err(msg!("records-too-many")) } else { Ok(()) }
}

pub fn too_many_values() -> Problem {
    msg!("input-too-many-values").into()
}
