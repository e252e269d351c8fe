//! An estimate of the room that items take on the page. It follows the styles of the DOCX,
//! whose contents must have page numbers before a word processor has laid it out.

use super::page::{FONT_SIZE, TEXT_HEIGHT, TEXT_WIDTH};
use super::{Grid, Heading, Item, Look, Report};
use crate::export::math;
use crate::export::runs::line_count;
use crate::formula::Math;
use crate::i18n::Rich;

const INDENT: f64 = 35.45;
/// A single line, in ems.
const LINE: f64 = 1.15;
/// The line between two rows of a table.
const RULE: f64 = 0.5;
/// Their widths against plain type.
const BOLD: f64 = 1.06;
const BOLD_CAPITALS: f64 = 1.42;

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

/// An item's slices, and the space that it wants above and below. Of two spaces that meet, the larger counts.
struct Extent {
    above: f64,
    slices: Vec<Slice>,
    below: f64,
}

impl Item {
    #[cfg(feature = "pdf")]
    pub fn height(&self, spacing: f64) -> f64 {
        let extent = self.extent(spacing);
        extent.above + extent.slices.iter().map(|slice| slice.height).sum::<f64>() + extent.below
    }

    fn extent(&self, spacing: f64) -> Extent {
        let lines = |text: &Rich, size: f64, indent: f64| line_count(text, TEXT_WIDTH / size, indent / size);
        let single = |text: &Rich, widening: f64, indent: f64| {
            lines(text, FONT_SIZE * widening, indent) as f64 * FONT_SIZE * LINE
        };
        let slice = |height: f64, sticks: bool| Slice { height, sticks };
        let (above, slices, below) = match self {
            Self::Heading(heading) => {
                let (widening, indent) = if heading.level == 1 { (BOLD_CAPITALS, 0.0) } else { (BOLD, INDENT) };
                (14.0, vec![slice(single(&heading.text(), widening, indent), true)], 10.0)
            }
            Self::Paragraph(Look::Subheading, text) => (8.0, vec![slice(single(text, BOLD, INDENT), true)], 6.0),
            Self::Paragraph(look, text) => {
                let (size, spacing, below) =
                    if *look == Look::Note { (12.0, 1.0, 6.0) } else { (FONT_SIZE, spacing, 0.0) };
                let marker = if matches!(look, Look::Dash | Look::Finding(_) | Look::Source(_)) { 12.0 } else { 0.0 };
                let count = lines(text, size, INDENT + marker);
                // No line is left alone at the foot or the head of a page.
                let sticks =
                    |line: usize| *look == Look::Lead || (line + 1 < count && (line == 0 || line + 2 == count));
                (0.0, (0..count).map(|line| slice(size * LINE * spacing, sticks(line))).collect(), below)
            }
            Self::Mention(mention) => return Self::Paragraph(Look::Body, mention.text()).extent(spacing),
            Self::Formula { math, .. } => (0.0, vec![slice(formula_height(math), false)], 0.0),
            Self::Table { caption, grid } => {
                let header = (!grid.header.is_empty()).then(|| slice(row_height(grid, &grid.header) + RULE, true));
                let rows = grid
                    .rows
                    .iter()
                    .enumerate()
                    .map(|(place, row)| slice(row_height(grid, row) + RULE, grid.sticks(place)));
                let caption = slice(single(&caption.text(), 1.0, 0.0) + 4.0, true);
                (8.0, [caption].into_iter().chain(header).chain(rows).chain([slice(10.0, false)]).collect(), 0.0)
            }
            Self::Figure { caption, size, .. } => {
                (8.0, vec![slice(size.1 + 4.0 + single(&caption.text(), 1.0, 0.0), false)], 12.0)
            }
        };
        Extent { above, slices, below }
    }
}

/// Pages being filled.
#[derive(Default)]
struct Flow {
    page: usize,
    filled: f64,
    /// What sticks together so far: the space before it, its height, and the headings in it.
    gap: f64,
    held: f64,
    held_headings: usize,
    heading_pages: Vec<usize>,
}

impl Flow {
    fn space(&mut self, space: f64) {
        *(if self.held > 0.0 { &mut self.held } else { &mut self.gap }) += space;
    }

    fn settle(&mut self) {
        if self.filled > 0.0 && self.filled + self.gap + self.held > TEXT_HEIGHT {
            (self.page, self.filled) = (self.page + 1, 0.0);
        }
        self.heading_pages.extend(std::iter::repeat_n(self.page, self.held_headings));
        self.filled += self.held + if self.filled > 0.0 { self.gap } else { 0.0 };
        while self.filled > TEXT_HEIGHT {
            (self.page, self.filled) = (self.page + 1, self.filled - TEXT_HEIGHT);
        }
        (self.gap, self.held, self.held_headings) = (0.0, 0.0, 0);
    }
}

impl Report {
    /// The page of each heading, counted from the title page.
    pub fn heading_pages(&self) -> Vec<usize> {
        let entry = |heading: &Heading| line_count(&heading.text(), (TEXT_WIDTH - 30.0) / FONT_SIZE, 0.0) as f64;
        let contents: f64 = self.headings().map(|heading| entry(heading) * FONT_SIZE * LINE + 4.0).sum();
        let mut flow = Flow { page: 1 + ((contents + 26.0) / TEXT_HEIGHT).ceil() as usize, ..Flow::default() };
        let mut below: f64 = 0.0;
        for item in &self.items {
            if let Item::Heading(heading) = item {
                if heading.opens_page {
                    flow.settle();
                    (flow.page, flow.filled) = (flow.page + 1, 0.0);
                }
                flow.held_headings += 1;
            }
            let extent = item.extent(self.spacing);
            flow.space(below.max(extent.above));
            for slice in extent.slices {
                flow.held += slice.height;
                if !slice.sticks {
                    flow.settle();
                }
            }
            below = extent.below;
        }
        flow.settle();
        flow.heading_pages
    }
}
