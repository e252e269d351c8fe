//! What stands behind a card: its asides, and the substitutions that repeat a formula.

use std::sync::Arc;

use crate::export::text::Tone;
use crate::i18n::msg;
use crate::log::{Entry, Log};
use crate::tui::cards::Room;
use crate::tui::input::Input;
use crate::tui::keys::{Command, SCROLLING};
use crate::tui::screen::{Next, Screen};
use crate::tui::state::State;
use crate::tui::view::{Scroll, Surface};

pub struct DetailsPage {
    log: Arc<Log>,
    entries: Vec<Entry>,
    scroll: Scroll,
}

impl DetailsPage {
    pub fn new(entries: Vec<Entry>, log: Arc<Log>) -> Self {
        Self { log, entries, scroll: Scroll::default() }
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
        let room = Room { locale: surface.locale, columns: 1, width: area.width.into(), height: area.height.into() };
        let mut text = room.document();
        text.lines = room.layout(&self.log, room.height.saturating_sub(1)).entries(&self.entries);
        surface.pane(area, &text, &mut self.scroll);
    }
}
