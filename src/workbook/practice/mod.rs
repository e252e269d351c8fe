//! Practice: marking a student's own answers against the log.

use serde::{Deserialize, Serialize};

/// What a work keeps of the student's practice.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Practice {
    pub on: bool,
}
