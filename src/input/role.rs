//! What a column of a table can hold.

use crate::i18n::{Msg, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    Life,
    /// The last age at which a unit was seen working.
    Lower,
    /// The first age at which it was seen failed.
    Upper,
    /// The age from which it was watched.
    Entry,
    Count,
    Status,
    Cause,
    Group,
    Stress,
    Unused,
}

impl Role {
    pub const ALL: [Self; 10] = [
        Self::Life,
        Self::Lower,
        Self::Upper,
        Self::Entry,
        Self::Count,
        Self::Status,
        Self::Cause,
        Self::Group,
        Self::Stress,
        Self::Unused,
    ];

    /// Its option on the command line, its name, and what it means.
    fn texts(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Life => ("column", "role-life", "input-option-column"),
            Self::Lower => ("lower", "role-lower", "role-lower-about"),
            Self::Upper => ("upper", "role-upper", "role-upper-about"),
            Self::Entry => ("entry", "role-entry", "role-entry-about"),
            Self::Count => ("count", "role-count", "role-count-about"),
            Self::Status => ("status", "role-status", "role-status-about"),
            Self::Cause => ("cause", "role-cause", "role-cause-about"),
            Self::Group => ("group", "role-group", "role-group-about"),
            Self::Stress => ("stress", "role-stress", "role-stress-about"),
            Self::Unused => ("unused", "role-unused", "role-unused-about"),
        }
    }

    pub(super) fn option(self) -> &'static str {
        self.texts().0
    }

    pub fn name(self) -> Msg {
        msg!(self.texts().1)
    }

    pub fn about(self) -> Msg {
        msg!(self.texts().2)
    }
}

/// A column as it was read.
#[derive(Clone, Debug, PartialEq)]
pub struct ColumnRole {
    /// Counted from one.
    pub number: usize,
    /// Empty if it has none.
    pub heading: String,
    /// Its first cells, empty ones too.
    pub cells: Vec<String>,
    pub role: Role,
}
