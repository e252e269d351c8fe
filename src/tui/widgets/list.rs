//! A list that is chosen from by keys or by the mouse.

use crate::export::text::{Line, Tone, width_of};
use crate::tui::input::{Input, Target};
use crate::tui::keys::Command;
use crate::tui::view::{Document, Scroll};

const PAGE: usize = 8;

/// The place in a list, and the keys that move it.
#[derive(Default)]
pub struct List {
    pub cursor: usize,
    pub scroll: Scroll,
}

impl List {
    pub const COMMANDS: [Command; 6] =
        [Command::Up, Command::Down, Command::PageUp, Command::PageDown, Command::NextEntry, Command::PreviousField];

    /// Moves in a list of `count` entries. Gives whether the entry at the cursor has been chosen.
    pub fn update(&mut self, input: &Input, count: usize) -> bool {
        let (now, last) = (self.cursor, count.saturating_sub(1));
        self.scroll.follow();
        self.cursor = match input {
            Input::Command(Command::Up | Command::PreviousField) => now.checked_sub(1).unwrap_or(last),
            Input::Command(Command::Down | Command::NextEntry) => (now + 1) % count.max(1),
            // A short list under a long text leaves these keys to the text.
            Input::Command(Command::PageUp | Command::PageDown) | Input::Wheel(_) if count <= PAGE => {
                self.scroll.update(input);
                now
            }
            Input::Command(Command::PageUp) => now.saturating_sub(PAGE),
            Input::Command(Command::PageDown) => now + PAGE,
            Input::Wheel(rows) => now.saturating_add_signed(rows.signum()),
            Input::Click(Target::Item(entry), _) => *entry,
            _ => now,
        }
        .min(last);
        count > 0 && matches!(input, Input::Command(Command::Choose) | Input::Click(Target::Item(_), _))
    }

    /// Writes the entry with this `number`, and `aside` at its right.
    pub fn entry(&self, number: usize, label: &str, aside: &str, document: &mut Document) {
        let (first, is_focused) = (document.height(), number == self.cursor);
        let (sign, tone) = if is_focused { ("▸ ", Tone::Chosen) } else { ("  ", Tone::Plain) };
        let mut left = document.sibling(document.width.saturating_sub(width_of(aside) + 1));
        left.signed(sign, Tone::Heading, label, tone);
        let mut rows = left.lines.into_iter();
        let aside = Line::of(aside, Tone::Accent);
        let start = rows.next().unwrap_or_default().padded(document.width.saturating_sub(aside.width()));
        document.lines.push(start.then(aside));
        document.lines.extend(rows);
        document.link_from(first, Target::Item(number), is_focused);
    }
}
