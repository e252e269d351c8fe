//! The walk from a sample of lives to a law and its prognosis.

mod fitted;
mod likelihood;
mod sample;

pub use fitted::Fitted;
pub use sample::{LifeData, Method};

pub const KINDS: &[super::Kind] = &[];
