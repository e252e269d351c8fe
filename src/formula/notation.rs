//! Lays an expression out as [`Math`]. All decisions about brackets are taken here.

use super::functions::Print;
use super::{BigOperator, Expr, Function, ListOp, Math, Operator, Scope};
use crate::i18n::{Digits, Lang, Precision, Symbol};

impl Expr {
    /// The formula in the symbols of `scope`.
    pub fn math(&self, scope: &dyn Scope, lang: Lang) -> Math {
        Notation { scope, lang }.lay_out(self)
    }
}

struct Notation<'a> {
    scope: &'a dyn Scope,
    lang: Lang,
}

fn is_negative(math: &Math) -> bool {
    math.parts().first() == Some(&Math::Operator('−'))
}

fn bracketed(math: Math, needed: impl FnOnce(&Math) -> bool) -> Math {
    if needed(&math) { math.in_brackets() } else { math }
}

/// What may follow a minus or a product's dot.
fn factor(math: Math) -> Math {
    bracketed(math, |math| math.is_sum() || is_negative(math))
}

/// What may carry an exponent or a factorial's sign.
fn base(math: Math) -> Math {
    bracketed(math, |math| match math {
        Math::Symbol(symbol) => symbol.0.last().is_some_and(|atom| !atom.sup.is_empty()),
        Math::Power(..) | Math::Root(_) => true,
        other => !other.is_closed(),
    })
}

/// Whether it would be hard to read in an exponent.
fn is_tall(math: &Math) -> bool {
    match math {
        Math::Row(parts) => parts.iter().any(is_tall),
        Math::Fenced(_, inner) => is_tall(inner),
        Math::Fraction(..) | Math::Power(..) | Math::Root(_) | Math::Big { .. } => true,
        _ => false,
    }
}

impl Notation<'_> {
    fn lay_out(&self, expr: &Expr) -> Math {
        match expr {
            Expr::Number(number) => Math::number(&Digits::new(*number, Precision::Exact), self.lang),
            Expr::Name(name) => Math::Symbol(self.scope.symbol(name)),
            Expr::Item(name, index) => Math::Symbol(self.scope.symbol(name).indexed(&(index + 1).to_string())),
            Expr::Negative(inner) => Math::row([Math::Operator('−'), factor(self.lay_out(inner))]),
            Expr::Binary(operator, left, right) => binary(*operator, self.lay_out(left), self.lay_out(right)),
            Expr::Call(function, args) => self.call(function, args),
            Expr::List(ListOp::Head, list) => self.lay_out(list),
            Expr::List(ListOp::Tail, list) => self.shifted(list, "i+1"),
            Expr::Previous(list, _) => self.shifted(list, "i−1"),
            Expr::List(operation, list) => {
                let operator = if *operation == ListOp::Product { BigOperator::Product } else { BigOperator::Sum };
                Math::Big { operator, lower: None, upper: None, body: Box::new(factor(self.lay_out(list))) }
            }
        }
    }

    /// A formula over lists, with the running index of each list replaced by `index`.
    fn shifted(&self, list: &Expr, index: &str) -> Math {
        Notation { scope: &Shifted { scope: self.scope, index }, lang: self.lang }.lay_out(list)
    }

    fn call(&self, function: &Function, args: &[Expr]) -> Math {
        let separated = args.iter().flat_map(|arg| [Math::Operator(';'), self.lay_out(arg)]);
        let inner = Math::row(separated.skip(1));
        let named = |name: &str, inner: Math| Math::Row(vec![Math::Function(Symbol::parse(name)), inner.in_brackets()]);
        match function.print {
            Print::Named(name) => named(name, inner),
            Print::Constant(sign) => Math::symbol(sign),
            Print::Fenced(fence) => Math::Fenced(fence, Box::new(inner)),
            Print::Exponential if is_tall(&inner) => named("exp", inner),
            Print::Exponential => Math::Power(Box::new(Math::symbol("e")), Box::new(inner)),
            Print::Root => Math::Root(Box::new(inner)),
            Print::Factorial => Math::row([base(inner), Math::Operator('!')]),
        }
    }
}

fn binary(operator: Operator, left: Math, right: Math) -> Math {
    match operator {
        Operator::Add => Math::row([left, Math::Operator('+'), bracketed(right, is_negative)]),
        Operator::Subtract => Math::row([left, Math::Operator('−'), factor(right)]),
        Operator::Multiply => {
            // A sum's sign would otherwise take in the factor after it.
            let open = |math: &Math| math.is_sum() || matches!(math.parts().last(), Some(Math::Big { .. }));
            Math::row([bracketed(left, open), Math::Operator('·'), factor(right)])
        }
        Operator::Divide => Math::Fraction(Box::new(left), Box::new(right)),
        Operator::Power => Math::Power(Box::new(base(left)), Box::new(right)),
    }
}

struct Shifted<'a> {
    scope: &'a dyn Scope,
    index: &'a str,
}

impl Scope for Shifted<'_> {
    fn value(&self, name: &str) -> Option<&super::Value> {
        self.scope.value(name)
    }

    fn symbol(&self, name: &str) -> Symbol {
        match self.scope.value(name) {
            Some(super::Value::List(_)) => self.scope.symbol(name).indexed(self.index),
            _ => self.scope.symbol(name),
        }
    }
}
