//! Numbers and tables as people write them.

mod number;
mod options;
mod range;
mod reading;

use std::path::Path;

pub use number::{number, numbers};
pub use options::{Answer, Options, Question, Setting, Unread};
pub use range::Range;
pub use reading::{Grouped, Reading};

use crate::i18n::msg;
use crate::reliability::Progress;

/// Reads the life data in a text file or a spreadsheet.
pub fn read_file(path: &Path, options: &Options, progress: &Progress) -> Result<Reading, Unread> {
    let text = std::fs::read_to_string(path).map_err(|error| msg!("input-unreadable", cause = error.to_string()))?;
    read_text(&text, options, progress)
}

/// Reads life data that were typed or pasted.
pub fn read_text(text: &str, _options: &Options, _progress: &Progress) -> Result<Reading, Unread> {
    Ok(Reading { failures: numbers(text)?, ..Reading::default() })
}

/// The most values that a sample may have.
pub const MOST_VALUES: usize = 2_000_000;

pub fn too_many_values() -> crate::i18n::Problem {
    msg!("input-too-many-values").into()
}
