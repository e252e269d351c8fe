//! Text with symbols in it, safe to print.

use std::fmt;

use super::Symbol;

/// Text in one language, with symbols in it. It holds no control character but the line feed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rich(pub Vec<Span>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Span {
    Text(String),
    Symbol(Symbol),
}

/// `text` with nothing in it that a terminal would obey or XML would refuse. Line feeds stay.
pub fn printable(text: &str) -> String {
    let replaced = |character: char| match character {
        '\n' => Some('\n'),
        '\r' => None,
        '\t' => Some(' '),
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}' => Some('\u{fffd}'),
        control if control.is_control() => Some('\u{fffd}'),
        other => Some(other),
    };
    if text.chars().all(|character| replaced(character) == Some(character)) {
        return text.to_owned();
    }
    text.chars().filter_map(replaced).collect()
}

impl Rich {
    /// Text that is taken as it is, whoever wrote it.
    pub fn plain(text: &str) -> Self {
        let mut rich = Self::default();
        rich.push_text(text);
        rich
    }

    /// Reads text in which backticks enclose a symbol, and two in a row stand for one.
    pub fn parse(markup: &str) -> Self {
        let mut rich = Self::default();
        let mut pieces = markup.split('`');
        while let Some(text) = pieces.next() {
            rich.push_text(text);
            match pieces.next() {
                Some("") => rich.push_text("`"),
                Some(symbol) => rich.0.push(Span::Symbol(Symbol::parse(symbol))),
                None => {}
            }
        }
        rich
    }

    /// The parts that are not empty, with `separator` between them.
    pub fn join(parts: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let mut joined = Self::default();
        for part in parts.into_iter().filter(|part| !part.is_empty()) {
            if !joined.is_empty() {
                joined.push_text(separator);
            }
            joined.0.extend(part.0);
        }
        joined
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// All before the first line feed.
    #[must_use]
    pub fn first_paragraph(&self) -> Self {
        let mut first = Self::default();
        for span in &self.0 {
            if let Span::Text(text) = span
                && let Some((last, _)) = text.split_once('\n')
            {
                first.push_text(last);
                break;
            }
            first.0.push(span.clone());
        }
        first
    }

    pub(super) fn markup(&self) -> String {
        let written = |span: &Span| match span {
            Span::Text(text) => text.replace('`', "``"),
            Span::Symbol(symbol) => format!("`{}`", symbol.markup()),
        };
        self.0.iter().map(written).collect()
    }

    fn push_text(&mut self, text: &str) {
        match self.0.last_mut() {
            _ if text.is_empty() => {}
            Some(Span::Text(last)) => last.push_str(&printable(text)),
            _ => self.0.push(Span::Text(printable(text))),
        }
    }
}

impl From<Symbol> for Rich {
    fn from(symbol: Symbol) -> Self {
        Self(vec![Span::Symbol(symbol)])
    }
}

impl fmt::Display for Rich {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|span| match span {
            Span::Text(text) => out.write_str(text),
            Span::Symbol(symbol) => symbol.fmt(out),
        })
    }
}
