//! What every screen can do, and where it can lead.

use super::input::Input;
use super::keys::Command;
use super::state::State;
use super::view::Surface;
use crate::store::Opened;

pub trait Screen {
    /// The commands that work now, the most wanted first: the hint bar shows as many as fit.
    fn commands(&self, state: &State) -> Vec<Command>;

    fn update(&mut self, input: Input, state: &mut State) -> Next;

    fn view(&mut self, surface: &mut Surface<'_>, state: &State);

    /// Catches up with what has happened elsewhere. The top screen gets this after every event.
    fn refresh(&mut self, _state: &mut State) -> Next {
        Next::Stay
    }

    /// A dialog stands alone between the header and the hint bar, and offers only its own commands.
    fn is_dialog(&self) -> bool {
        true
    }

    /// Whether it shows progress, and so must be drawn again soon.
    fn is_busy(&self) -> bool {
        false
    }
}

#[must_use]
pub enum Next {
    Stay,
    Open(Box<dyn Screen>),
    /// Closes the top screen, and then does this with the one below.
    Close(Box<Next>),
    /// Closes every screen for the list of works.
    Works,
    /// Closes every screen, and opens this work where it was left.
    Walk(Box<Opened>),
    Run(Command),
    /// Ends the program, whether or not the work could be saved.
    End,
}

impl Next {
    pub fn open(screen: impl Screen + 'static) -> Self {
        Self::Open(Box::new(screen))
    }

    pub fn walk(opened: Opened) -> Self {
        Self::Walk(Box::new(opened))
    }

    pub fn close() -> Self {
        Self::Stay.after_closing()
    }

    pub fn after_closing(self) -> Self {
        Self::Close(Box::new(self))
    }
}
