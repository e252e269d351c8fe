//! From a log to a file.
