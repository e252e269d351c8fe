//! The cards of the step that the student is on, kept until its log or the window changes.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::frame;
use crate::i18n::{Rich, msg};
use crate::log::{Field, FieldKind, Log, Section};
use crate::steps::Inputs;
use crate::tui::cards::{Deck, Room};
use crate::tui::session::Session;
use crate::tui::view::Locale;

/// Longer lines of prose are hard to read.
pub const WIDEST_PAGE: u16 = 110;
/// From this width a card has two columns.
const TWO_COLUMNS: u16 = 135;
pub const GUTTER: u16 = 5;

pub struct Dealt {
    log: Arc<Log>,
    step: String,
    own_text: Arc<str>,
    /// The page's area and the locale, from which the room follows.
    source: (Rect, Locale),
    pub room: Room,
    pub deck: Deck,
    /// The variant's figures that the student has replaced.
    replaced: Inputs,
}

/// The part of `area` that a step's page takes, and how many columns it has.
pub fn page_of(area: Rect) -> (Rect, u16) {
    let columns = if area.width >= TWO_COLUMNS { 2 } else { 1 };
    let widest = columns * (WIDEST_PAGE + GUTTER) - GUTTER;
    (Rect { width: area.width.min(widest), ..area }, columns)
}

fn own_text(section: &Section, session: &Session) -> Arc<str> {
    session.work().prose.get(&section.id).map(|prose| Arc::clone(&prose.text)).unwrap_or_default()
}

impl Dealt {
    pub fn new(section: &Section, log: &Arc<Log>, session: &Session, area: Rect, locale: Locale) -> Self {
        let (page, columns) = page_of(area);
        let width = (page.width + GUTTER) / columns - GUTTER;
        let height =
            usize::from(page.height).saturating_sub(frame::head_height(section, log, locale, page.width)).max(1);
        let room = Room { locale, columns: columns.into(), width: width.into(), height };
        let replaced = session.work().replaced_figures(&session.definition);
        let own_text = own_text(section, session);
        let deck = Deck::deal(section, log, &fields(section, log, session, &replaced), &own_text, room);
        Self { log: Arc::clone(log), step: section.id.clone(), own_text, source: (area, locale), room, deck, replaced }
    }

    pub fn is_for(&self, section: &Section, log: &Arc<Log>, session: &Session, area: Rect, locale: Locale) -> bool {
        Arc::ptr_eq(&self.log, log)
            && self.step == section.id
            && self.source == (area, locale)
            && self.own_text == own_text(section, session)
    }

    pub fn is_replaced(&self, key: &str) -> bool {
        self.replaced.contains_key(key)
    }

    /// The fields that the step's cards may show, with the texts that they have now.
    pub fn fields(&self, session: &Session) -> Vec<Field> {
        let section = self.log.section(&self.step);
        section.map(|section| fields(section, &self.log, session, &self.replaced)).unwrap_or_default()
    }
}

fn fields(section: &Section, log: &Log, session: &Session, replaced: &Inputs) -> Vec<Field> {
    let others = log.sections.iter().filter(|other| other.id != section.id).flat_map(|other| &other.fields);
    let borrowed = others.filter(|field| section.chart_fields.contains(&field.key));
    let mut fields: Vec<_> = section.fields.iter().chain(borrowed).map(|field| session.current(field)).collect();
    for field in &mut fields {
        if let Some(figure) = replaced.get(&field.key) {
            let remarks = [departure(field, figure, log)].into_iter().chain(field.warning.take());
            field.warning = Some(Rich::join(remarks, " "));
        }
    }
    fields
}

/// Says that the variant has `figure` in this field, and what that is if it is short enough.
fn departure(field: &Field, figure: &str, log: &Log) -> Rich {
    let value = match &field.kind {
        FieldKind::Number => Some(Rich::plain(&log.lang.decimal(figure))),
        FieldKind::Text => Some(Rich::plain(figure)),
        FieldKind::Choice { choices, .. } => {
            choices.iter().find(|choice| choice.id.eq_ignore_ascii_case(figure)).map(|choice| choice.label.clone())
        }
        _ => None,
    };
    value.map_or_else(|| msg!("form-not-the-variants"), |value| msg!("form-variant-has", value = value)).rich(log.lang)
}
