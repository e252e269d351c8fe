//! Text as people read it: messages in three languages, numbers rounded for display, and symbols with indices.

mod catalogue;
mod lang;
mod localized;
mod message;
mod number;
mod rich;
mod symbol;

#[cfg(test)]
pub use catalogue::KEYS;
pub use lang::Lang;
pub use localized::Localized;
pub(crate) use message::msg;
pub use message::{Arg, Msg, Problem};
pub use number::{Digits, Precision};
pub use rich::{Rich, Span, printable};
pub use symbol::{Atom, Symbol, subscript, superscript};

/// Opens what is shown in place of a message that the catalogue lacks or cannot fill in. Tests look for it.
pub const MISSING: &str = "⟦";

#[cfg(test)]
mod tests;
