//! A formula as text that the parser reads back as the same tree.

use std::fmt;

use super::functions::{Binding, Print};
use super::{Expr, ListOp, Operator};

impl Expr {
    pub(super) fn binding(&self) -> Binding {
        match self {
            Self::Number(number) if number.is_sign_negative() => Binding::Unary,
            Self::Negative(_) | Self::Binary(Operator::Power, ..) => Binding::Unary,
            Self::Binary(Operator::Add | Operator::Subtract, ..) => Binding::Sum,
            Self::Binary(..) => Binding::Product,
            Self::Call(function, _) => match function.print {
                Print::Comparison(_) => Binding::Comparison,
                Print::Logic(binding) => binding,
                _ => Binding::Atom,
            },
            _ => Binding::Atom,
        }
    }
}

/// An operand, in brackets if it binds less tightly than its place asks.
struct Operand<'a>(&'a Expr, Binding);

impl fmt::Display for Operand<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.binding() < self.1 { write!(out, "({})", self.0) } else { self.0.fmt(out) }
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Binding::{Atom, Both, Denial, Either, Product, Sum, Unary};
        match self {
            Self::Number(number) if *number == 0.0 || (1e-6..1e15).contains(&number.abs()) => write!(out, "{number}"),
            Self::Number(number) => write!(out, "{number:e}"),
            Self::Name(name) => out.write_str(name),
            Self::Item(name, index) => write!(out, "{name}[{}]", index + 1),
            Self::Negative(inner) => write!(out, "-{}", Operand(inner, Unary)),
            Self::Binary(operator, left, right) => {
                let (before, sign, after) = match operator {
                    Operator::Add => (Sum, " + ", Product),
                    Operator::Subtract => (Sum, " - ", Product),
                    Operator::Multiply => (Product, "*", Unary),
                    Operator::Divide => (Product, "/", Unary),
                    Operator::Power => (Atom, "^", Unary),
                };
                write!(out, "{}{sign}{}", Operand(left, before), Operand(right, after))
            }
            Self::List(operation, list) => {
                let name = ListOp::NAMES.iter().find(|(_, known)| known == operation).map_or("", |(name, _)| name);
                write!(out, "{name}({list})")
            }
            Self::Previous(list, first) => write!(out, "previous({list}, {first})"),
            Self::Call(function, args) => match (self.binding(), function.name, args.as_slice()) {
                (_, name, []) => out.write_str(name),
                (Atom, name, _) => {
                    write!(out, "{name}({})", args.iter().map(Self::to_string).collect::<Vec<_>>().join(", "))
                }
                (Either, word, [left, right]) => {
                    write!(out, "{} {word} {}", Operand(left, Either), Operand(right, Both))
                }
                (Both, word, [left, right]) => write!(out, "{} {word} {}", Operand(left, Both), Operand(right, Denial)),
                (_, sign, [left, right]) => write!(out, "{} {sign} {}", Operand(left, Sum), Operand(right, Sum)),
                (_, word, [inner, ..]) => write!(out, "{word} {}", Operand(inner, Denial)),
            },
        }
    }
}
