//! Block diagrams and redundancy.

pub const KINDS: &[super::Kind] = &[];
