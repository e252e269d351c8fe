//! The reliability functions derived from one given as a formula.

pub const KINDS: &[super::Kind] = &[];
