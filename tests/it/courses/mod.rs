//! The SUSU coursework, and the calculators of the CNTU and VlSU courses.

mod calculators;
mod functions;
mod notation;
mod susu;

use serde_json::Value;

use crate::sheets::assert_values;
use crate::support::{Home, Outcome};

/// `relbook solve` with `start`, and then each `key=value` set.
fn run(start: &[&str], settings: &[&str]) -> Outcome {
    let settings = settings.iter().flat_map(|setting| ["--set", setting]);
    let args: Vec<&str> = ["solve"].iter().chain(start).copied().chain(settings).collect();
    Home::new().run(&args)
}

/// The JSON of the same, which is printed even where a step has failed.
fn solved(start: &[&str], settings: &[&str]) -> Value {
    let outcome = run(&[start, &["--format", "json"]].concat(), settings);
    serde_json::from_str(&outcome.stdout).unwrap_or_else(|_| panic!("{settings:?}: {}", outcome.stderr))
}

/// Checks that one of the notes of `step` has `words` in it.
fn assert_noted(solved: &Value, step: &str, words: &str) {
    let notes = solved["notes"].as_array().unwrap().iter().map(|note| note.as_str().unwrap());
    let own: Vec<&str> = notes.filter(|note| note.starts_with(&format!("{step}:"))).collect();
    assert!(own.iter().any(|note| note.contains(words)), "{step}: no {words:?} in {own:?}");
}

/// The conclusions of an English text log, each on one line.
fn conclusions(log: &str) -> Vec<String> {
    let paragraphs = log.split("Conclusion. ").skip(1).flat_map(|rest| rest.split("\n\n").next());
    paragraphs.map(|paragraph| paragraph.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}
