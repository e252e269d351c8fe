//! The CNTU coursework.
