//! Puts documents on the terminal's cells: as they are, in a pane that scrolls, or in a dialog.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Modifier;
use ratatui::widgets::{Block, BorderType, Widget};

use super::{Document, Locale, Scroll, Words, clipped, theme};
use crate::export::text::{Glyphs, Line, Tone};
use crate::i18n::msg;
use crate::tui::input::Target;
use crate::tui::keys::Command;

const READING_WIDTH: u16 = 100;
/// From this width, inputs stand beside their results and not above them.
const TWO_COLUMNS: u16 = 130;

/// The left and the right column of `area`, if it has room for two.
pub fn side_by_side(area: Rect) -> Option<(Rect, Rect)> {
    let left = (area.width / 5 * 2).clamp(58, 76);
    let right = Rect { x: area.x + left + 5, width: area.width.saturating_sub(left + 5).min(130), ..area };
    (area.width >= TWO_COLUMNS).then_some((Rect { width: left, ..area }, right))
}

/// What the last frame has under the mouse.
#[derive(Default)]
pub struct Hits(Vec<(Rect, Target)>);

impl Hits {
    /// The topmost target at a cell, and the cell's column within it.
    pub fn at(&self, column: u16, row: u16) -> Option<(Target, usize)> {
        let hit = self.0.iter().rev().find(|(area, _)| area.contains(Position::new(column, row)));
        hit.map(|(area, target)| (*target, usize::from(column - area.x)))
    }
}

/// The parts of a dialog. Only its body scrolls.
pub struct Dialog {
    pub head: Document,
    pub body: Document,
    pub foot: Document,
}

pub struct Surface<'a> {
    buffer: &'a mut Buffer,
    /// What is left for the screens.
    pub area: Rect,
    pub locale: Locale,
    has_colour: bool,
    hits: Hits,
    cursor: Option<Position>,
}

fn cells(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

impl<'a> Surface<'a> {
    pub fn new(buffer: &'a mut Buffer, locale: Locale, has_colour: bool) -> Self {
        Self { area: buffer.area, buffer, locale, has_colour, hits: Hits::default(), cursor: None }
    }

    pub fn whole(&self) -> Rect {
        self.buffer.area
    }

    /// The middle of the area, as wide as is good to read.
    pub fn column(&self) -> Rect {
        let width = self.area.width.saturating_sub(6).min(READING_WIDTH);
        Rect { x: (self.area.width - width) / 2, width, ..self.area }
    }

    pub fn document(&self, width: u16) -> Document {
        Document::new(self.locale, width.into())
    }

    fn line(&mut self, area: Rect, row: usize, line: &Line) {
        let area = area.intersection(self.buffer.area);
        let (mut x, y) = (area.x, area.y.saturating_add(cells(row)));
        for piece in line.0.iter().filter(|_| y < area.bottom()) {
            let style = theme::style_of(piece, self.has_colour);
            x = self.buffer.set_stringn(x, y, &piece.text, area.right().saturating_sub(x).into(), style).0;
        }
    }

    /// Draws `document` at the top of `area`, and gives the rest of the area.
    pub fn top(&mut self, area: Rect, document: &Document) -> Rect {
        self.rows(area, document, 0);
        let used = cells(document.height()).min(area.height);
        Rect { y: area.y + used, height: area.height - used, ..area }
    }

    /// Draws `document` at the bottom of `area`, on half of it at the most, and gives the rest of the area.
    pub fn bottom(&mut self, area: Rect, document: &Document) -> Rect {
        let used = cells(document.height()).min(area.height.div_ceil(2));
        self.rows(Rect { y: area.bottom() - used, height: used, ..area }, document, 0);
        Rect { height: area.height - used, ..area }
    }

    /// Draws as much of `document`, from its row `first`, as `area` holds.
    fn rows(&mut self, area: Rect, document: &Document, first: usize) {
        let shown = first..first + usize::from(area.height);
        for (row, line) in document.lines.iter().skip(first).take(shown.len()).enumerate() {
            self.line(area, row, line);
        }
        for link in document.links.iter().filter(|link| link.rows.start < shown.end && link.rows.end > first) {
            let rows = link.rows.start.max(first)..link.rows.end.min(shown.end);
            let (x, y) = (area.x.saturating_add(cells(link.columns.start)), area.y + cells(rows.start - first));
            self.hits.0.push((Rect::new(x, y, cells(link.columns.len()), cells(rows.len())), link.target));
        }
        if let Some((column, row)) = document.cursor.filter(|(_, row)| shown.contains(row)) {
            self.cursor = Some(Position::new(area.x.saturating_add(cells(column)), area.y + cells(row - first)));
        }
    }

    /// Shows `document`. If it overflows, a bar right of `area` and its last row say so.
    pub fn pane(&mut self, area: Rect, document: &Document, scroll: &mut Scroll) {
        let (total, height) = (document.height(), usize::from(area.height));
        // A focus that is taller than the pane gives way to the cursor within it.
        let fitting = document.focus.clone().filter(|rows| rows.len() < height);
        let focus = fitting.or(document.cursor.map(|(_, row)| row..row + 1)).or(document.focus.clone());
        let top = scroll.settle(total, height, focus);
        let below = total.saturating_sub(top + height);
        let mut rest = area;
        if below > 0 && height > 2 {
            let mut more = self.document(area.width);
            more.spread(Line::default(), Line::of(more.say(&msg!("screen-more", rows = below + 1)), Tone::Accent));
            more.link_from(0, Target::Command(Command::PageDown), false);
            rest = self.bottom(area, &more);
        }
        self.rows(rest, document, top);
        if total > height {
            let length = (height * height / total).max(1);
            let start = (top * height.saturating_sub(length)).div_ceil(total - height);
            let bar = Rect { x: area.right() + 1, width: 1, ..area };
            (start..start + length).for_each(|row| self.line(bar, row, &Line::of("▌", Tone::Faint)));
        }
    }

    /// Shows as much of `list` as fits around its focus, with arrows where it is cut.
    pub fn list(&mut self, area: Rect, list: &Document, scroll: &mut Scroll) {
        let (height, focus) = (usize::from(area.height), list.focus.clone());
        let top = scroll.settle(list.height(), height, focus.map(|rows| rows.start.saturating_sub(1)..rows.end));
        self.rows(area, list, top);
        for (is_cut, row, arrow) in
            [(top > 0, 0, "  ↑"), (top + height < list.height(), height.saturating_sub(1), "  ↓")]
        {
            if is_cut {
                self.line(area, row, &Line::of(arrow, Tone::Faint).padded(list.width));
            }
        }
    }

    /// An upright line in the first column of `area`.
    pub fn divider(&mut self, area: Rect) {
        (0..area.height.into()).for_each(|row| self.line(area, row, &Line::of("│", Tone::Faint)));
    }

    /// An empty dialog with text up to `width` columns wide.
    pub fn dialog(&self, width: u16) -> Dialog {
        let document = self.document(width.min(self.area.width.saturating_sub(8)));
        Dialog { head: document.clone(), body: document.clone(), foot: document }
    }

    /// Shows `dialog` in the middle. One that `is_tall` takes the same room whatever it holds.
    pub fn show(&mut self, title: &impl Words, dialog: &Dialog, is_tall: bool, scroll: &mut Scroll) {
        let Dialog { head, body, foot } = dialog;
        let wanted = if is_tall { 30 } else { cells(head.height() + body.height() + foot.height() + 4) };
        let (width, height) = (cells(body.width + 6).min(self.area.width), wanted.min(self.area.height));
        let (x, y) = (self.area.x + (self.area.width - width) / 2, self.area.y + (self.area.height - height) / 3);
        let frame = Rect::new(x, y, width, height);
        let border = theme::style(Tone::Accent, self.has_colour);
        Block::bordered().border_type(BorderType::Rounded).border_style(border).render(frame, self.buffer);
        let title = clipped(Line::of(format!(" {} ", self.locale.say(title)), Tone::Heading), body.width);
        self.line(frame.inner(Margin::new(2, 0)), 0, &title);
        let inside = frame.inner(Margin::new(3, if wanted > height { 1 } else { 2 }));
        let inside = self.top(inside, head);
        let inside = self.bottom(inside, foot);
        self.pane(inside, body, scroll);
    }

    pub fn finish(self) -> (Hits, Option<Position>) {
        for cell in &mut self.buffer.content {
            // Borders and the text in editors have not been through the locale.
            if self.locale.glyphs == Glyphs::Basic && !cell.symbol().is_ascii() {
                let basic = Glyphs::Basic.text(cell.symbol().to_owned());
                // One cell has room for an index, but not for its mark too.
                cell.set_char(basic.trim_start_matches(['^', '_']).chars().next().unwrap_or(' '));
            }
            // A blank looks the same in every tone but one, and is not worth the bytes of a change of style.
            if cell.symbol() == " " && !cell.modifier.contains(Modifier::REVERSED) {
                cell.reset();
            }
        }
        (self.hits, self.cursor)
    }
}
