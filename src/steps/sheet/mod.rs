//! Steps whose inputs and formulas are written in the workbook.

pub const KINDS: &[super::Kind] = &[];
