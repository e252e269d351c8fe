//! Tests of the whole crate: its architecture, and what must hold for every workbook and variant.

mod architecture;
mod calculator;
mod circles;
mod formats;
mod messages;
mod screen_text;
mod substitutions;
mod translations;
mod variants;

use crate::workbook::{BUILT_IN, Definition};

/// The built-in workbook `id`.
pub fn definition(id: &str) -> Definition {
    Definition::parse(BUILT_IN.iter().find(|(known, _)| *known == id).unwrap().1).unwrap()
}

/// Every Rust file under `src`, as its path from there and its text, for the tests that read the source.
pub fn source_files() -> Vec<(String, String)> {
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
