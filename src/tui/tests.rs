//! Tests of the app, driven by events and drawn on a test backend.
