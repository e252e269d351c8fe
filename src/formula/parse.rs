//! The grammar of formulas.
//!
//! ```text
//! either  = both ("or" both)*
//! both    = denial ("and" denial)*
//! denial  = "not" denial | sum (("<" | "<=" | ">" | ">=" | "=" | "!=") sum)?
//! sum     = product (("+" | "-") product)*
//! product = unary (("*" | "/") unary)*
//! unary   = "-" unary | atom ("^" unary)?
//! atom    = number | name | name "[" whole "]" | name "(" either (("," | ";") either)* ")" | "(" either ")"
//! name    = letter (letter | digit | "_" | ".")*
//! ```
//!
//! Items are counted from one. `−`, `·` and `×` are read as `-` and `*`, and `==`, `≤`, `≥` and `≠` as the
//! comparisons. A condition is one where it holds and zero where it does not.

use super::nesting::Nesting;
use super::{Expr, Function, ListOp, Operator};
use crate::i18n::{Msg, Problem, msg};
use crate::yaml;

const MOST_OPERANDS: usize = 500;
/// Each way to write a comparison, with its function. A sign stands before those that begin it.
#[rustfmt::skip]
const COMPARISONS: [(&str, &str); 10] = [
    ("<=", "<="), ("≤", "<="), (">=", ">="), ("≥", ">="), ("!=", "!="), ("≠", "!="), ("==", "="), ("=", "="), ("<", "<"), (">", ">"),
];

#[derive(Clone, Debug, PartialEq)]
pub struct SyntaxError {
    /// The character at fault, counted from one.
    pub column: usize,
    pub cause: Msg,
}

impl From<SyntaxError> for Problem {
    fn from(error: SyntaxError) -> Self {
        msg!("formula-at", column = error.column, cause = error.cause).into()
    }
}

impl Expr {
    pub fn parse(text: &str) -> Result<Self, SyntaxError> {
        let mut parser = Parser { text, rest: text, nesting: Nesting::new(MOST_OPERANDS) };
        let expr = parser.either()?;
        match parser.peek() {
            None => Ok(expr),
            Some(_) => Err(parser.error(msg!("formula-expected-operator"))),
        }
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    nesting: Nesting,
}

type Parsed = Result<Expr, SyntaxError>;

impl<'a> Parser<'a> {
    fn error(&self, cause: Msg) -> SyntaxError {
        SyntaxError { column: self.text[..self.text.len() - self.rest.len()].chars().count() + 1, cause }
    }

    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn eat(&mut self, any_of: &str) -> bool {
        let found = self.peek().filter(|next| any_of.contains(*next));
        self.rest = &self.rest[found.map_or(0, char::len_utf8)..];
        found.is_some()
    }

    fn close(&mut self, bracket: &str) -> Result<(), SyntaxError> {
        if self.eat(bracket) { Ok(()) } else { Err(self.error(msg!("formula-expected-bracket", bracket = bracket))) }
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|next| !wanted(next)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn chain(&mut self, operators: [(&str, Operator); 2], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let mut left = operand(self)?;
        while let Some((_, operator)) = operators.iter().find(|(signs, _)| self.eat(signs)) {
            left = Expr::binary(*operator, left, operand(self)?);
        }
        Ok(left)
    }

    /// Takes the function `word` if it stands next, and is not just the start of a name.
    fn word(&mut self, word: &str) -> Option<&'static Function> {
        self.peek();
        self.rest = self.rest.strip_prefix(word).filter(|rest| !rest.starts_with(continues_name))?;
        Function::named(word)
    }

    fn logic(&mut self, word: &str, operand: fn(&mut Self) -> Parsed) -> Parsed {
        let mut left = operand(self)?;
        while let Some(function) = self.word(word) {
            left = Expr::Call(function, vec![left, operand(self)?]);
        }
        Ok(left)
    }

    fn either(&mut self) -> Parsed {
        self.logic("or", |parser| parser.logic("and", Self::denial))
    }

    fn denial(&mut self) -> Parsed {
        if let Some(not) = self.word("not") {
            return self.nested(Self::denial).map(|inner| Expr::Call(not, vec![inner]));
        }
        let left = self.sum()?;
        let Some(comparison) = self.comparison() else { return Ok(left) };
        let right = self.sum()?;
        match self.comparison() {
            None => Ok(Expr::Call(comparison, vec![left, right])),
            Some(_) => Err(self.error(msg!("formula-chained-comparison"))),
        }
    }

    fn comparison(&mut self) -> Option<&'static Function> {
        self.peek();
        let (rest, name) = COMPARISONS.iter().find_map(|(sign, name)| Some((self.rest.strip_prefix(sign)?, name)))?;
        self.rest = rest;
        Function::named(name)
    }

    fn sum(&mut self) -> Parsed {
        self.chain([("+", Operator::Add), ("-−", Operator::Subtract)], Self::product)
    }

    fn product(&mut self) -> Parsed {
        self.chain([("*·×", Operator::Multiply), ("/", Operator::Divide)], Self::unary)
    }

    fn nested(&mut self, inner: fn(&mut Self) -> Parsed) -> Parsed {
        self.nesting.enter().map_err(|cause| self.error(cause))?;
        let expr = inner(self)?;
        self.nesting.leave();
        Ok(expr)
    }

    fn unary(&mut self) -> Parsed {
        self.nested(|parser| {
            if parser.eat("-−") {
                return Ok(Expr::Negative(Box::new(parser.unary()?)));
            }
            let base = parser.atom()?;
            Ok(if parser.eat("^") { Expr::binary(Operator::Power, base, parser.unary()?) } else { base })
        })
    }

    fn atom(&mut self) -> Parsed {
        if self.eat("(") {
            let inner = self.either()?;
            return self.close(")").map(|()| inner);
        }
        match self.peek() {
            Some(digit) if digit.is_ascii_digit() => self.number(),
            Some(letter) if letter.is_alphabetic() => self.named(),
            _ => Err(self.error(msg!("formula-expected-operand"))),
        }
    }

    fn number(&mut self) -> Parsed {
        let start = self.rest;
        self.take_while(|next| next.is_ascii_digit() || next == '.');
        let exponent = self.rest.strip_prefix(['e', 'E']).map(|rest| rest.strip_prefix(['+', '-']).unwrap_or(rest));
        if let Some(digits) = exponent.filter(|rest| rest.starts_with(|next: char| next.is_ascii_digit())) {
            self.rest = digits.trim_start_matches(|next: char| next.is_ascii_digit());
        }
        let written = &start[..start.len() - self.rest.len()];
        written.parse().ok().filter(|value: &f64| value.is_finite()).map(Expr::Number).ok_or_else(|| {
            self.rest = start;
            self.error(msg!("formula-bad-number", text = written))
        })
    }

    fn named(&mut self) -> Parsed {
        let start = self.rest;
        let name = self.take_while(continues_name);
        if self.eat("[") {
            let position = self.take_while(|next| next.is_ascii_digit()).parse::<usize>().ok();
            let index = position.and_then(|position| position.checked_sub(1));
            let index = index.ok_or_else(|| self.error(msg!("formula-bad-index")))?;
            return self.close("]").map(|()| Expr::Item(name.to_owned(), index));
        }
        if !self.eat("(") {
            let constant = Function::named(name).filter(|function| function.arity == 0);
            return Ok(
                constant.map_or_else(|| Expr::Name(name.to_owned()), |constant| Expr::Call(constant, Vec::new()))
            );
        }
        let mut args = vec![self.either()?];
        while self.eat(",;") {
            args.push(self.either()?);
        }
        self.close(")")?;
        call(name, args).map_err(|cause| {
            self.rest = start;
            self.error(cause)
        })
    }
}

fn continues_name(next: char) -> bool {
    next.is_alphanumeric() || next == '_' || next == '.'
}

fn unknown_function(name: &str) -> Msg {
    let known = Function::names().chain(ListOp::NAMES.map(|(name, _)| name)).chain(["previous"]);
    match yaml::nearest(name, known) {
        Some(meant) => msg!("formula-misspelt-function", name = name, meant = meant),
        None => msg!("formula-unknown-function", name = name),
    }
}

fn call(name: &str, args: Vec<Expr>) -> Result<Expr, Msg> {
    let wrong_count = |count: usize| msg!("formula-wrong-arity", name = name, count = count);
    if let Some((_, operation)) = ListOp::NAMES.iter().find(|(known, _)| *known == name) {
        let [list] = <[Expr; 1]>::try_from(args).map_err(|_| wrong_count(1))?;
        return Ok(Expr::List(*operation, Box::new(list)));
    }
    if name == "previous" {
        let [list, first] = <[Expr; 2]>::try_from(args).map_err(|_| wrong_count(2))?;
        return Ok(Expr::Previous(Box::new(list), Box::new(first)));
    }
    let meant = match (name, args.len()) {
        ("min", 1) => "smallest",
        ("max", 1) => "largest",
        _ => name,
    };
    let function = Function::named(meant).ok_or_else(|| unknown_function(name))?;
    if function.takes(args.len()) { Ok(Expr::Call(function, args)) } else { Err(wrong_count(function.arity)) }
}
