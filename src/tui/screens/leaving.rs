//! Leaving a work or the program, which never happens in silence while the work is not on the disk.

use std::path::PathBuf;

use crate::i18n::msg;
use crate::tui::screen::Next;
use crate::tui::state::State;
use crate::tui::widgets::{Item, Menu, Picker, Wanted};

pub fn quit(state: &mut State) -> Next {
    once_saved(state, |_| Next::End)
}

pub fn to_start(state: &mut State) -> Next {
    once_saved(state, |state| {
        if let Some(Err(problem)) = state.session.take().map(|mut session| session.close()) {
            state.warn(&problem);
        }
        Next::Works
    })
}

fn once_saved(state: &mut State, leave: fn(&mut State) -> Next) -> Next {
    let Some(Err(problem)) = state.session.as_mut().map(|session| session.flush()) else { return leave(state) };
    let items = [
        Item::new(msg!("leave-save-elsewhere"), move |state| pick_place(leave, state)),
        Item::new(msg!("leave-try-again"), move |state| once_saved(state, leave)),
        Item::new(msg!("leave-anyway"), leave),
    ];
    Next::open(Menu::problem(msg!("leave-unsaved"), &problem, items))
}

/// Saves now, as a habit of Ctrl+S expects; only if that fails does it ask for another place.
pub fn save(state: &mut State) -> Next {
    if state.session.as_mut().is_some_and(|session| session.flush().is_err()) {
        return pick_place(|_| Next::Stay, state);
    }
    tell_place(state);
    Next::Stay
}

fn pick_place(then: fn(&mut State) -> Next, state: &State) -> Next {
    let chosen =
        move |folder: PathBuf, state: &mut State| match state.session.as_mut().map(|open| open.save_as(&folder)) {
            Some(Err(problem)) => {
                let other = Item::new(msg!("leave-save-elsewhere"), move |state| pick_place(then, state));
                Next::open(Menu::problem(msg!("leave-unsaved"), &problem, [other]))
            }
            _ => {
                tell_place(state);
                then(state)
            }
        };
    Next::open(Picker::new(msg!("leave-save-elsewhere"), Wanted::Folder, state, chosen))
}

fn tell_place(state: &mut State) {
    if let Some(path) = state.session.as_ref().map(|session| session.saver.path()) {
        state.tell(&msg!("leave-saved-in", path = path.display().to_string()));
    }
}
