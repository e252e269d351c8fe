//! Works on disk.
