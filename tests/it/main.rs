//! Tests of the real binary. They are one program, so that it is linked once.

// The settings in clippy.toml reach only the test functions themselves, not their helpers.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod support;

mod commands;
mod courses;
mod coursework;
mod data;
mod exports;
mod screen;
mod sheets;
mod steps;
mod structures;
