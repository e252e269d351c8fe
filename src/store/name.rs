//! From the name of a work to a file name that stays in its folder and is valid on every system.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::i18n::printable;

pub const EXTENSION: &str = "yaml";
const LONGEST_NAME: usize = 200;
/// In bytes. It leaves room for a number, extensions and the folder within the 260 characters of a Windows path.
const LONGEST_STEM: usize = 100;
const MAX_NAMESAKES: usize = 10_000;

/// A name on one line, with single spaces and nothing that a terminal would obey; `None` if nothing is left.
pub fn tidy(name: &str) -> Option<String> {
    let name: String =
        printable(name).split_whitespace().collect::<Vec<_>>().join(" ").chars().take(LONGEST_NAME).collect();
    (!name.is_empty()).then_some(name)
}

pub fn of_file(path: &Path) -> String {
    printable(&path.file_stem().unwrap_or_default().to_string_lossy())
}

/// Windows and macOS do not tell names apart by case.
pub fn is_same_file_name(one: &Path, other: &Path) -> bool {
    of_file(one).to_lowercase() == of_file(other).to_lowercase()
}

/// Whether `path` is named after `name`.
pub fn fits(path: &Path, name: &str) -> bool {
    of_file(path).to_lowercase() == file_stem(name).to_lowercase()
}

/// `name` as the name of a file, without its extension.
pub fn file_stem(name: &str) -> String {
    let is_forbidden = |character: char| character.is_control() || "<>:\"/\\|?*\u{fffd}".contains(character);
    // A dot hides a file, a dash makes an option of it, and Windows drops dots and spaces from the end.
    let is_loose = |character: char| character.is_whitespace() || ".-".contains(character);
    let replaced = name.replace(is_forbidden, "-");
    let replaced = replaced.trim_start_matches(is_loose);
    match replaced[..replaced.floor_char_boundary(LONGEST_STEM)].trim_end_matches(is_loose) {
        "" => "work".to_owned(),
        stem if is_device(stem) => format!("_{stem}"),
        stem => stem.to_owned(),
    }
}

/// Windows takes these names for devices, with any extension.
fn is_device(stem: &str) -> bool {
    let word = stem.split('.').next().unwrap_or(stem).trim_end().to_uppercase();
    let port = word.strip_prefix("COM").or_else(|| word.strip_prefix("LPT"));
    ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&word.as_str())
        || port.is_some_and(|number| number.chars().count() == 1 && "0123456789¹²³".contains(number))
}

/// `wanted`, `wanted (2)` and so on, each with its path, without those whose file is in `folder` and is not `own`.
pub fn free(folder: &Path, wanted: &str, own: Option<&Path>) -> impl Iterator<Item = (String, PathBuf)> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let others = entries.map(|entry| entry.file_name()).filter(|name| Some(&**name) != own.and_then(Path::file_name));
    let taken: HashSet<String> = others.map(|name| name.to_string_lossy().to_lowercase()).collect();
    let stem = file_stem(wanted);
    (1..=MAX_NAMESAKES).filter_map(move |number| {
        let suffix = if number == 1 { String::new() } else { format!(" ({number})") };
        let file = format!("{stem}{suffix}.{EXTENSION}");
        let kept: String = wanted.chars().take(LONGEST_NAME - suffix.len()).collect();
        (!taken.contains(&file.to_lowercase())).then(|| (kept.trim_end().to_owned() + &suffix, folder.join(file)))
    })
}
