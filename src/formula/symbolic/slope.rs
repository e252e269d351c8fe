//! The value and the derivative of any formula in k and t, by the chain rule on numbers.
//!
//! Unlike a line of the log this passes through infinities, so that 1 / exp(k·t) is zero far out. Where the formula has
//! no value, the result is NaN.

use super::{PARAMETER, TIME};
use crate::formula::{Expr, Function, Operator};

#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub value: f64,
    /// The derivative by t.
    pub slope: f64,
}

pub fn slope(formula: &Expr, k: f64, t: f64) -> Point {
    let at = |operand: &Expr| slope(operand, k, t);
    let (value, slope) = match formula {
        Expr::Number(number) => (*number, 0.0),
        Expr::Name(name) if name == TIME => (t, 1.0),
        Expr::Name(name) if name == PARAMETER => (k, 0.0),
        Expr::Negative(inner) => binary(Operator::Subtract, Point { value: 0.0, slope: 0.0 }, at(inner)),
        Expr::Binary(operator, left, right) => binary(*operator, at(left), at(right)),
        Expr::Call(function, args) => call(function, &args.iter().map(at).collect::<Vec<_>>()),
        _ => (f64::NAN, f64::NAN),
    };
    Point { value, slope }
}

/// `outer`·`inner`, where a constant inner part makes the outer one irrelevant, even if it does not exist.
fn chained(outer: f64, inner: f64) -> f64 {
    if inner == 0.0 || outer == 0.0 { 0.0 } else { outer * inner }
}

fn binary(operator: Operator, left: Point, right: Point) -> (f64, f64) {
    let (x, y) = (left.value, right.value);
    let (value, by_left, by_right) = match operator {
        Operator::Add => (x + y, 1.0, 1.0),
        Operator::Subtract => (x - y, 1.0, -1.0),
        Operator::Multiply => (x * y, y, x),
        Operator::Divide => (x / y, 1.0 / y, -x / y / y),
        Operator::Power => (x.powf(y), y * x.powf(y - 1.0), x.powf(y) * x.ln()),
    };
    (value, chained(by_left, left.slope) + chained(by_right, right.slope))
}

fn call(function: &'static Function, args: &[Point]) -> (f64, f64) {
    match (function.name, args) {
        ("exp", [x]) => (x.value.exp(), chained(x.value.exp(), x.slope)),
        ("ln", [x]) => (x.value.ln(), chained(1.0 / x.value, x.slope)),
        ("sqrt", [x]) => (x.value.sqrt(), chained(0.5 / x.value.sqrt(), x.slope)),
        _ if args.iter().any(|arg| !arg.value.is_finite()) => (f64::NAN, f64::NAN),
        _ => {
            let moved = |time: f64| {
                let values: Vec<f64> = args.iter().map(|arg| arg.value + chained(arg.slope, time)).collect();
                function.apply(&values).unwrap_or(f64::NAN)
            };
            // A five-point difference, over a time in which no argument moves by more than a small part of its size.
            let times = args.iter().map(|arg| 2e-4 * arg.value.abs().max(1e-2) / arg.slope.abs());
            let step = times.fold(f64::INFINITY, f64::min);
            let difference = || (8.0 * (moved(step) - moved(-step)) - moved(2.0 * step) + moved(-2.0 * step)) / 12.0;
            (moved(0.0), if step.is_finite() { difference() / step } else { 0.0 })
        }
    }
}
