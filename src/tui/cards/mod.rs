//! A step as a run of cards that each fit the window. They follow from the step's blocks and the window's size alone.
//!
//! `outline` puts the blocks in order and sets the details aside, `pieces` measures them and cuts what is too tall,
//! `breaks` finds where each card ends, and `card` draws one.

mod breaks;
mod card;
mod outline;
mod pieces;
mod repeats;

pub use card::Card;
pub use pieces::Room;

use crate::log::{Field, Log, Section};

/// The name of a step's last card, whatever stands on it.
pub const LAST_CARD: &str = "end";

/// The cards of one step; at least one.
pub struct Deck {
    cards: Vec<Card>,
}

impl Deck {
    /// `fields` are those that the step's cards may show, and `own_text` is what the student wrote on it.
    pub fn deal(section: &Section, log: &Log, fields: &[Field], own_text: &str, room: Room) -> Self {
        let items = outline::items(section, log, own_text);
        let pieces = pieces::measure(items, log, fields, room);
        let lengths = breaks::columns(&pieces, room);
        let mut pieces = pieces.into_iter();
        let mut columns: Vec<Vec<_>> = lengths.iter().map(|length| pieces.by_ref().take(*length).collect()).collect();
        match columns.last_mut() {
            Some(last) => pieces::add_results(last, section, log, room),
            None => columns.push(Vec::new()),
        }
        let mut cards = Vec::new();
        while !columns.is_empty() {
            cards.push(Card::new(columns.drain(..room.columns.min(columns.len())).collect(), room));
        }
        Self { cards }
    }

    pub fn cards(&self) -> &[Card] {
        &self.cards
    }

    /// The position of the card that has the block `anchor`, or else of the first. A field that has the `focus` stays
    /// in sight, even while its text leaves the step without that block.
    pub fn find(&self, anchor: Option<&str>, focus: Option<&str>) -> usize {
        let anchored = match anchor {
            Some(LAST_CARD) => Some(self.cards.len() - 1),
            // A block that was cut for a smaller window may be whole now.
            Some(anchor) => self.with_block(anchor).or_else(|| self.with_block(anchor.rsplit_once('/')?.0)),
            None => None,
        };
        let place = anchored.unwrap_or(0);
        match focus {
            Some(key) if !self.cards[place].has_field(key) => self.with_field(key).unwrap_or(place),
            _ => place,
        }
    }

    fn with_block(&self, anchor: &str) -> Option<usize> {
        self.cards.iter().position(|card| card.anchors().any(|own| own == anchor))
    }

    pub fn with_field(&self, key: &str) -> Option<usize> {
        self.cards.iter().position(|card| card.has_field(key))
    }
}
