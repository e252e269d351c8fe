//! The inputs that a step asked for as it ran. A front end builds its form from these, and knows no step.

use std::sync::Arc;

use crate::i18n::Rich;

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// `step.name`, as in a work's inputs and in `--set`.
    pub key: String,
    pub label: Rich,
    pub unit: Rich,
    /// What to enter, in a sentence; may be empty.
    pub hint: Rich,
    pub kind: FieldKind,
    /// What the student, the variant or the workbook gave, as written; empty if nothing.
    pub text: Arc<str>,
    /// What holds while the text is empty, in words or digits; empty if nothing does.
    pub fallback: Rich,
    /// The step waits for this field.
    pub missing: bool,
    /// Why the text cannot be used.
    pub problem: Option<Rich>,
    /// Why the text, though usable, should be checked.
    pub warning: Option<Rich>,
    /// The method settles it, so a form shows it only on request.
    pub advanced: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum FieldKind {
    Number,
    /// A short list of numbers.
    Numbers,
    /// One line of words, or a formula.
    Text,
    /// Several lines of words.
    Paragraph,
    /// The text is a choice's id, or empty to follow the recommendation.
    Choice {
        choices: Vec<Choice>,
        recommended: usize,
        /// The method advises that choice. Otherwise it is only the usual one, such as a unit, and is not pointed out.
        is_advised: bool,
        chosen: usize,
    },
    /// A sample of any size, which can be typed, pasted or read from a file.
    Sample,
    /// A block diagram in its language, with ready patterns whose ids are their texts. `fault` is the character,
    /// counted from zero, that the field's problem is about.
    Scheme {
        patterns: Vec<Choice>,
        fault: Option<usize>,
    },
    /// A table to fill in. The text has a line for each row, with semicolons between its cells. With no `rows`, the
    /// student adds as many as are needed.
    Grid {
        columns: Vec<Rich>,
        rows: Vec<Rich>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub id: String,
    pub label: Rich,
}
