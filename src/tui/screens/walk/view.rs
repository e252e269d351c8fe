//! Draws a page of the walk: the list of pages, the title and the key results, and then the page's own body.

use ratatui::layout::Rect;

use super::marks::is_solved;
use super::pages::{Page, Pages};
use super::step::Step;
use super::{Walk, sidebar, summary};
use crate::export::text::{Line, Tone, width_of};
use crate::i18n::{Rich, msg};
use crate::log::{Log, Section};
use crate::tui::session::Session;
use crate::tui::view::{Document, Surface, side_by_side};

/// Longer lines of prose are hard to read.
const WIDEST_PAGE: u16 = 110;
const MAX_HEADLINE_ROWS: usize = 2;

fn title(pages: &Pages<'_>, log: &Log, head: &mut Document) {
    let place = match pages.current() {
        Page::Step(_) => head.say(&msg!("walk-place", step = pages.here + 1, steps = log.sections.len())),
        Page::Essays | Page::Summary => String::new(),
    };
    let column = head.width.saturating_sub(width_of(&place));
    let mut text = head.sibling(column.saturating_sub(2));
    text.paragraph(&pages.current().title(head.locale.lang), Tone::Heading);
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
    head.lines.extend(rows.into_iter().take(MAX_HEADLINE_ROWS));
}

impl Walk {
    pub(super) fn draw(&mut self, surface: &mut Surface<'_>, session: &Session) {
        let Some(log) = session.log() else {
            let mut text = surface.document(surface.column().width);
            if let Some(fault) = session.solver.fault() {
                text.paragraph(fault, Tone::Bad);
            }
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
            Page::Step(section) => {
                let (fields, marks) = (self.fields(pages.current(), session), self.marks.of_step(pages.here));
                Step { section, log, session, fields, marks }.draw(&mut self.on_page, area, surface);
            }
            _ => surface.pane(area, &[&page], &mut self.on_page.scroll),
        }
    }
}
