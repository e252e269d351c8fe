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

mod i18n;
mod yaml;

/// Runs relbook with the arguments of this process, and returns its exit status.
pub fn main() -> std::process::ExitCode {
    cli::main()
}

/// Every Rust file under `src`, as its path from there and its text, for the tests that read the source.
#[cfg(test)]
fn source_files() -> Vec<(String, String)> {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut folders = vec![root.clone()];
    let mut files = Vec::new();
    while let Some(folder) = folders.pop() {
        for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                folders.push(path);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                let name = path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
                files.push((name, std::fs::read_to_string(&path).unwrap()));
            }
        }
    }
    files
}
