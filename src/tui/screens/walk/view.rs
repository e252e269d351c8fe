//! Draws a page of the walk: the list of pages, the head, and then a card, a task of practice or the page's own text.

use ratatui::layout::Rect;

use super::dealt::{self, Dealt, GUTTER, WIDEST_PAGE};
use super::frame::{self, Foot};
use super::marks::score;
use super::pages::{Page, Pages};
use super::turning::is_seen;
use super::{Walk, details, masking, sidebar, summary};
use crate::export::text::{Line, Tone};
use crate::i18n::msg;
use crate::log::{Log, Section};
use crate::tui::input::Target;
use crate::tui::keys::Command;
use crate::tui::session::Session;
use crate::tui::view::{Document, Surface};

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
        let (list, area) = sidebar::split(surface.area, &pages, surface.locale);
        if let Some(list) = list {
            let mut scroll = self.sidebar_scroll;
            sidebar::draw(surface, list, self.place(&pages), session.work(), &self.marks, &mut scroll);
            self.sidebar_scroll = scroll;
        }
        match pages.current() {
            Page::Step(section) if self.cards().is_some() => self.draw_card(surface, area, section, log, session),
            Page::Step(_) => self.draw_task(surface, area, &pages, log, session),
            page => {
                let area = Rect { width: area.width.min(WIDEST_PAGE), ..area };
                let mut text = surface.document(area.width);
                let head = frame::titled(&page.title(log.lang), Line::default(), text.clone());
                match page {
                    Page::Essays => self.on_page.essays.view(session, &mut text),
                    _ => summary::write(log, session, &self.marks, &mut text),
                }
                let area = frame::draw_head(surface, area, &head);
                surface.pane(area, &text, &mut self.on_page.scroll);
            }
        }
    }

    fn draw_card(&mut self, surface: &mut Surface<'_>, area: Rect, section: &Section, log: &Log, session: &Session) {
        let Some(Dealt { deck, room, .. }) = &self.dealt else { return };
        let Some(card) = deck.cards().get(self.card) else { return };
        let (area, _) = dealt::page_of(area);
        let (form, fields, locale) = (&self.on_page.form, self.fields(session), surface.locale);

        let tasks = self.marks.of_step(log.sections.iter().take_while(|other| other.id != section.id).count());
        let (words, target) = if form.has_focus(&fields) {
            let room = usize::from(area.width).saturating_sub(deck.cards().len() + 3);
            (frame::results(section, log, locale, room), None)
        } else if card.has_details() {
            (details::notice(&card.details(), locale), Some(Target::Command(Command::Details)))
        } else if !tasks.is_empty() {
            (Line::of(locale.say(&score(tasks)), Tone::Good), None)
        } else {
            (Line::default(), None)
        };
        let seen = deck.cards().iter().map(|card| is_seen(card, &section.id, session.work())).collect();
        Foot { words, target, here: self.card, seen }.draw(surface, area);
        let head = frame::step_head(section, log, card.is_extra(), surface.document(area.width));
        let area = frame::draw_head(surface, area, &head);

        let mut columns = card.view(log, form, &fields, area.height.into());
        if columns.len() < room.columns {
            columns.push(idea(section, room.document(), area.height.into()));
        }
        let mut body = surface.document(area.width);
        for (number, column) in columns.into_iter().enumerate() {
            body.place(column, 0, number * (room.width + usize::from(GUTTER)));
        }
        surface.pane(area, &body, &mut self.on_page.scroll);
    }

    /// In practice, the task that is asked, or how the step went.
    fn draw_task(&mut self, surface: &mut Surface<'_>, area: Rect, pages: &Pages<'_>, log: &Log, session: &Session) {
        let Page::Step(section) = pages.current() else { return };
        let area = Rect { width: area.width.min(WIDEST_PAGE), ..area };
        let (marks, fields, on_page) = (self.marks.of_step(pages.here), self.fields(session), &mut self.on_page);
        let [mut body, mut prompt] = [(); 2].map(|()| surface.document(area.width));
        let head = frame::step_head(section, log, false, body.clone());
        let asked = on_page.exercise.asked(marks);
        on_page.exercise.view(marks, log, !on_page.form.has_focus(&fields), &mut prompt);
        let area = frame::draw_head(surface, area, &head);
        let area = surface.bottom(area, &prompt);
        on_page.form.view(&fields, &mut body);
        let layout = body.layout(log, area.height.into());
        masking::write(section, &session.work().practice, marks, asked, layout, &mut body);
        surface.pane(area, &body, &mut on_page.scroll);
    }
}

/// The idea of the step and its defence questions, as far as `height` holds them, for a column that a card leaves
/// empty.
fn idea(section: &Section, mut column: Document, height: usize) -> Document {
    let mut parts = vec![column.clone(); 1 + section.questions.len()];
    if !section.help.is_empty() {
        parts[0].paragraph(&msg!("walk-idea"), Tone::Heading);
        parts[0].paragraph(&section.help, Tone::Plain);
    }
    for (part, asked) in parts[1..].iter_mut().zip(&section.questions) {
        part.paragraph(&asked.question, Tone::Strong);
        part.paragraph(&asked.answer, Tone::Plain);
    }
    for part in parts {
        if column.height() + part.height() < height {
            column.gap();
            column.append(part);
        }
    }
    column
}
