//! Lines of a fixed width, with the places that can be clicked, the text cursor, and the rows to keep in sight.

use std::ops::Range;
use std::time::Duration;

use super::{Locale, Words};
use crate::export::text::{Layout, Line, Medium, Tone, width_of};
use crate::log::Log;
use crate::tui::input::Target;

const TALLEST_CHART: usize = 28;

#[derive(Clone, Debug)]
pub struct Link {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub target: Target,
}

#[derive(Clone, Debug)]
pub struct Document {
    pub locale: Locale,
    pub width: usize,
    pub lines: Vec<Line>,
    /// A later link lies over an earlier one.
    pub links: Vec<Link>,
    /// Column and row.
    pub cursor: Option<(usize, usize)>,
    pub focus: Option<Range<usize>>,
}

impl Document {
    pub fn new(locale: Locale, width: usize) -> Self {
        Self { locale, width, lines: Vec::new(), links: Vec::new(), cursor: None, focus: None }
    }

    /// An empty document in the same locale.
    pub fn sibling(&self, width: usize) -> Self {
        Self::new(self.locale, width)
    }

    pub fn height(&self) -> usize {
        self.lines.len()
    }

    pub fn say(&self, text: &(impl Words + ?Sized)) -> String {
        self.locale.say(text)
    }

    pub fn paragraph(&mut self, text: &(impl Words + ?Sized), tone: Tone) {
        self.signed("", tone, text, tone);
    }

    /// A paragraph that hangs from `sign`; nothing if the text is empty.
    pub fn signed(&mut self, sign: &str, sign_tone: Tone, text: &(impl Words + ?Sized), tone: Tone) {
        let text = self.say(text);
        if !text.is_empty() {
            self.lines.extend(Line::of(self.say(sign), sign_tone).hanging(&text, tone, self.width));
        }
    }

    /// One empty line after what is there.
    pub fn gap(&mut self) {
        if self.lines.last().is_some_and(|last| last.width() > 0) {
            self.lines.push(Line::default());
        }
    }

    pub fn heading(&mut self, text: &(impl Words + ?Sized)) {
        self.gap();
        self.paragraph(text, Tone::Heading);
    }

    /// How blocks of `log` are laid out here, with up to `chart_rows` rows for a chart.
    pub fn layout<'l>(&self, log: &'l Log, chart_rows: usize) -> Layout<'l> {
        Layout {
            log,
            width: self.width,
            glyphs: self.locale.glyphs,
            chart_rows: chart_rows.min(TALLEST_CHART),
            medium: Medium::Book,
        }
    }

    pub fn rule(&mut self) {
        self.lines.push(Line::of("─".repeat(self.width), Tone::Faint));
    }

    /// One line with `left` cut short if it would reach `right`.
    pub fn spread(&mut self, left: Line, right: Line) {
        let room = self.width.saturating_sub(right.width());
        let left = clipped(left, room.saturating_sub(if right.width() > 0 { 2 } else { 0 }));
        self.lines.push(left.padded(room).then(right));
    }

    /// Makes all from row `first` to here answer to a click, and keeps it in sight if it `is_focused`.
    pub fn link_from(&mut self, first: usize, target: Target, is_focused: bool) {
        let rows = first..self.height();
        if is_focused {
            self.focus = Some(rows.clone());
        }
        self.links.insert(0, Link { rows, columns: 0..self.width, target });
    }

    /// Makes `columns` of the last line answer to a click.
    pub fn link_last(&mut self, columns: Range<usize>, target: Target) {
        self.links.push(Link { rows: self.height().saturating_sub(1)..self.height(), columns, target });
    }

    /// The document as a field `width` columns wide. One pair of brackets holds all its rows.
    pub fn bracketed(self, width: usize, tone: Tone) -> Self {
        let mut field = self.sibling(width);
        field.lines.push(Line::of("[", tone));
        field.place(self, 0, 2);
        let last = field.lines.pop().unwrap_or_default();
        field.lines.push(last.padded(width.saturating_sub(1)).with("]", tone));
        field
    }

    pub fn append(&mut self, other: Self) {
        self.place(other, self.height(), 0);
    }

    /// Adds `other` with its top left corner at `row` and `column`, which is right of all in those rows.
    pub fn place(&mut self, other: Self, row: usize, column: usize) {
        let shifted = |range: Range<usize>, by: usize| range.start + by..range.end + by;
        self.lines.resize(self.height().max(row + other.height()), Line::default());
        for (line, added) in self.lines.iter_mut().skip(row).zip(other.lines) {
            *line = std::mem::take(line).padded(column).then(added);
        }
        self.links.extend(other.links.into_iter().map(|Link { rows, columns, target }| Link {
            rows: shifted(rows, row),
            columns: shifted(columns, column),
            target,
        }));
        self.cursor = other.cursor.map(|(x, y)| (x + column, y + row)).or(self.cursor);
        self.focus = other.focus.map(|rows| shifted(rows, row)).or(self.focus.take());
    }
}

/// `line` on one row of `width` columns, ending in an ellipsis if it had to be cut.
pub fn clipped(mut line: Line, width: usize) -> Line {
    for piece in &mut line.0 {
        piece.text = piece.text.replace(['\n', '\u{a0}'], " ");
    }
    if line.width() <= width {
        return line;
    }
    let mut kept = Line::default();
    let mut room = width.saturating_sub(1);
    for piece in &line.0 {
        for character in piece.text.chars().map(String::from) {
            let Some(left) = room.checked_sub(width_of(&character)) else { return kept.with("…", piece.tone) };
            kept.push_piece(&character, piece.tone, piece.is_index);
            room = left;
        }
    }
    kept
}

/// A bar of `width` cells that is filled to `share`. Work that reports no share has a block that wanders with `age`.
pub fn progress_bar(share: f64, age: Duration, width: usize) -> Line {
    let filled = ((share.clamp(0.0, 1.0) * width as f64).round() as usize).min(width);
    let (start, length) =
        if filled == 0 && !age.is_zero() { ((age.as_millis() / 100) as usize % width.max(1), 1) } else { (0, filled) };
    Line::of("░".repeat(start), Tone::Faint)
        .with("█".repeat(length), Tone::Accent)
        .with("░".repeat(width.saturating_sub(start + length)), Tone::Faint)
}
