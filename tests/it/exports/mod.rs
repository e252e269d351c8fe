//! The exported files.
