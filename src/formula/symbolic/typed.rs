//! A function of time as students type it, or paste it from a guide: `3e^(-kt) - 0,5k²t`.
//!
//! ```text
//! sum      = product (("+" | "-") product)*
//! product  = unary (("*" | "/") unary | power)*        a missing sign is a product
//! unary    = ("-" | "+") unary | power
//! power    = atom ("^" unary | superscript)?
//! atom     = number | "t" | "k" | "λ" | "e" "^" exponent | function argument | bracket sum bracket
//! exponent = "-"? (bracket sum bracket | power+)       powers of numbers, k and t with no space between them
//! ```
//!
//! So `e^-2kt` is exp(−2·k·t), `k^2t` is k²·t and `1/2k` is (1/2)·k. A comma is a decimal mark, and semicolons part
//! arguments. Letters may be capitals, or the Cyrillic ones that look or sound the same.

use super::{PARAMETER, TIME};
use crate::formula::nesting::Nesting;
use crate::formula::{Expr, Function, Operator, SyntaxError};
use crate::i18n::{Msg, msg};

const MAX_OPERANDS: usize = 200;
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Debug, PartialEq)]
pub struct Typed {
    /// Its names are [`TIME`] and [`PARAMETER`].
    pub formula: Expr,
    /// The letter that stood for the parameter, if there is one.
    pub letter: Option<char>,
}

impl Typed {
    /// Reads `text` after its first `skip` characters.
    pub fn parse(text: &str, skip: usize) -> Result<Self, SyntaxError> {
        let text = text.trim_end_matches(|last: char| last.is_whitespace() || ";.".contains(last));
        let characters = text.chars().map(plain).collect();
        let mut parser = Parser { characters, place: skip, nesting: Nesting::new(MAX_OPERANDS), letter: None };
        let formula = parser.sum()?;
        match parser.peek() {
            None => Ok(Self { formula, letter: parser.letter }),
            Some(')') => Err(parser.error(msg!("formula-stray-bracket"))),
            Some(_) => Err(parser.error(msg!("formula-expected-operator"))),
        }
    }
}

/// The one way that the parser knows to write a character.
fn plain(character: char) -> char {
    match character.to_lowercase().next().unwrap_or(character) {
        '−' | '–' | '—' => '-',
        '·' | '×' | '⋅' | '∙' | '•' => '*',
        ':' | '÷' => '/',
        '[' | '{' => '(',
        ']' | '}' => ')',
        ',' => '.',
        'к' => 'k',
        'т' => 't',
        'е' => 'e',
        'х' => 'x',
        'р' => 'p',
        other => other,
    }
}

struct Parser {
    characters: Vec<char>,
    place: usize,
    nesting: Nesting,
    letter: Option<char>,
}

type Parsed = Result<Expr, SyntaxError>;

impl Parser {
    fn error(&self, cause: Msg) -> SyntaxError {
        SyntaxError { column: self.place + 1, cause }
    }

    fn rest(&self) -> &[char] {
        self.characters.get(self.place..).unwrap_or_default()
    }

    fn peek(&mut self) -> Option<char> {
        self.place += self.rest().iter().take_while(|next| next.is_whitespace()).count();
        self.rest().first().copied()
    }

    fn sees(&self, word: &str) -> bool {
        word.chars().enumerate().all(|(offset, letter)| self.rest().get(offset) == Some(&letter))
    }

    fn eat(&mut self, word: &str) -> bool {
        let found = self.peek().is_some() && self.sees(word);
        self.place += if found { word.chars().count() } else { 0 };
        found
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let taken: String = self.rest().iter().copied().take_while(|next| wanted(*next)).collect();
        self.place += taken.chars().count();
        taken
    }

    fn sum(&mut self) -> Parsed {
        let mut left = self.product()?;
        while let Some(sign @ ('+' | '-')) = self.peek() {
            self.place += 1;
            left = Expr::binary(if sign == '+' { Operator::Add } else { Operator::Subtract }, left, self.product()?);
        }
        Ok(left)
    }

    fn product(&mut self) -> Parsed {
        let mut left = self.unary()?;
        loop {
            let operator = match self.peek() {
                _ if self.eat("/") => Operator::Divide,
                _ if self.eat("*") => Operator::Multiply,
                // In `k2` or `1 000` a product would be a guess.
                Some(next) if next.is_alphabetic() || "(√".contains(next) => Operator::Multiply,
                _ => return Ok(left),
            };
            left = Expr::binary(operator, left, self.unary()?);
        }
    }

    fn unary(&mut self) -> Parsed {
        self.nested(|parser| match parser.peek() {
            _ if parser.eat("-") => Ok(Expr::Negative(Box::new(parser.unary()?))),
            _ if parser.eat("+") => parser.unary(),
            _ => parser.power(),
        })
    }

    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        self.nesting.enter().map_err(|cause| self.error(cause))?;
        let expr = read(self);
        self.nesting.leave();
        expr
    }

    fn power(&mut self) -> Parsed {
        let base = self.atom()?;
        let end = self.place;
        if self.eat("^") || self.eat("**") {
            return Ok(Expr::binary(Operator::Power, base, self.unary()?));
        }
        let sign = if self.eat("⁻") { -1.0 } else { 1.0 };
        let raised = self.take_while(|next| SUPERSCRIPTS.contains(next));
        let digits = raised.chars().filter_map(|digit| SUPERSCRIPTS.chars().position(|known| known == digit));
        match digits.map(|digit| digit as f64).reduce(|value, digit| 10.0 * value + digit) {
            Some(power) if power.is_finite() => Ok(Expr::binary(Operator::Power, base, Expr::Number(sign * power))),
            _ => {
                self.place = end;
                Ok(base)
            }
        }
    }

    fn atom(&mut self) -> Parsed {
        let next = self.peek().ok_or_else(|| self.error(msg!("formula-expected-operand")))?;
        let named = Function::all().iter().filter(|function| next.is_alphabetic() && self.sees(function.name));
        if let Some(function) = named.max_by_key(|function| function.name.len()) {
            self.place += function.name.len();
            return self.call(function.name);
        }
        match next {
            '0'..='9' | '.' => self.number(),
            _ if self.eat("(") => self.sum().and_then(|inner| self.close().map(|()| inner)),
            _ if self.eat("½") => Ok(Expr::binary(Operator::Divide, Expr::Number(1.0), Expr::Number(2.0))),
            _ if self.eat("√") => self.call("sqrt"),
            _ if self.eat("π") => self.call("pi"),
            _ if self.eat("t") => Ok(Expr::Name(TIME.to_owned())),
            _ if self.eat("k") => self.parameter('k'),
            _ if self.eat("λ") || self.eat("lambda") => self.parameter('λ'),
            _ if self.eat("e") => self.exponential(),
            letter if letter.is_alphabetic() => {
                Err(self.error(msg!("symbolic-unknown-letter", letter = letter.to_string())))
            }
            _ => Err(self.error(msg!("formula-expected-operand"))),
        }
    }

    fn close(&mut self) -> Result<(), SyntaxError> {
        if self.eat(")") { Ok(()) } else { Err(self.error(msg!("formula-expected-bracket", bracket = ")"))) }
    }

    fn parameter(&mut self, letter: char) -> Parsed {
        if *self.letter.get_or_insert(letter) == letter {
            return Ok(Expr::Name(PARAMETER.to_owned()));
        }
        self.place -= 1;
        Err(self.error(msg!("symbolic-two-parameters")))
    }

    fn number(&mut self) -> Parsed {
        let start = self.place;
        let mut written = self.take_while(|next| next.is_ascii_digit() || next == '.');
        if let ['e', '+' | '-', '0'..='9', ..] | ['e', '0'..='9', ..] = self.rest() {
            written.extend(self.rest().iter().take(2));
            self.place += 2;
            written += &self.take_while(|next| next.is_ascii_digit());
        }
        let value = written.parse().ok().filter(|value: &f64| value.is_finite());
        value
            .map(Expr::Number)
            .ok_or(SyntaxError { column: start + 1, cause: msg!("formula-bad-number", text = written) })
    }

    fn exponential(&mut self) -> Parsed {
        if !self.eat("^") && !self.eat("**") {
            return Err(self.error(msg!("symbolic-bare-e")));
        }
        let negative = self.eat("-");
        let bracketed = self.peek() == Some('(');
        let mut exponent = self.nested(Self::power)?;
        while !bracketed && matches!(self.rest(), ['k' | 't' | 'λ', ..] | ['l', 'a', ..]) {
            exponent = Expr::binary(Operator::Multiply, exponent, self.nested(Self::power)?);
        }
        self.applied("exp", vec![if negative { Expr::Negative(Box::new(exponent)) } else { exponent }])
    }

    fn call(&mut self, name: &str) -> Parsed {
        let mut args = Vec::new();
        if Function::named(name).is_some_and(|function| function.arity == 0) {
            return self.applied(name, args);
        }
        if !self.eat("(") {
            args.push(self.nested(Self::atom)?);
            return self.applied(name, args);
        }
        while args.is_empty() || self.eat(";") {
            args.push(self.sum()?);
        }
        self.close()?;
        self.applied(name, args)
    }

    fn applied(&self, name: &str, args: Vec<Expr>) -> Parsed {
        match Function::named(name) {
            Some(function) if function.arity == args.len() => Ok(Expr::Call(function, args)),
            Some(function) => Err(self.error(msg!("formula-wrong-arity", name = name, count = function.arity))),
            None => Err(self.error(msg!("formula-unknown-function", name = name))),
        }
    }
}
