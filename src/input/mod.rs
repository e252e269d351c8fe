//! Numbers and tables as people write them.
//!
//! `source` turns a file or a paste into a [`table`] of cells, and `layout` finds the life data in it. Whatever is
//! left out gets a remark, and whatever could be read in two ways becomes a [`Question`].

mod cell;
mod layout;
mod limits;
mod list;
mod number;
mod options;
mod range;
mod reading;
mod source;
mod table;
mod vocabulary;

use std::path::Path;

pub use limits::{MAX_VALUES, too_many_values};
pub use list::numbers;
pub use number::number;
pub use options::{Answer, Options, Question, Setting, Unread};
pub use range::Range;
pub use reading::{Grouped, Reading};

use crate::reliability::Progress;

/// Reads the life data in a text file or a spreadsheet.
pub fn read_file(path: &Path, options: &Options, progress: &Progress) -> Result<Reading, Unread> {
    read_bytes(&source::load(path)?, options, progress)
}

/// Reads the life data in a file's content, which tells its format.
pub fn read_bytes(bytes: &[u8], options: &Options, progress: &Progress) -> Result<Reading, Unread> {
    match source::spreadsheet(bytes, options, progress)? {
        Some((table, remarks)) => layout::read(&table, remarks, options, progress),
        None => read_text(&source::decode(bytes, options)?, options, progress),
    }
}

/// Reads life data that were typed or pasted.
pub fn read_text(text: &str, options: &Options, progress: &Progress) -> Result<Reading, Unread> {
    layout::read(&source::split(text, options, progress)?, Vec::new(), options, progress)
}

/// Reads the text that a work keeps in the field of a sample.
pub fn read_field(text: &str, progress: &Progress) -> Result<Reading, Unread> {
    read_text(text, &Options::for_field(), progress)
}

#[cfg(test)]
mod tests;
