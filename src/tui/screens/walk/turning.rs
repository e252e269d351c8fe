//! Going from card to card, and keeping count of those that have been seen.

use super::pages::{Page, Pages};
use crate::tui::cards::{Card, Deck, LAST_CARD};
use crate::workbook::Work;

/// The student's place in a work.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub pages: &'a Pages<'a>,
    /// The page's cards and the position of the one in sight; none on a page that is not made of cards.
    pub cards: Option<(&'a Deck, usize)>,
}

/// Where to go from there.
#[derive(Clone, Copy)]
pub enum Turn {
    NextCard,
    PreviousCard,
    Card(usize),
    Page(usize),
}

pub fn is_seen(card: &Card, step: &str, work: &Work) -> bool {
    work.walked.iter().any(|walked| walked == step)
        || work.seen.get(step).is_some_and(|seen| card.anchors().all(|anchor| seen.contains(anchor)))
}

impl Place<'_> {
    pub fn is_start(self) -> bool {
        self.pages.here == 0 && self.cards.is_none_or(|(_, here)| here == 0)
    }

    /// Counts the card in sight as seen, and the step as walked once all of its cards are.
    pub fn note_seen(self, work: &mut Work) {
        let (Page::Step(section), Some((deck, here))) = (self.pages.current(), self.cards) else { return };
        if work.walked.contains(&section.id) {
            return;
        }
        let anchors = deck.cards().get(here).into_iter().flat_map(Card::anchors);
        work.seen.entry(section.id.clone()).or_default().extend(anchors.map(str::to_owned));
        if deck.cards().iter().all(|card| is_seen(card, &section.id, work)) {
            work.seen.remove(&section.id);
            work.walked.push(section.id.clone());
        }
    }

    pub fn turn(self, turn: Turn, work: &mut Work) {
        self.note_seen(work);
        let (count, here) = self.cards.map_or((1, 0), |(deck, here)| (deck.cards().len(), here));
        match turn {
            Turn::NextCard if here + 1 < count => self.turn_to_card(here + 1, work),
            Turn::NextCard => self.turn_to_page(self.pages.here + 1, work),
            Turn::PreviousCard if here > 0 => self.turn_to_card(here - 1, work),
            Turn::PreviousCard if self.pages.here > 0 => {
                self.turn_to_page(self.pages.here - 1, work);
                work.card = Some(LAST_CARD.to_owned());
            }
            Turn::PreviousCard => {}
            Turn::Card(card) => self.turn_to_card(card, work),
            Turn::Page(page) => self.turn_to_page(page, work),
        }
    }

    fn turn_to_card(self, card: usize, work: &mut Work) {
        if let Some(found) = self.cards.and_then(|(deck, _)| deck.cards().get(card)) {
            work.turn_to(self.pages.current().id());
            work.card = found.anchors().next().filter(|_| card > 0).map(str::to_owned);
        }
    }

    fn turn_to_page(self, page: usize, work: &mut Work) {
        if let Some(page) = self.pages.all.get(page) {
            work.turn_to(page.id());
        }
    }
}
