//! The places that a student can be in.

pub mod choosers;
mod entry;
pub mod export;
mod glossary;
mod grid;
mod help;
mod import;
pub mod leaving;
mod new_work;
mod quiz;
mod start;
mod title_page;
mod walk;
mod writing;

pub use start::Start;

use super::screen::Next;
use super::session::Session;
use super::state::State;
use crate::store::Opened;

/// Opens a work on the page where it was left.
pub fn begin(opened: Opened, state: &mut State) -> Next {
    state.session = Some(Session::open(opened, state.locale.lang, &state.runner));
    Next::Only(Box::new(walk::Walk::default()))
}
