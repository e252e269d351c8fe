//! Tests of the app, driven by events and drawn on a test backend.

mod data;
mod driver;
mod keys;
mod monkey;
mod pictures;
mod reports;
mod saving;
mod walking;
