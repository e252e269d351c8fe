//! Block diagrams and spares.

mod life;
mod network;
mod parse;
mod print;
mod scheme;
pub mod spares;

pub use life::{Life, State};
pub use network::{IN, Network, OUT};
pub use parse::{Flaw, SchemeError};
pub use scheme::{Node, Scheme};
