//! A table of text and numbers as a spreadsheet of one sheet.

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::cells::cut;
use crate::i18n::{Problem, printable};

#[derive(Clone, Debug, PartialEq)]
pub enum PlainCell {
    Empty,
    /// Never a formula, whatever it starts with.
    Text(String),
    Number(f64),
}

/// The header is the first row, and stays in view. `title` names the sheet, as far as a sheet's name allows.
pub fn table_xlsx(title: &str, header: &[String], rows: &[Vec<PlainCell>]) -> Result<Vec<u8>, Problem> {
    build(title, header, rows).map_err(super::refusal)
}

fn build(title: &str, header: &[String], rows: &[Vec<PlainCell>]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.set_name(super::place::sheet_name(title, &[]))?.set_freeze_panes(1, 1)?;
    let bold = Format::new().set_bold();
    for (heading, column) in header.iter().zip(0..=u16::MAX) {
        sheet.write_string_with_format(0, column, cut(&printable(heading)), &bold)?;
    }
    for (cells, row) in rows.iter().zip(1..) {
        for (cell, column) in cells.iter().zip(0..=u16::MAX) {
            match cell {
                PlainCell::Text(text) => sheet.write_string(row, column, cut(&printable(text))).map(drop)?,
                PlainCell::Number(number) if number.is_finite() => {
                    sheet.write_number(row, column, *number).map(drop)?
                }
                PlainCell::Number(_) | PlainCell::Empty => {}
            }
        }
    }
    sheet.set_autofit_max_width(400).autofit();
    workbook.save_to_buffer()
}
