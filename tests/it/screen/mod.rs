//! The screen, in a pseudo-terminal.
