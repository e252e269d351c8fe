//! Rich text as runs of one look each, and the room that they take in a Times-like face.

use crate::i18n::{Atom, Rich, Span};

/// The size of an index, as a share of its text's.
pub const INDEX_SIZE: f64 = 0.7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Base,
    Lowered,
    Raised,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub text: String,
    pub italic: bool,
    pub level: Level,
}

/// A piece of a line, for the formats that can set an equation among words.
pub enum Piece<'a> {
    Run(Run),
    /// It has a bar, or one index over another, which plain runs only imitate.
    Stacked(&'a Atom),
}

pub fn pieces(text: &Rich) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    for span in &text.0 {
        match span {
            Span::Text(text) => {
                pieces.push(Piece::Run(Run { text: text.replace('\n', " "), italic: false, level: Level::Base }));
            }
            Span::Symbol(symbol) => {
                for atom in &symbol.0 {
                    if atom.bar || !(atom.sub.is_empty() || atom.sup.is_empty()) {
                        pieces.push(Piece::Stacked(atom));
                    } else {
                        pieces.extend(atom_runs(atom).map(Piece::Run));
                    }
                }
            }
        }
    }
    pieces
}

pub fn runs(text: &Rich) -> Vec<Run> {
    let flat = |piece| match piece {
        Piece::Run(run) => vec![run],
        Piece::Stacked(atom) => atom_runs(atom).collect(),
    };
    pieces(text).into_iter().flat_map(flat).collect()
}

fn atom_runs(atom: &Atom) -> impl Iterator<Item = Run> {
    let text = if atom.bar { format!("{}\u{304}", atom.text) } else { atom.text.clone() };
    let index = |text, level| index_words(text).map(move |(text, italic)| Run { text: text.to_owned(), italic, level });
    let base = Run { text, italic: atom.is_italic(), level: Level::Base };
    [base].into_iter().chain(index(&atom.sub, Level::Lowered)).chain(index(&atom.sup, Level::Raised))
}

/// The words of an index and the signs between them, each with whether it is a variable, as the `i` of `i+1` is.
pub fn index_words(index: &str) -> impl Iterator<Item = (&str, bool)> {
    let mut rest = index;
    std::iter::from_fn(move || {
        let is_word = rest.chars().next()?.is_alphabetic();
        let (word, after) =
            rest.split_at(rest.find(|next: char| next.is_alphabetic() != is_word).unwrap_or(rest.len()));
        rest = after;
        Some((word, is_word && word.len() == 1 && !index.contains('.')))
    })
}

/// In ems, after Times New Roman.
fn advance(character: char) -> f64 {
    match character {
        '\u{300}'..='\u{36f}' => 0.0,
        ' ' | '\u{a0}' | '.' | ',' | '|' => 0.25,
        'i' | 'j' | 'l' | 't' | 'і' | 'ї' | ':' | ';' | '/' => 0.278,
        'f' | 'r' | 'I' | 'І' | 'Ї' | '(' | ')' | '[' | ']' | '-' | '!' | '·' | '’' => 0.333,
        's' | 'J' | 'г' | 'ґ' | 'з' => 0.395,
        'a' | 'c' | 'e' | 'z' | 'а' | 'е' | 'ё' | 'с' | 'т' | 'є' | 'э' | 'ь' | '“' | '”' => 0.443,
        'в' | 'к' | 'я' => 0.473,
        'и' | 'й' | 'н' | 'п' | 'ц' => 0.535,
        '+' | '−' | '=' | '<' | '>' | '≈' | '≤' | '≥' | '×' | '±' | 'P' | 'S' | 'F' | 'Р' => 0.56,
        'м' | 'ф' => 0.64,
        'ж' | 'ы' | 'w' => 0.69,
        'm' | 'ш' | 'щ' | 'ю' | '%' => 0.775,
        'M' | 'W' | 'М' | 'Ж' | 'Ш' | 'Щ' | 'Ю' | 'Ы' | '—' | '…' | '№' | '→' => 0.95,
        capital if capital.is_uppercase() => 0.68,
        '\u{2190}'.. => 0.9,
        _ => 0.5,
    }
}

/// In ems.
pub fn plain_width(text: &str) -> f64 {
    text.chars().map(advance).sum()
}

/// The widths of the words of `text`, in ems.
pub fn word_widths(text: &Rich) -> Vec<f64> {
    let (mut words, mut word) = (Vec::new(), 0.0);
    for run in runs(text) {
        let size = if run.level == Level::Base { 1.0 } else { INDEX_SIZE };
        for character in run.text.chars() {
            match character {
                ' ' => words.push(std::mem::take(&mut word)),
                other => word += advance(other) * size,
            }
        }
    }
    words.push(word);
    words
}

/// In ems, on one line.
pub fn width(text: &Rich) -> f64 {
    word_widths(text).iter().map(|word| word + advance(' ')).sum::<f64>() - advance(' ')
}

/// The lines that `text` takes in a measure of `room` ems, the first of them indented.
pub fn line_count(text: &Rich, room: f64, indent: f64) -> usize {
    let (mut lines, mut filled) = (1, indent);
    for word in word_widths(text) {
        if filled + word > room && filled > 0.0 {
            (lines, filled) = (lines + (word / room) as usize + usize::from(word <= room), 0.0);
        }
        filled += word % room + advance(' ');
    }
    lines
}
