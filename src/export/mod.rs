//! From a log to a file.

mod file;
mod format;
mod json;
pub mod scale;
pub mod text;

use std::path::Path;

pub use file::{Existing, WriteError, write_file};
pub use format::Format;

use crate::i18n::{Problem, msg};
use crate::log::{Entry, Log, Role, Section};
use crate::workbook::{Definition, Work};

/// What goes into an export.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    /// The notes on misprints and approximations.
    pub notes: bool,
    /// The answers that the student gave in practice mode, beside the workbook's.
    pub own_answers: bool,
    /// The ids of the only steps to export; empty for all.
    pub steps: Vec<String>,
    /// The workbook's A2 sheets, after the pages of a PDF.
    pub posters: bool,
    /// The columns of plain text.
    pub width: usize,
    /// Plain text keeps to the characters that an old console has.
    pub ascii: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { notes: true, own_answers: false, steps: Vec::new(), posters: true, width: 80, ascii: false }
    }
}

impl Options {
    fn takes_section(&self, section: &Section) -> bool {
        if self.steps.is_empty() { !section.left_out } else { self.steps.contains(&section.id) }
    }

    fn takes_entry(&self, entry: &Entry) -> bool {
        entry.role == Role::Work || (entry.role == Role::Aside && self.notes)
    }
}

/// A work with its log, which is in the language of the report.
#[derive(Clone, Copy)]
pub struct Export<'a> {
    pub log: &'a Log,
    pub definition: &'a Definition,
    pub work: &'a Work,
    pub options: &'a Options,
}

impl Export<'_> {
    /// The export as one file that needs no other.
    pub fn bytes(&self, format: Format) -> Result<Vec<u8>, Problem> {
        match format {
            Format::Text => Ok(text::render(self.log, self.options.width, self.options.ascii).into_bytes()),
            Format::Json => Ok(json::render(self.log, self.options).into_bytes()),
            other => Err(msg!("export-unavailable", format = other.name()).into()),
        }
    }

    /// Writes the export to `path`, whole or not at all. Markdown's figures go beside it.
    pub fn write(&self, format: Format, path: &Path, existing: Existing) -> Result<(), WriteError> {
        write_file(path, &self.bytes(format)?, existing)
    }
}
