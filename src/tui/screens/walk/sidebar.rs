//! The list of pages, each with a sign for how it stands, and under the open step its cards.

use ratatui::layout::Rect;

use super::marks::{Marks, is_solved};
use super::pages::{Page, Pages};
use super::turning::Place;
use crate::export::text::{Line, Tone, width_of};
use crate::log::Status;
use crate::tui::cards::Deck;
use crate::tui::input::Target;
use crate::tui::view::{Document, Locale, Scroll, Surface, clipped};
use crate::workbook::Work;

/// A narrower window is all for the page.
const MIN_WINDOW: u16 = 70;
/// Before the name of a card.
const INDENT: usize = 3;

/// The sign of a page that the student is not on.
pub fn sign(page: Page<'_>, number: usize, work: &Work, marks: &Marks) -> (&'static str, Tone) {
    let Page::Step(section) = page else { return (" ", Tone::Plain) };
    match section.status {
        _ if section.left_out => ("–", Tone::Faint),
        Status::Failed => ("✗", Tone::Bad),
        Status::Waiting => ("…", Tone::Doubt),
        Status::Done if section.fields.iter().any(|field| field.warning.is_some()) => ("!", Tone::Doubt),
        Status::Done if is_done(&section.id, number, work, marks) => ("✓", Tone::Good),
        Status::Done => (" ", Tone::Plain),
    }
}

/// A step is done when it has been seen, or in practice, if it has tasks, when they are solved.
fn is_done(step: &str, number: usize, work: &Work, marks: &Marks) -> bool {
    match marks.of_step(number) {
        [] => work.walked.iter().any(|walked| walked == step),
        tasks => is_solved(tasks),
    }
}

/// The list's part of `whole`, if there is room for it, and the page's.
pub fn split(whole: Rect, pages: &Pages<'_>, locale: Locale) -> (Option<Rect>, Rect) {
    if whole.width < MIN_WINDOW {
        return (None, Rect { x: 1, width: whole.width.saturating_sub(3), ..whole });
    }
    let longest = pages.all.iter().map(|page| width_of(&locale.say(&page.name(locale.lang)))).max().unwrap_or(0);
    let least = (whole.width / 7).clamp(12, 20);
    let width = u16::try_from(longest + 2).unwrap_or(u16::MAX).clamp(least, (whole.width / 5).min(34));
    (Some(Rect { x: 1, width, ..whole }), Rect { x: width + 4, width: whole.width - width - 6, ..whole })
}

pub fn draw(surface: &mut Surface<'_>, area: Rect, place: Place<'_>, work: &Work, marks: &Marks, scroll: &mut Scroll) {
    let pages = place.pages;
    let mut list = surface.document(area.width);
    for (number, page) in pages.all.iter().enumerate() {
        if number > 0 && !matches!(page, Page::Step(_)) && matches!(pages.all[number - 1], Page::Step(_)) {
            list.gap();
        }
        let (first, is_here) = (list.height(), number == pages.here);
        let (sign, tone) = if is_here { ("▸", Tone::Heading) } else { sign(*page, number, work, marks) };
        let name = list.say(&page.name(list.locale.lang));
        let line = Line::of(list.say(sign) + " ", tone).with(name, if is_here { Tone::Heading } else { Tone::Plain });
        list.lines.push(clipped(line, list.width));
        list.link_from(first, Target::Page(number), is_here);
        if let Some((deck, here)) = place.cards.filter(|(deck, _)| is_here && deck.cards().len() > 1) {
            cards(deck, here, &mut list);
            // As many of the step's cards as the list can hold stay in sight with it.
            let most = usize::from(area.height).saturating_sub(3).max(1);
            let start = first.max((first + 2 + here).saturating_sub(most));
            list.focus = Some(start..list.height().min(start + most));
        }
    }
    surface.divider(Rect { x: area.right() + 1, width: 1, ..area });
    surface.list(area, &list, scroll);
}

/// Cards that would have the same name are numbered.
fn cards(deck: &Deck, here: usize, list: &mut Document) {
    let mut names = Vec::new();
    for card in deck.cards() {
        let mut choices: Vec<_> = card.names().iter().map(|name| list.say(name)).collect();
        let shortest = choices.pop().unwrap_or_default();
        names.push(choices.into_iter().find(|name| INDENT + width_of(name) <= list.width).unwrap_or(shortest));
    }
    for (card, name) in names.iter().enumerate() {
        let namesakes = |names: &[String]| names.iter().filter(|other| *other == name).count();
        let (sign, tone) = if card == here { (" • ", Tone::Heading) } else { ("   ", Tone::Faint) };
        let mut line = Line::of(sign, tone).with(name, tone);
        let number = format!(" {}", namesakes(&names[..=card]));
        if namesakes(&names) > 1 && line.width() + number.len() <= list.width {
            line.push(number, tone);
        }
        list.lines.push(clipped(line, list.width));
        list.link_last(0..list.width, Target::Card(card));
    }
}
