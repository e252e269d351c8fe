//! What stands behind a card: its asides, and the substitutions that repeat a formula.

use std::sync::Arc;

use crate::export::text::{Line, Tone};
use crate::i18n::msg;
use crate::log::{Entry, Log};
use crate::tui::cards::Details;
use crate::tui::input::Input;
use crate::tui::keys::{Command, SCROLLING};
use crate::tui::screen::{Next, Screen};
use crate::tui::state::State;
use crate::tui::view::{Locale, Scroll, Surface};

pub struct DetailsPage {
    log: Arc<Log>,
    entries: Vec<Entry>,
    scroll: Scroll,
}

/// The words by which a card says that it has `details`.
pub fn notice(details: &Details, locale: Locale) -> Line {
    let words = match (details.has_asides(), details.substitutions()) {
        (true, 0) => msg!("card-has-asides"),
        (true, count) => msg!("card-has-both", count = count),
        (false, count) => msg!("card-has-substitutions", count = count),
    };
    Line::of(Command::Details.key_names() + " ", Tone::Heading).with(locale.say(&words), Tone::Accent)
}

impl DetailsPage {
    pub fn new(details: Details, log: Arc<Log>) -> Self {
        Self { log, entries: details.entries, scroll: Scroll::default() }
    }
}

impl Screen for DetailsPage {
    fn commands(&self, _: &State) -> Vec<Command> {
        [&[Command::Next, Command::Close, Command::Details, Command::ReadOn][..], &SCROLLING].concat()
    }

    fn update(&mut self, input: Input, _: &mut State) -> Next {
        match input {
            Input::Command(Command::Next) if self.scroll.has_more() => {
                self.scroll.update(&Input::Command(Command::PageDown))
            }
            Input::Command(Command::Next | Command::Close | Command::Details) => return Next::close(),
            _ => self.scroll.update(&input),
        };
        Next::Stay
    }

    fn view(&mut self, surface: &mut Surface<'_>, _: &State) {
        let mut head = surface.document(surface.column().width);
        head.paragraph(&msg!("card-details"), Tone::Heading);
        head.gap();
        let area = surface.top(surface.column(), &head);
        let mut text = surface.document(area.width);
        text.lines = text.layout(&self.log, usize::from(area.height).saturating_sub(1)).entries(&self.entries).lines;
        surface.pane(area, &text, &mut self.scroll);
    }
}
