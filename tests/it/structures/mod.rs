//! Block diagrams.
