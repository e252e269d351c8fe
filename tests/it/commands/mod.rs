//! The commands, saved works and limits.
