//! Draws a page of the walk: its title and key results, its form, and its log.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::marks::{is_solved, review};
use super::pages::{Page, Pages};
use super::{Walk, masking, sidebar, summary};
use crate::export::text::{Layout, Line, Overflow, Tone, width_of};
use crate::i18n::{Rich, msg};
use crate::log::{Block, Entry, Log, Section};
use crate::tui::screens::writing;
use crate::tui::session::Session;
use crate::tui::view::{Document, Surface, Voice, side_by_side};

/// Longer lines of prose are hard to read.
const WIDEST_PAGE: u16 = 110;
const MOST_HEADLINE_ROWS: usize = 2;
const LOWEST_CHART: u16 = 12;

/// A step's log as it was last laid out. Moving about does not lay it out again.
pub struct DrawnLog {
    log: Arc<Log>,
    shape: (Voice, u16, u16, usize),
    document: Document,
    pub last_part: usize,
}

/// A section opens with what is wrong with its fields, which a form has already said beside them.
pub fn after_field_remarks(section: &Section) -> &[Entry] {
    let remarks = section.fields.iter().flat_map(|field| field.problem.iter().chain(&field.warning)).count();
    section.entries.get(remarks..).unwrap_or_default()
}

fn title(pages: &Pages<'_>, log: &Log, head: &mut Document) {
    let place = match pages.current() {
        Page::Step(_) => head.say(&msg!("walk-place", step = pages.here + 1, steps = log.sections.len())),
        Page::Essays | Page::Summary => String::new(),
    };
    let column = head.width.saturating_sub(width_of(&place));
    let mut text = head.sibling(column.saturating_sub(2));
    text.paragraph(&pages.current().title(head.voice.lang), Tone::Heading);
    head.append(text);
    let mut right = head.sibling(width_of(&place));
    right.lines.push(Line::of(place, Tone::Plain));
    head.place(right, 0, column);
}

/// The few results that sum a step up, which stay in sight while it scrolls and while its inputs change.
fn headlines(section: &Section, log: &Log, head: &mut Document) {
    let mut rows: Vec<Line> = Vec::new();
    for quantity in section.headlines.iter().filter_map(|key| log.quantities.get(key)) {
        let text = head.say(&Rich::join([quantity.symbol.clone().into(), quantity.amount(log.lang)], " = "));
        let start =
            rows.pop_if(|row| row.width() + 3 + width_of(&text) <= head.width).map(|row| row.with("   ", Tone::Plain));
        rows.extend(start.unwrap_or_default().hanging(&text, Tone::Strong, head.width));
    }
    head.lines.extend(rows.into_iter().take(MOST_HEADLINE_ROWS));
}

fn prose(id: &str, session: &Session, document: &mut Document) {
    if let Some(prose) = session.work().prose.get(id) {
        document.lines.push(Line::default());
        document.paragraph(&msg!("walk-own-text"), Tone::Heading);
        document.paragraph(&*prose.text, Tone::Plain);
        writing::pictures(prose, document);
    }
}

/// Puts the step's conclusion and its idea in the `room` that a wide window has under the form, as far as they fit.
fn fill(section: &Section, is_worked_out: bool, room: usize, document: &mut Document) {
    let conclusions = Rich::join(section.conclusions().filter(|_| is_worked_out).cloned(), "\n");
    let end = document.height() + room;
    for (heading, text) in [(msg!("walk-conclusion"), &conclusions), (msg!("walk-idea"), &section.help)] {
        let mut part = document.sibling(document.width);
        part.heading(&heading);
        part.paragraph(text, Tone::Plain);
        if !text.is_empty() && document.height() + part.height() < end {
            document.gap();
            document.append(part);
        }
    }
}

/// A long log also has its last conclusion before it, for the student who only presses Enter.
fn conclusion_first(section: &Section, layout: Layout<'_>, document: &mut Document) {
    let last = section.entries.iter().rfind(|entry| matches!(entry.block, Block::Conclusion(_)));
    document.lines.extend(layout.entries(last).lines);
    document.gap();
}

impl Walk {
    pub(super) fn draw(&mut self, surface: &mut Surface<'_>, session: &Session) {
        let Some(log) = session.log() else {
            let mut text = surface.document(surface.column().width);
            session.solver.fault().iter().for_each(|fault| text.paragraph(*fault, Tone::Bad));
            surface.top(surface.column(), &text);
            return;
        };
        let pages = Pages::new(log, &session.definition, session.work());
        let area = sidebar::draw(surface, &pages, session.work(), &self.marks, &mut self.sidebar_scroll);
        let is_split = matches!(pages.current(), Page::Step(_)) && side_by_side(area).is_some();
        let area = if is_split { area } else { Rect { width: area.width.min(WIDEST_PAGE), ..area } };
        let [mut head, mut page] = [(); 2].map(|()| surface.document(area.width));
        title(&pages, log, &mut head);
        match pages.current() {
            Page::Step(section) if is_solved(self.marks.of_step(pages.here)) => {
                headlines(section, log, &mut head);
            }
            Page::Step(_) => {}
            Page::Essays => self.on_page.essays.view(session, &mut page),
            Page::Summary => summary::write(log, session, &self.marks, &mut page),
        }
        head.gap();
        let area = surface.top(area, &head);
        match pages.current() {
            Page::Step(section) => self.step(section, pages.here, (log, session), area, surface),
            _ => surface.pane(area, &[&page], &mut self.on_page.scroll),
        }
    }

    fn step(
        &mut self,
        section: &Section,
        number: usize,
        (log, session): (&Arc<Log>, &Session),
        area: Rect,
        surface: &mut Surface<'_>,
    ) {
        let columns = side_by_side(area);
        let (left, mut right) = columns.unwrap_or((area, area));
        let (fields, marks) = (self.fields(Page::Step(section), session), self.marks.of_step(number));
        let on_page = &mut self.on_page;
        let has_focus = on_page.form.has_focus(&fields);
        let mut opening = surface.document(left.width);
        opening.paragraph(&section.purpose, Tone::Plain);
        opening.gap();
        on_page.form.view(&fields, &mut opening);
        opening.gap();
        let mut closing = surface.document(left.width);
        prose(&section.id, session, &mut closing);

        let mut masked = surface.document(right.width);
        let opens_with_chart = section.blocks().next().is_some_and(|block| matches!(block, Block::Chart(_)));
        // Such a chart is what the step is about, so it is made to fit on the first page.
        let first_page = right.height.saturating_sub(u16::try_from(opening.height()).unwrap_or(u16::MAX));
        let is_fitted = opens_with_chart && columns.is_none() && first_page >= LOWEST_CHART;
        let height = if is_fitted { first_page } else { right.height };
        let shape = (surface.voice, right.width, height, on_page.part);
        let layout = masked.layout(log, height, Overflow::Scroll(on_page.part));
        let (asked, is_worked_out) = (on_page.exercise.asked(marks), is_solved(marks));
        let mut prompt = surface.document(right.width);
        match asked {
            Some(_) => on_page.exercise.view(marks, log, !has_focus, &mut prompt),
            None if marks.is_empty() => {}
            None => review(marks, &mut prompt),
        }
        right = surface.bottom(right, &prompt);
        let worked = if !is_worked_out {
            masking::write(section, marks, asked, layout, &mut masked);
            &masked
        } else {
            on_page.drawn.take_if(|drawn| !Arc::ptr_eq(&drawn.log, log) || drawn.shape != shape);
            let drawn = on_page.drawn.get_or_insert_with(|| {
                let lines = layout.entries(after_field_remarks(section));
                let document = Document { lines: lines.lines, figures: lines.figures, ..masked };
                DrawnLog { log: Arc::clone(log), shape, document, last_part: lines.last_part }
            });
            &drawn.document
        };
        if columns.is_some() {
            let room = usize::from(left.height).saturating_sub(opening.height() + closing.height());
            fill(section, is_worked_out, room, &mut opening);
            surface.divider(Rect { x: right.x - 2, width: 1, ..area });
            surface.pane(left, &[&opening, &closing], &mut on_page.form_scroll);
            surface.pane(right, &[worked], &mut on_page.scroll);
        } else {
            if is_worked_out && !is_fitted && worked.height() > 2 * usize::from(right.height) {
                conclusion_first(section, layout, &mut opening);
            }
            surface.pane(right, &[&opening, worked, &closing], &mut on_page.scroll);
        }
    }
}
