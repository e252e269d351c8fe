//! The A4 page in points, and an estimate of the room that items take on it. The estimate follows the styles of the
//! DOCX, whose contents must have page numbers before a word processor has laid it out.

use super::{Grid, Heading, Item, Look, Report};
use crate::export::math;
use crate::export::runs::line_count;
use crate::formula::Math;
use crate::i18n::Rich;

pub const TEXT_WIDTH: f64 = 481.9;
pub const TEXT_HEIGHT: f64 = 728.5;
pub const FONT_SIZE: f64 = 14.0;
/// The column of a formula's number.
pub const NUMBER_WIDTH: f64 = 48.0;

const INDENT: f64 = 35.45;
/// A single line, in ems.
const LINE: f64 = 1.15;

/// A stretch of the page that is never parted.
struct Slice {
    height: f64,
    /// It stays on the page of the next.
    sticks: bool,
}

/// The least height of a formula, with the space around it.
pub fn formula_height(math: &Math) -> f64 {
    let lines = math::lines(math);
    lines.iter().map(|line| math::height(line) * FONT_SIZE + 4.0).sum::<f64>() + 6.0
}

/// The least height of a table's row.
pub fn row_height(grid: &Grid, row: &[Rich]) -> f64 {
    let lines = |(cell, column): (&Rich, &super::grid::Column)| {
        line_count(cell, (column.width - 2.0 * Grid::PADDING) / grid.font_size, 0.0)
    };
    row.iter().zip(&grid.columns).map(lines).max().unwrap_or(1) as f64 * grid.font_size * LINE + 6.0
}

impl Item {
    #[cfg(feature = "pdf")]
    pub fn height(&self, spacing: f64) -> f64 {
        self.slices(spacing).iter().map(|slice| slice.height).sum()
    }

    fn slices(&self, spacing: f64) -> Vec<Slice> {
        let lines = |text: &Rich, size: f64, indent: f64| line_count(text, TEXT_WIDTH / size, indent / size);
        let single = |text: &Rich, indent: f64| lines(text, FONT_SIZE, indent) as f64 * FONT_SIZE * LINE;
        let slice = |height: f64, sticks: bool| Slice { height, sticks };
        match self {
            Self::Heading(heading) => {
                let above = if heading.opens_page { 0.0 } else { 14.0 };
                // Bold type is wider, and capitals are wider still.
                let widening = if heading.level == 1 { 1.4 } else { 1.07 };
                let count = lines(&heading.text(), FONT_SIZE * widening, INDENT);
                vec![slice(count as f64 * FONT_SIZE * LINE + above + 10.0, true)]
            }
            Self::Paragraph(Look::Subheading, text) => vec![slice(single(text, INDENT) + 14.0, true)],
            Self::Paragraph(look, text) => {
                let (size, spacing, around) =
                    if *look == Look::Note { (12.0, 1.0, 6.0) } else { (FONT_SIZE, spacing, 0.0) };
                let marker = if matches!(look, Look::Dash | Look::Finding(_) | Look::Source(_)) { 21.0 } else { 0.0 };
                let count = lines(text, size, INDENT + marker);
                // No line is left alone at the foot or the head of a page.
                let sticks =
                    |line: usize| *look == Look::Lead || (line + 1 < count && (line == 0 || line + 2 == count));
                let height = size * LINE * spacing + around / count as f64;
                (0..count).map(|line| slice(height, sticks(line))).collect()
            }
            Self::Formula { math, .. } => vec![slice(formula_height(math), false)],
            Self::Table { caption, grid } => {
                let count = grid.rows.len();
                let header = (!grid.header.is_empty()).then(|| slice(row_height(grid, &grid.header) + 0.5, true));
                let row = |(place, row): (usize, &Vec<Rich>)| {
                    slice(row_height(grid, row) + 0.5, place + 1 < count && (grid.is_short() || place == 0))
                };
                let rows = header.into_iter().chain(grid.rows.iter().enumerate().map(row));
                [slice(single(&caption.text(), 0.0) + 12.0, true)]
                    .into_iter()
                    .chain(rows)
                    .chain([slice(10.0, false)])
                    .collect()
            }
            Self::Figure { caption, size, .. } => vec![slice(size.1 + single(&caption.text(), 0.0) + 24.0, false)],
        }
    }
}

impl Report {
    /// The page of each heading, counted from the title page.
    pub fn heading_pages(&self) -> Vec<usize> {
        let entry = |heading: &Heading| line_count(&heading.text(), (TEXT_WIDTH - 60.0) / FONT_SIZE, 0.0) as f64;
        let contents: f64 = self.headings().map(|heading| entry(heading) * FONT_SIZE * LINE + 4.0).sum();
        let mut page = 1 + ((contents + 30.0) / TEXT_HEIGHT).ceil() as usize;
        let (mut pages, mut filled) = (Vec::new(), 0.0);
        // What sticks together so far, and the headings in it.
        let (mut held, mut held_headings) = (0.0, 0);
        for item in &self.items {
            if let Item::Heading(heading) = item {
                if heading.opens_page {
                    pages.extend(std::iter::repeat_n(page, std::mem::take(&mut held_headings)));
                    (page, filled, held) = (page + 1, 0.0, 0.0);
                }
                held_headings += 1;
            }
            for slice in item.slices(self.spacing) {
                held += slice.height;
                if !slice.sticks {
                    if filled > 0.0 && filled + held > TEXT_HEIGHT {
                        (page, filled) = (page + 1, 0.0);
                    }
                    pages.extend(std::iter::repeat_n(page, std::mem::take(&mut held_headings)));
                    filled += std::mem::take(&mut held);
                    page += (filled / TEXT_HEIGHT - 1e-9) as usize;
                    filled -= TEXT_HEIGHT * (filled / TEXT_HEIGHT - 1e-9).trunc();
                }
            }
        }
        pages.extend(std::iter::repeat_n(page, held_headings));
        pages
    }
}
