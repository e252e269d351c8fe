//! The workbooks that are built into the binary.

use super::Definition;
use crate::i18n::Problem;

/// The id and the text of each file in `workbooks/`.
pub const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/workbooks.rs"));

pub fn built_in(id: &str) -> Option<Result<Definition, Problem>> {
    BUILT_IN.iter().find(|(known, _)| *known == id).map(|(_, text)| Definition::parse(text))
}
