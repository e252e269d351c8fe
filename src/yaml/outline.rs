//! Measures a document before the library reads it. The library holds a whole document in memory before it applies
//! any limit, and its time grows with the square of the depth of brackets.
//!
//! Only enough YAML is known here to tell structure from text: comments, and quoted, plain and block scalars.

use super::place::at_line;
use crate::i18n::{Problem, msg};

pub const DEEPEST: usize = 64;
pub const MAX_VALUES: usize = 1_000_000;

#[derive(Default)]
pub struct Outline {
    pub has_aliases: bool,
    /// The brackets that are open.
    depth: usize,
    values: usize,
    /// The quotation mark of a scalar that goes on in the next line.
    quote: Option<u8>,
    /// The column of the latest key or dash.
    parent: usize,
    /// Lines that are indented further than the parent continue a plain or block scalar.
    in_text: bool,
}

pub fn check(text: &str) -> Result<Outline, Problem> {
    let mut outline = Outline::default();
    for (index, line) in text.lines().enumerate() {
        outline.line(line.as_bytes());
        if outline.depth > DEEPEST {
            return Err(at_line(index + 1, msg!("yaml-too-deep", limit = DEEPEST)).into());
        }
        if outline.values > MAX_VALUES {
            return Err(at_line(index + 1, msg!("yaml-too-many", limit = MAX_VALUES)).into());
        }
    }
    Ok(outline)
}

fn is_gap(next: Option<&u8>) -> bool {
    next.is_none_or(u8::is_ascii_whitespace)
}

impl Outline {
    fn line(&mut self, line: &[u8]) {
        let Some(indent) = line.iter().position(|byte| !byte.is_ascii_whitespace()) else { return };
        if self.in_text && indent > self.parent {
            return;
        }
        self.in_text = false;
        let mut at = self.quote.map_or(indent, |quote| self.quoted(line, 0, quote));
        // Where the latest scalar began: it is a key if a colon follows.
        let mut start = at;
        while let Some(&byte) = line.get(at).filter(|_| self.depth <= DEEPEST) {
            let in_brackets = self.depth > 0;
            at = match byte {
                b'#' => return,
                b' ' | b'\t' | b',' => at + 1,
                b'[' | b'{' => {
                    self.depth += 1;
                    self.values += 1;
                    at + 1
                }
                b']' | b'}' => {
                    self.depth = self.depth.saturating_sub(1);
                    at + 1
                }
                b'-' | b'?' | b':' if is_gap(line.get(at + 1)) || (in_brackets && byte == b':') => {
                    if !in_brackets {
                        self.parent = if byte == b':' { start } else { at };
                    }
                    self.values += usize::from(byte != b':');
                    self.in_text = false;
                    at + 1
                }
                b'|' | b'>' if !in_brackets => {
                    self.in_text = true;
                    return;
                }
                b'&' | b'*' | b'!' => {
                    self.has_aliases |= byte == b'*';
                    self.values += 1;
                    (at..line.len()).find(|at| b" \t,[]{}".contains(&line[*at])).unwrap_or(line.len())
                }
                _ => {
                    start = at;
                    self.values += 1;
                    if matches!(byte, b'"' | b'\'') { self.quoted(line, at + 1, byte) } else { self.plain(line, at) }
                }
            };
        }
    }

    /// Where the quoted scalar ends that is open at `from`.
    fn quoted(&mut self, line: &[u8], from: usize, quote: u8) -> usize {
        let mut at = from;
        while let Some(&byte) = line.get(at) {
            let is_escape = match quote {
                b'"' => byte == b'\\',
                _ => byte == quote && line.get(at + 1) == Some(&quote),
            };
            at += 1 + usize::from(is_escape);
            if byte == quote && !is_escape {
                self.quote = None;
                return at;
            }
        }
        self.quote = Some(quote);
        line.len()
    }

    /// Where the plain scalar ends that starts at `from`.
    fn plain(&mut self, line: &[u8], from: usize) -> usize {
        let ends = |at: &usize| match line[*at] {
            b':' => is_gap(line.get(at + 1)),
            b'#' => is_gap(line.get(at - 1)),
            b',' | b'[' | b']' | b'{' | b'}' => self.depth > 0,
            _ => false,
        };
        let end = (from + 1..line.len()).find(ends);
        self.in_text = self.depth == 0 && end.is_none() && from > 0;
        end.unwrap_or(line.len())
    }
}
