//! Sheets and the CNTU practicum.
