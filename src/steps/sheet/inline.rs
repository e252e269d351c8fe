//! Formulas made from other lines' formulas, so that what a sweep finds can still be shown, checked and exported as a
//! formula wherever there is one.

use super::Sheet;
use super::spec::{Calculation, Line, Method};
use crate::formula::{Expr, Function, Operator, Scope, Value};

/// A longer formula explains nothing.
const MAX_NODES: usize = 120;
const MAX_ITEMS_WRITTEN_OUT: usize = 50;

fn nodes(expr: &Expr) -> usize {
    1 + expr.operands().into_iter().map(nodes).sum::<usize>()
}

fn call(name: &str, args: Vec<Expr>) -> Option<Expr> {
    Some(Expr::Call(Function::named(name)?, args))
}

pub fn agree(found: f64, expected: f64) -> bool {
    (found - expected).abs() <= 1e-7 * expected.abs()
}

impl Sheet<'_, '_, '_> {
    /// The formula that gives the line's `value`; `None` for what only an iteration finds.
    pub(super) fn formula_of(&self, calculation: &Calculation, value: &Value, position: usize) -> Option<Expr> {
        let Method::ValueOf { formula, over, at } = &calculation.method else { return self.own_formula(calculation) };
        let inlined = self.inlined(formula.expr().ok()?, &self.model.plan(over, formula, self.site(position)), true)?;
        let at = at.expr().ok()?;
        let with = |place: &Expr| inlined.replaced(&|name| (name == over).then(|| place.clone()));
        let gives_value = |candidate: &Expr| {
            self.model.value(candidate, &self.known).is_ok_and(|found| {
                let (found, expected) = (found.items(), value.items());
                found.len() == expected.len()
                    && found.iter().zip(expected).all(|(found, expected)| agree(*found, *expected))
            })
        };
        // Where the formula has lists of its own, each item of `at` must go through it alone.
        let item_by_item = || {
            let places = (0..value.items().len())
                .map(|index| at.expand(&self.known, Some(index)).ok().map(|place| with(&place)));
            call("list", places.take(MAX_ITEMS_WRITTEN_OUT).collect::<Option<_>>()?)
        };
        Some(with(at)).filter(gives_value).or_else(|| item_by_item().filter(gives_value))
    }

    fn own_formula(&self, calculation: &Calculation) -> Option<Expr> {
        match &calculation.method {
            Method::Formula(formula) => formula.expr().ok().cloned(),
            Method::Scheme { scheme, elements } => self.model.schemes.formula(scheme, elements, &self.known).ok(),
            Method::ValueOf { .. } | Method::Search { .. } | Method::Joint { .. } => None,
        }
    }

    /// `expr` with the formulas of the lines in `plan` in place of their names. A line that has none keeps its name,
    /// unless all are wanted.
    pub(super) fn inlined(&self, expr: &Expr, plan: &[usize], wants_all: bool) -> Option<Expr> {
        let mut inlined = expr.clone();
        for (position, line) in
            plan.iter().rev().filter_map(|position| Some((*position, self.spec.lines.get(*position)?)))
        {
            let applies = self.model.applies(line, self.site(position));
            let Some(calculation) = Line::calculation(line).filter(|_| !matches!(applies, Ok(false))) else { continue };
            let own = self.own_formula(calculation).map(|own| own.decided(&self.known));
            let own = own.filter(|own| applies.is_ok() && (wants_all || !own.is_list(&|name| self.is_list(name))));
            let longer = own.map(|own| inlined.replaced(&|name| (name == calculation.name).then(|| own.clone())));
            match longer.filter(|longer| nodes(longer) <= MAX_NODES) {
                Some(longer) => inlined = longer,
                None if wants_all => return None,
                None => {}
            }
        }
        Some(inlined)
    }

    fn is_list(&self, name: &str) -> bool {
        matches!(self.known.value(name), Some(Value::List(_)))
    }
}

/// The formula for `unknown` from `expr` = `value`, if `unknown` stands in `expr` once and all around it can be undone.
/// An even power is undone by its positive root, so the caller must check the result.
pub fn inverted(expr: &Expr, unknown: &str, value: Expr) -> Option<Expr> {
    use Operator::{Add, Divide, Multiply, Power, Subtract};
    let has_unknown = |expr: &Expr| expr.names().contains(&unknown);
    let binary = |operator, left: &Expr, right: &Expr| Expr::binary(operator, left.clone(), right.clone());
    let (inner, undone) = match expr {
        Expr::Name(name) => return (name == unknown).then_some(value),
        Expr::Negative(inner) => (&**inner, Expr::Negative(Box::new(value))),
        Expr::Binary(_, left, right) if has_unknown(left) && has_unknown(right) => return None,
        Expr::Binary(operator, left, right) if has_unknown(left) => {
            let undone = match operator {
                Add => binary(Subtract, &value, right),
                Subtract => binary(Add, &value, right),
                Multiply => divided(&value, right),
                Divide => binary(Multiply, &value, right),
                Power if **right == Expr::Number(2.0) => call("sqrt", vec![value])?,
                Power => binary(Power, &value, &divided(&Expr::Number(1.0), right)),
            };
            (&**left, undone)
        }
        Expr::Binary(operator, left, right) => {
            let undone = match operator {
                Add => binary(Subtract, &value, left),
                Subtract => binary(Subtract, left, &value),
                Multiply => divided(&value, left),
                Divide => divided(left, &value),
                Power => binary(Divide, &call("ln", vec![value])?, &call("ln", vec![(**left).clone()])?),
            };
            (&**right, undone)
        }
        Expr::Call(function, args) => (args.first()?, undo_call(function.name, value)?),
        _ => return None,
    };
    inverted(inner, unknown, undone)
}

/// `over` / `under`, with a division by a reciprocal written as a product.
fn divided(over: &Expr, under: &Expr) -> Expr {
    match under {
        Expr::Binary(Operator::Divide, one, factor) if **one == Expr::Number(1.0) && *over == **one => {
            (**factor).clone()
        }
        Expr::Binary(Operator::Divide, one, factor) if **one == Expr::Number(1.0) => {
            Expr::binary(Operator::Multiply, over.clone(), (**factor).clone())
        }
        _ => Expr::binary(Operator::Divide, over.clone(), under.clone()),
    }
}

fn undo_call(function: &str, value: Expr) -> Option<Expr> {
    match function {
        "exp" => call("ln", vec![value]),
        "ln" => call("exp", vec![value]),
        "lg" => Some(Expr::binary(Operator::Power, Expr::Number(10.0), value)),
        "sqrt" => Some(Expr::binary(Operator::Power, value, Expr::Number(2.0))),
        "normal_cdf" => call("normal_quantile", vec![value]),
        "laplace_doubled" => {
            let one_more = Expr::binary(Operator::Add, Expr::Number(1.0), value);
            call("normal_quantile", vec![Expr::binary(Operator::Divide, one_more, Expr::Number(2.0))])
        }
        "normal_quantile" => call("normal_cdf", vec![value]),
        _ => None,
    }
}
