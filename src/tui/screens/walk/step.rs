//! Draws the body of a step: its purpose and form, its log, and the student's own text. A wide window has the log
//! beside the rest.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::marks::{is_solved, review};
use super::{OnPage, masking};
use crate::export::text::{Line, Overflow, Tone};
use crate::i18n::{Rich, msg};
use crate::log::{Block, Entry, Field, Log, Role, Section};
use crate::tui::screens::writing;
use crate::tui::session::Session;
use crate::tui::view::{Document, Locale, Surface, side_by_side};
use crate::workbook::practice::Mark;

const LOWEST_CHART: u16 = 12;

pub struct Step<'a> {
    pub section: &'a Section,
    pub log: &'a Arc<Log>,
    pub session: &'a Session,
    pub fields: Vec<Field>,
    pub marks: &'a [Mark],
}

/// All that the layout of a log depends on.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Shape {
    locale: Locale,
    width: u16,
    /// Of the room that a chart must fit.
    height: u16,
    part: usize,
}

/// A step's log as it was last laid out. Moving about does not lay it out again.
pub struct DrawnLog {
    log: Arc<Log>,
    shape: Shape,
    document: Document,
    pub last_part: usize,
}

/// A section opens with what is wrong with its fields, which a form has already said beside them.
pub fn after_field_remarks(section: &Section) -> &[Entry] {
    let remarks = section.fields.iter().flat_map(|field| field.problem.iter().chain(&field.warning)).count();
    section.entries.get(remarks..).unwrap_or_default()
}

impl Step<'_> {
    pub(super) fn draw(&self, on_page: &mut OnPage, area: Rect, surface: &mut Surface<'_>) {
        let columns = side_by_side(area);
        let (left, right) = columns.unwrap_or((area, area));
        let mut opening = self.opening(on_page, surface.document(left.width));
        let closing = self.own_text(surface.document(left.width));

        // A chart that opens the log is what the step is about, so it is made to fit on the first page.
        let opens_with_chart = matches!(self.section.blocks().next(), Some(Block::Chart(_)));
        let first_page = right.height.saturating_sub(u16::try_from(opening.height()).unwrap_or(u16::MAX));
        let is_fitted = opens_with_chart && columns.is_none() && first_page >= LOWEST_CHART;
        let height = if is_fitted { first_page } else { right.height };
        let shape = Shape { locale: surface.locale, width: right.width, height, part: on_page.part };

        let right = surface.bottom(right, &self.prompt(on_page, surface.document(right.width)));
        let masked = (!is_solved(self.marks)).then(|| self.masked(on_page.exercise.asked(self.marks), shape));
        let worked = masked.as_ref().unwrap_or_else(|| self.laid_out(&mut on_page.drawn, shape));
        if columns.is_some() {
            self.fill(usize::from(left.height).saturating_sub(closing.height()), &mut opening);
            surface.divider(Rect { x: right.x - 2, width: 1, ..area });
            surface.pane(left, &[&opening, &closing], &mut on_page.form_scroll);
            surface.pane(right, &[worked], &mut on_page.scroll);
        } else {
            if masked.is_none() && !is_fitted && worked.height() > 2 * usize::from(right.height) {
                self.conclusion_first(&mut opening);
            }
            surface.pane(right, &[&opening, worked, &closing], &mut on_page.scroll);
        }
    }

    fn opening(&self, on_page: &OnPage, mut document: Document) -> Document {
        document.paragraph(&self.section.purpose, Tone::Plain);
        document.gap();
        on_page.form.view(&self.fields, &mut document);
        document.gap();
        document
    }

    fn own_text(&self, mut document: Document) -> Document {
        if let Some(prose) = self.session.work().prose.get(&self.section.id) {
            document.lines.push(Line::default());
            document.paragraph(&msg!("walk-own-text"), Tone::Heading);
            document.paragraph(&*prose.text, Tone::Plain);
            writing::pictures(prose, &mut document);
        }
        document
    }

    /// In practice, the task that is asked, or how the step went.
    fn prompt(&self, on_page: &OnPage, mut document: Document) -> Document {
        match on_page.exercise.asked(self.marks) {
            Some(_) => {
                on_page.exercise.view(self.marks, self.log, !on_page.form.has_focus(&self.fields), &mut document)
            }
            None if self.marks.is_empty() => {}
            None => review(self.marks, &mut document),
        }
        document
    }

    fn masked(&self, asked: Option<&Mark>, shape: Shape) -> Document {
        let mut document = Document::new(shape.locale, shape.width.into());
        let layout = document.layout(self.log, shape.height, Overflow::Scroll(shape.part));
        masking::write(self.section, self.marks, asked, layout, &mut document);
        document
    }

    fn laid_out<'d>(&self, drawn: &'d mut Option<DrawnLog>, shape: Shape) -> &'d Document {
        drawn.take_if(|drawn| !Arc::ptr_eq(&drawn.log, self.log) || drawn.shape != shape);
        let lay_out = || {
            let empty = Document::new(shape.locale, shape.width.into());
            let layout = empty.layout(self.log, shape.height, Overflow::Scroll(shape.part));
            let lines = layout.entries(after_field_remarks(self.section));
            let document = Document { lines: lines.lines, figures: lines.figures, ..empty };
            DrawnLog { log: Arc::clone(self.log), shape, document, last_part: lines.last_part }
        };
        &drawn.get_or_insert_with(lay_out).document
    }

    /// Puts the step's conclusion and its idea under the form, as far as they fit in `height` rows with it.
    fn fill(&self, height: usize, document: &mut Document) {
        let conclusions = Rich::join(self.section.conclusions().filter(|_| is_solved(self.marks)).cloned(), "\n");
        for (heading, text) in [(msg!("walk-conclusion"), &conclusions), (msg!("walk-idea"), &self.section.help)] {
            let mut part = document.sibling(document.width);
            part.heading(&heading);
            part.paragraph(text, Tone::Plain);
            if !text.is_empty() && document.height() + part.height() < height {
                document.gap();
                document.append(part);
            }
        }
    }

    /// A long log also has its last conclusion before it, for the student who only presses Enter. Advice that opens
    /// the log is more urgent, and keeps its place.
    fn conclusion_first(&self, document: &mut Document) {
        let entries = after_field_remarks(self.section);
        if entries.first().is_some_and(|first| first.role != Role::Advice) {
            let last = entries.iter().rfind(|entry| matches!(entry.block, Block::Conclusion(_)));
            document.lines.extend(document.layout(self.log, 0, Overflow::Split).entries(last).lines);
            document.gap();
        }
    }
}
