//! The student's own data.
