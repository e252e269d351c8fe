//! A terminal workbook for reliability-engineering coursework.
//!
//! The stable interfaces are the command line, its JSON and the file formats. The library offers only [`main`].
//! docs/architecture.md explains the modules; each imports only from the rows below its own.

mod cli;
mod tui;

mod export;
mod store;

mod workbook;

mod steps;

mod input;
mod log;

mod formula;
mod reliability;

mod atomic;
mod i18n;
mod numeric;
mod parallel;
mod yaml;

/// Runs relbook with the arguments of this process, and returns its exit status.
pub fn main() -> std::process::ExitCode {
    cli::main()
}

#[cfg(fuzzing)]
pub mod fuzz;
#[cfg(all(test, not(fuzzing)))]
mod fuzz;
#[cfg(test)]
mod tests;
