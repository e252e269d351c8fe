//! Drawing. A screen writes [`Document`]s of toned lines, and a [`Surface`] shows them in panes and dialogs.

mod document;
mod locale;
mod scroll;
mod surface;
mod theme;

pub use document::{Document, Link, clipped, progress_bar};
pub use locale::{Locale, Words};
pub use scroll::Scroll;
pub use surface::{Hits, Surface, side_by_side};
