//! Wear.

pub const KINDS: &[super::Kind] = &[];
