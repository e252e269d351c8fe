//! A line of text whose pieces say what they are, and leave colours to whoever shows them.

use std::fmt;

use textwrap::core::Word;
use textwrap::{Options, WordSeparator, WordSplitter};
use unicode_width::UnicodeWidthStr;

/// A run without spaces that is longer than this is a product, and may be broken at its dots.
const LONGEST_WORD: usize = 24;
/// Follows each character of an index while it is in a string. It has no width, so the string can be measured, joined
/// and wrapped as any other; a [`Line`] takes the marks out.
pub(super) const INDEX_MARK: char = '\u{2063}';

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Strong,
    /// Rules, axes and remarks.
    Faint,
    Heading,
    Accent,
    Good,
    Doubt,
    Bad,
    /// What has the focus.
    Chosen,
    /// The series of a chart with this number.
    Series(usize),
    /// What is drawn over a bar of that series: the bar's colour is the ground.
    OnBar(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Piece {
    pub text: String,
    pub tone: Tone,
    /// It is a symbol's index, for style to set off.
    pub is_index: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line(pub Vec<Piece>);

impl Line {
    pub fn of(text: impl AsRef<str>, tone: Tone) -> Self {
        Self::default().with(text, tone)
    }

    pub fn push(&mut self, text: impl AsRef<str>, tone: Tone) {
        let mut rest = text.as_ref();
        while let Some((marked, after)) = rest.split_once(INDEX_MARK) {
            let (plain, index) = marked.split_at(marked.char_indices().next_back().map_or(0, |(place, _)| place));
            self.push_piece(plain, tone, false);
            self.push_piece(index, tone, true);
            rest = after;
        }
        self.push_piece(rest, tone, false);
    }

    pub fn push_piece(&mut self, text: &str, tone: Tone, is_index: bool) {
        match self.0.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.tone == tone && last.is_index == is_index => last.text.push_str(text),
            _ => self.0.push(Piece { text: text.to_owned(), tone, is_index }),
        }
    }

    #[must_use]
    pub fn with(mut self, text: impl AsRef<str>, tone: Tone) -> Self {
        self.push(text, tone);
        self
    }

    #[must_use]
    pub fn then(mut self, rest: Self) -> Self {
        self.0.extend(rest.0);
        self
    }

    /// The line, filled with spaces to `width`.
    #[must_use]
    pub fn padded(self, width: usize) -> Self {
        let spaces = " ".repeat(width.saturating_sub(self.width()));
        self.with(spaces, Tone::Plain)
    }

    pub fn width(&self) -> usize {
        self.0.iter().map(|piece| width_of(&piece.text)).sum()
    }

    /// `text` wrapped to `width`, with this line before its first row and as many spaces before the others.
    pub fn hanging(self, text: &str, tone: Tone, width: usize) -> Vec<Self> {
        let indent = self.width();
        let mut opening = Some(self);
        let rows = wrap(text, width.saturating_sub(indent));
        rows.into_iter().map(|row| opening.take().unwrap_or_default().padded(indent).with(row, tone)).collect()
    }
}

impl fmt::Display for Line {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| out.write_str(&piece.text))
    }
}

/// `text` marked as an index.
pub(super) fn as_index(text: &str) -> String {
    text.chars().flat_map(|character| [character, INDEX_MARK]).collect()
}

pub fn width_of(text: &str) -> usize {
    text.width()
}

/// The rows of `text`, at least one. A no-break space holds while wrapping, and is an ordinary one afterwards.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    if !text.contains('\n') && width_of(text) <= width {
        return vec![text.trim_end_matches(' ').replace('\u{a0}', " ")];
    }
    let options = Options::new(width.max(1))
        .word_separator(WordSeparator::Custom(words))
        .word_splitter(WordSplitter::NoHyphenation);
    textwrap::wrap(&bound(text, width), options).into_iter().map(|row| row.replace('\u{a0}', " ")).collect()
}

/// `text` with no-break spaces within each short relation such as `b = 2.258`, between a number and its unit, and before
/// a letter that would be alone in the last row, as a label's symbol may be.
fn bound(text: &str, width: usize) -> String {
    let words: Vec<&str> = text.split(' ').collect();
    let is_short =
        |words: &[&str]| words.iter().map(|word| width_of(word) + 1).sum::<usize>() <= width.min(LONGEST_WORD);
    let is_relation = |sign: usize| match words.get(sign.saturating_sub(1)..=sign + 1) {
        Some(relation @ [_, "=" | "≈" | "<" | ">" | "≤" | "≥", _]) => is_short(relation),
        _ => false,
    };
    let holds = |place: usize| match words.get(place..=place + 1) {
        Some(pair @ [word, next]) => {
            let is_amount = word.ends_with(|last: char| last.is_ascii_digit()) && is_abbreviation(next);
            let is_last_letter = place + 2 == words.len() && width_of(next) == 1;
            is_relation(place) || is_relation(place + 1) || ((is_amount || is_last_letter) && is_short(pair))
        }
        _ => false,
    };
    let spaced = words.iter().enumerate().flat_map(|(place, word)| [*word, if holds(place) { "\u{a0}" } else { " " }]);
    spaced.take(2 * words.len() - 1).collect()
}

/// Whether a word is a few letters and a full stop, as `од.` and `тис.` are.
fn is_abbreviation(word: &str) -> bool {
    word.split_once('.').is_some_and(|(letters, _)| {
        (1..=3).contains(&letters.chars().count()) && letters.chars().all(char::is_lowercase)
    })
}

fn words(line: &str) -> Box<dyn Iterator<Item = Word<'_>> + '_> {
    Box::new(line.split_inclusive(' ').flat_map(|word| {
        let is_product = word.len() > LONGEST_WORD && width_of(word) > LONGEST_WORD;
        word.split_inclusive(move |character| is_product && character == '·').map(Word::from)
    }))
}
