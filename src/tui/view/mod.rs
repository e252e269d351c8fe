//! Drawing. A screen writes [`Document`]s of toned lines, and a [`Surface`] shows them in panes and dialogs.

pub mod chrome;
mod document;
mod scroll;
mod surface;
mod theme;
mod voice;

pub use document::{Document, Link, clipped, progress_bar};
pub use scroll::Scroll;
pub use surface::{Hits, Surface, side_by_side};
pub use voice::{Voice, Words};
