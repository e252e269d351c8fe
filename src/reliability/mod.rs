//! The mathematics. Nothing here knows text, languages or files.

pub mod agreement;
pub mod grouping;
pub mod law;
pub mod likelihood;
pub mod numeric;
mod progress;
pub mod special;
pub mod structure;

pub use law::Law;
pub use progress::{Cancelled, Progress};
