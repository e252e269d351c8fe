//! The one place that knows the YAML library: reading within limits, and errors that name their line.

mod aliases;
mod error;
mod file;
mod keys;
mod outline;
mod place;

use serde::Serialize;
use serde::de::DeserializeOwned;

pub use error::{did_you_mean, nearest};
pub use file::{cause, read};
pub use keys::{check_keys, unique_keys};
pub use place::{at_line, line_in, line_of};

use crate::i18n::{Problem, msg};

pub fn from_str<T: DeserializeOwned>(text: &str) -> Result<T, Problem> {
    let text = text.trim_start_matches('\u{feff}');
    if outline::check(text)?.has_aliases {
        aliases::check(text)?;
    }
    serde_yaml::from_str(text).map_err(|error| error::explain(&error, text))
}

pub fn to_string<T: Serialize>(value: &T) -> Result<String, Problem> {
    serde_yaml::to_string(value).map_err(|error| msg!("yaml-unwritable", cause = error.to_string()).into())
}

/// The top-level key that `line` opens, if it opens one.
fn top_key(line: &str) -> Option<&str> {
    line.starts_with(char::is_alphabetic).then(|| line.split(':').next().unwrap_or(line).trim_end())
}

/// The document with only these top-level `keys`, for reading a little of a large file.
pub fn only(text: &str, keys: &[&str]) -> String {
    let mut is_wanted = false;
    let wanted = text.split_inclusive('\n').filter(|line| {
        is_wanted = top_key(line).map_or(is_wanted, |key| keys.contains(&key));
        is_wanted
    });
    wanted.collect()
}

#[cfg(test)]
mod tests;
