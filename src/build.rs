//! Builds the message catalogues and the workbooks into the binary, so that adding one is adding a file.

use std::collections::BTreeSet;
use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn files_in(folder: &Path, extension: &str) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_some_and(|found| found == extension) {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let out = PathBuf::from(env::var("OUT_DIR")?);
    println!("cargo::rerun-if-changed=src/i18n/locales");
    println!("cargo::rerun-if-changed=workbooks");

    // Typst's tables hold a quarter of a million pointers, which a position-independent program must fix up at every
    // start, at a cost in time and memory that every command would pay.
    if env::var("TARGET")? == "x86_64-unknown-linux-gnu" {
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }

    let mut keys = BTreeSet::new();
    for lang in ["en", "uk", "ru"] {
        let mut catalogue = String::new();
        for file in files_in(&root.join("src/i18n/locales").join(lang), "ftl")? {
            writeln!(catalogue, "{}", fs::read_to_string(file)?)?;
        }
        let openings = catalogue.lines().filter(|line| line.starts_with(char::is_alphabetic));
        keys.extend(openings.filter_map(|line| Some(line.split_once('=')?.0.trim().to_owned())));
        fs::write(out.join(format!("{lang}.ftl")), catalogue)?;
    }
    fs::write(out.join("keys.rs"), format!("&{:?}", Vec::from_iter(keys)))?;

    // Reading YAML would be half of a `solve`, so each workbook is also built in as JSON, which is read far faster.
    let (mut texts, mut compiled) = (String::new(), String::new());
    for file in files_in(&root.join("workbooks"), "yaml")? {
        let id = file.file_stem().unwrap_or_default();
        let tree: serde_yaml::Value = serde_yaml::from_str(&fs::read_to_string(&file)?)
            .map_err(|error| format!("{}: {error}", file.display()))?;
        let json = out.join(id).with_extension("json");
        fs::write(&json, serde_json::to_string(&tree)?)?;
        writeln!(texts, "({id:?}, include_str!({file:?})),")?;
        writeln!(compiled, "({id:?}, include_str!({json:?})),")?;
    }
    fs::write(out.join("workbooks.rs"), format!("&[{texts}]"))?;
    fs::write(out.join("compiled.rs"), format!("&[{compiled}]"))?;
    Ok(())
}
