//! Numbers and tables as people write them.

mod number;
mod range;

pub use number::{number, numbers};
pub use range::Range;
