//! The grammar of typed fault trees. Statements are parted by `;` or line ends.
//!
//! ```text
//! gate   = name "=" either
//! either = both ("or" both)*
//! both   = term ("and" term)*
//! term   = "not" term | name | "(" either ")" | "atleast" "(" whole ("," either)+ ")" | "xor" "(" either ("," either)* ")"
//! event  = name ":" ["rate"] (number | formula)
//! ```
//!
//! The words may be in either case, in Ukrainian or Russian, or be the signs `+`, `*` and `!`.

use super::super::statements::{Mistake, Piece, continues_name, starts_name, statements};
use super::draft::{Chance, Draft, Term, mistake};
use crate::i18n::{Problem, msg};
use crate::reliability::structure::fault_tree::Logic;

const OR: &[&str] = &["or", "або", "или", "+", "|"];
const AND: &[&str] = &["and", "і", "та", "и", "*", "·", "&"];
const NOT: &[&str] = &["not", "не", "!"];
const RATE: [&str; 3] = ["rate", "lambda", "λ"];
const DEEPEST: usize = 64;

pub fn gates(text: &str) -> Result<Draft, Mistake> {
    let mut draft = Draft::default();
    for statement in statements(text) {
        let (name, formula) = statement.split(&["="]).ok_or_else(|| statement.mistake(msg!("tree-expected-gate")))?;
        let mut parser = Parser { rest: formula, depth: 0 };
        let term = parser.either()?;
        if !parser.rest.text.is_empty() {
            return Err(parser.rest.mistake(msg!("tree-expected-joint")));
        }
        draft.add_gate(name.name()?, term, name.offset)?;
    }
    Ok(draft)
}

/// Adds the events of `text` to `draft`. They come first, and prevail over those that it has.
pub fn add_events(text: &str, draft: &mut Draft) -> Result<(), Mistake> {
    let earlier = std::mem::take(&mut draft.chances);
    for statement in statements(text) {
        let (name, value) =
            statement.split(&[":", "="]).ok_or_else(|| statement.mistake(msg!("tree-expected-event")))?;
        let rate =
            RATE.iter().find_map(|word| value.text.strip_prefix(word)).map(|rest| rest.trim_start_matches([' ', '=']));
        let number = rate.map_or(value, |rest| Piece::new(rest, value.offset + value.text.len() - rest.len()));
        let figure = number.formula()?.eval_at(&(), None).map_err(|fault| number.mistake(Problem::from(fault)))?;
        let chance = if rate.is_some() { Chance::Rate(figure) } else { Chance::Probability(figure) };
        draft.add_chance(name.name()?, chance, name.offset)?;
    }
    for (name, chance) in earlier {
        draft.chances.entry(name).or_insert(chance);
    }
    Ok(())
}

struct Parser<'t> {
    rest: Piece<'t>,
    depth: usize,
}

type Parsed<T = Term> = Result<T, Mistake>;

impl<'t> Parser<'t> {
    /// The next word or sign; empty at the end.
    fn peek(&self) -> &'t str {
        let text = self.rest.text;
        let length = match text.chars().next() {
            Some(first) if starts_name(first) => text.find(|next| !continues_name(next)).unwrap_or(text.len()),
            first => first.map_or(0, char::len_utf8),
        };
        &text[..length]
    }

    fn take(&mut self) -> Piece<'t> {
        let taken = Piece { text: self.peek(), offset: self.rest.offset };
        self.rest = Piece::new(&self.rest.text[taken.text.len()..], taken.offset + taken.text.len());
        taken
    }

    fn is_at(&self, words: &[&str]) -> bool {
        words.contains(&self.peek().to_lowercase().as_str())
    }

    fn eat(&mut self, words: &[&str]) -> bool {
        self.is_at(words) && !self.take().text.is_empty()
    }

    fn list(&mut self, words: &[&str], item: fn(&mut Self) -> Parsed) -> Parsed<Vec<Term>> {
        let mut items = vec![item(self)?];
        while self.eat(words) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn either(&mut self) -> Parsed {
        let both = |parser: &mut Self| Ok(joined(Logic::And, parser.list(AND, Self::term)?));
        Ok(joined(Logic::Or, self.list(OR, both)?))
    }

    fn term(&mut self) -> Parsed {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(self.rest.mistake(msg!("scheme-too-deep", limit = DEEPEST)));
        }
        let term = if self.eat(NOT) { Term::Gate(Logic::Not, vec![self.term()?]) } else { self.atom()? };
        self.depth -= 1;
        Ok(term)
    }

    fn atom(&mut self) -> Parsed {
        if self.is_at(&["("]) {
            return self.bracketed(Self::either);
        }
        if self.is_at(OR) || self.is_at(AND) || !self.peek().starts_with(starts_name) {
            return Err(self.rest.mistake(msg!("tree-expected-input")));
        }
        let word = self.take();
        if !self.is_at(&["("]) {
            return Ok(Term::Name(word.name()?.to_owned(), word.offset));
        }
        match word.text.to_lowercase().as_str() {
            "xor" => Ok(Term::Gate(Logic::Xor, self.bracketed(|parser| parser.list(&[","], Self::either))?)),
            "atleast" => self.bracketed(|parser| {
                let needed = parser.take();
                if !parser.eat(&[","]) {
                    return Err(needed.mistake(msg!("tree-vote-form")));
                }
                Term::vote(needed.text, parser.list(&[","], Self::either)?, needed.offset)
            }),
            _ => Err(word.mistake(msg!("tree-unknown-gate", name = word.text))),
        }
    }

    fn bracketed<T>(&mut self, inner: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let opening = self.take();
        let inside = inner(self)?;
        match self.take() {
            Piece { text: ")", .. } => Ok(inside),
            Piece { text: "", .. } => Err(opening.mistake(msg!("scheme-unclosed"))),
            Piece { offset, .. } => Err(mistake(offset, msg!("tree-expected-joint"))),
        }
    }
}

fn joined(logic: Logic, terms: Vec<Term>) -> Term {
    <[Term; 1]>::try_from(terms).map_or_else(|terms| Term::Gate(logic, terms), |[single]| single)
}
