//! From a text to its table.

use super::CELLS_PER_REPORT;
use super::cut::{cut, lines, unpunctuated, unquoted};
use super::delimiter::detect;
use crate::i18n::msg;
use crate::input::limits::{MAX_BYTES, MAX_LEADING_TEXTS, MAX_LINES, too_many_values};
use crate::input::list::offset;
use crate::input::table::Table;
use crate::input::{Options, Unread};
use crate::reliability::Progress;

/// All cells are cut before any is looked into, so that a text past a limit is refused quickly whatever it holds.
pub fn split<'t>(text: &'t str, options: &Options, progress: &Progress) -> Result<Table<'t>, Unread> {
    // Decoding can make a file's text three times its size.
    if text.len() > 3 * MAX_BYTES {
        return Err(msg!("input-too-large").into());
    }
    let delimiter = detect(text, options)?;
    let mut table = Table::over(text, delimiter);
    let mut cells = Vec::new();
    for (index, line) in lines(text).enumerate() {
        if index % CELLS_PER_REPORT == 0 {
            progress.report(0.25 * offset(text, line) as f64 / text.len() as f64)?;
        }
        cut(line, delimiter, &mut cells);
        if cells.len() > MAX_LINES {
            return Err(too_many_values().into());
        }
        for (column, cell) in cells.iter().enumerate() {
            table.push_slice(index + 1, column, unquoted(cell))?;
        }
    }
    classify(&mut table, progress)?;
    Ok(table)
}

fn classify(table: &mut Table<'_>, progress: &Progress) -> Result<(), Unread> {
    let (count, mut figures) = (table.cell_count(), 0);
    for start in (0..count).step_by(CELLS_PER_REPORT) {
        if figures == 0 && start > MAX_LEADING_TEXTS {
            return Err(msg!("input-opens-without-numbers").into());
        }
        progress.report(0.25 + 0.25 * start as f64 / count as f64)?;
        figures += table.classify(start..start + CELLS_PER_REPORT, unpunctuated);
    }
    Ok(())
}
