//! Writing cells with their looks. Text is always written as a string, so it is never a formula.

use std::collections::BTreeMap;

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, FormatScript, Formula, Worksheet, XlsxError};

use crate::export::runs::{Level, Run, line_count, runs};
use crate::i18n::{Digits, Precision, Rich};

/// A row and a column, from zero.
pub type At = (u32, u16);

/// In digits of the default font, each about half an em.
const LABEL_WIDTH: f64 = 52.0;
const COLUMN_WIDTH: f64 = 14.0;
/// A paragraph runs over the labels' column and this many more.
const PARAGRAPH_COLUMNS: u16 = 6;
/// Rather less than a digit's width, so that a row is sooner too tall than too low.
const EMS_PER_DIGIT: f64 = 0.43;
const LINE_HEIGHT: f64 = 15.0;
const TALLEST_ROW: f64 = 409.0;
/// Excel's limit on the text of a cell, in UTF-16 units, is about twice this.
const MAX_CHARACTERS: usize = 16_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    Title,
    Heading,
    Paragraph,
    Label,
    Symbol,
    /// A unit or a formula in symbols, which may run over the cells to its right.
    Remark,
    Header,
    /// Text in a table.
    Entry,
    Value,
    /// A number that the student may change.
    Input,
    /// A number outside the chain of formulas: it follows no input, and changing it is of no use.
    Fixed,
}

impl Look {
    fn format(self) -> Format {
        let format = Format::new().set_align(FormatAlign::VerticalCenter);
        let boxed = format.clone().set_border(FormatBorder::Thin).set_border_color(0x00a6_a6a6);
        match self {
            Self::Title => format.set_bold().set_font_size(14),
            Self::Heading => format.set_bold(),
            Self::Paragraph | Self::Label => format.set_text_wrap(),
            Self::Symbol => format.set_align(FormatAlign::Right),
            Self::Remark => format.set_font_color(0x0059_5959).set_indent(1),
            Self::Header => boxed.set_text_wrap().set_align(FormatAlign::Center).set_background_color(0x00dd_e5f2),
            Self::Entry => boxed.set_text_wrap(),
            Self::Value => boxed,
            Self::Input => boxed.set_background_color(0x00ff_f2cc).set_font_color(0x0000_00c0),
            Self::Fixed => boxed.set_background_color(0x00e7_e6e6).set_italic(),
        }
    }
}

pub struct Cells {
    pub sheet: Worksheet,
    /// The lines of each row's tallest text, since a spreadsheet does not fit a merged cell by itself.
    lines: BTreeMap<u32, usize>,
    last_column: u16,
}

impl Cells {
    pub fn new(name: &str) -> Result<Self, XlsxError> {
        let mut sheet = Worksheet::new();
        sheet.set_name(name)?.set_screen_gridlines(false);
        Ok(Self { sheet, lines: BTreeMap::new(), last_column: PARAGRAPH_COLUMNS })
    }

    pub fn text(&mut self, (row, column): At, text: &Rich, look: Look) -> Result<(), XlsxError> {
        let format = look.format();
        let width = match look {
            Look::Paragraph => {
                self.sheet.merge_range(row, column, row, column + PARAGRAPH_COLUMNS, "", &format)?;
                LABEL_WIDTH + COLUMN_WIDTH * f64::from(PARAGRAPH_COLUMNS)
            }
            Look::Label | Look::Header | Look::Entry if column == 0 => LABEL_WIDTH,
            Look::Header | Look::Entry => COLUMN_WIDTH,
            _ => f64::MAX,
        };
        let lines = self.lines.entry(row).or_default();
        *lines = line_count(text, width * EMS_PER_DIGIT, 0.0).max(*lines);
        self.last_column = self.last_column.max(column);

        let mut runs = runs(text);
        runs.retain(|run| !run.text.is_empty());
        let is_plain = runs.iter().all(|run| run.level == Level::Base);
        if is_plain || runs.len() < 2 || runs.iter().map(|run| run.text.len()).sum::<usize>() > MAX_CHARACTERS {
            self.sheet.write_string_with_format(row, column, cut(&text.to_string()), &format)?;
        } else {
            let formats: Vec<Format> = runs.iter().map(|run| run_format(run, format.clone())).collect();
            let pieces: Vec<(&Format, &str)> = formats.iter().zip(runs.iter().map(|run| run.text.as_str())).collect();
            self.sheet.write_rich_string_with_format(row, column, &pieces, &format)?;
        }
        Ok(())
    }

    /// A number, or a `formula` with the number as its cached value.
    pub fn number(
        &mut self,
        (row, column): At,
        value: f64,
        precision: Precision,
        look: Look,
        formula: Option<&str>,
    ) -> Result<(), XlsxError> {
        let format = look.format().set_num_format(number_format(value, precision));
        self.last_column = self.last_column.max(column);
        match formula {
            Some(formula) => {
                let formula = Formula::new(formula).set_result(format!("{value:?}"));
                self.sheet.write_formula_with_format(row, column, formula, &format)
            }
            None if value.is_finite() => self.sheet.write_number_with_format(row, column, value, &format),
            None => self.sheet.write_blank(row, column, &format),
        }
        .map(drop)
    }

    pub fn finish(mut self) -> Result<Worksheet, XlsxError> {
        self.sheet.set_column_width(0, LABEL_WIDTH)?.set_column_range_width(1, self.last_column, COLUMN_WIDTH)?;
        for (row, lines) in self.lines.into_iter().filter(|(_, lines)| *lines > 1) {
            self.sheet.set_row_height(row, (lines as f64 * LINE_HEIGHT + 3.0).min(TALLEST_ROW))?;
        }
        Ok(self.sheet)
    }
}

/// `text`, as much of it as a cell holds.
pub fn cut(text: &str) -> String {
    text.chars().take(MAX_CHARACTERS).collect()
}

fn run_format(run: &Run, format: Format) -> Format {
    let format = if run.italic { format.set_italic() } else { format };
    match run.level {
        Level::Base => format,
        Level::Lowered => format.set_font_script(FormatScript::Subscript),
        Level::Raised => format.set_font_script(FormatScript::Superscript),
    }
}

/// The digits that the report shows. A value that happens to be round keeps room for the ones that a change may give it.
fn number_format(value: f64, precision: Precision) -> String {
    let digits = Digits::new(value, precision);
    let shown = digits.mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let decimals = |count: usize| if count == 0 { "0".to_owned() } else { format!("0.{}", "0".repeat(count.min(15))) };
    match precision {
        Precision::Exact => "General".to_owned(),
        Precision::Significant(_) if value.fract() == 0.0 && digits.exponent.is_none() => "General".to_owned(),
        _ if digits.exponent.is_some() => decimals(shown.max(3)) + "E+00",
        Precision::Significant(count) => {
            decimals(shown.max((f64::from(count) - 1.0 - value.abs().log10().floor()).max(0.0) as usize))
        }
        Precision::Decimals(_) => decimals(shown),
    }
}
