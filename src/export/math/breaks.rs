//! Breaks an equation into lines: at equals signs first, then between terms, then between factors. The sign at a break
//! ends one line and opens the next, as the standards for reports ask.

use super::BREAK;
use super::size::{row_width, width};
use crate::export::runs::INDEX_SIZE;
use crate::formula::Math;
use crate::i18n::Symbol;

/// Where to break, from the best place to the worst.
const SIGNS: [&str; 3] = ["=≠≈<≤>≥", "+−;", "·"];
/// Room for the sign at the end of a line.
const LAST_SIGN: f64 = 1.25;
/// Room around a stack, which has no sign after it.
const SPARE: f64 = 0.5;
/// Nothing is gained by breaking into shorter lines than this.
const NARROWEST: f64 = 8.0;

/// `math` with breaks that keep it within `room` ems.
pub fn broken(math: &Math, room: f64) -> Math {
    let room = room.max(NARROWEST);
    if width(math) <= room {
        return math.clone();
    }
    let mut lines = Lines { room, done: Vec::new(), open: Vec::new() };
    lines.add(math.parts(), &SIGNS);
    lines.done.append(&mut lines.open);
    Math::Row(lines.done)
}

struct Lines {
    room: f64,
    done: Vec<Math>,
    open: Vec<Math>,
}

impl Lines {
    fn add(&mut self, parts: &[Math], signs: &[&str]) {
        let Some((best, worse)) = signs.split_first() else {
            let room = self.room - row_width(&self.open) - SPARE;
            let widest = parts.iter().map(width).fold(0.0, f64::max);
            let room = room - (row_width(parts) - widest);
            return self.open.extend(parts.iter().map(|part| broken_inside(part, room)));
        };
        let mut pieces = pieces(parts, best);
        if signs.len() == SIGNS.len() {
            self.keep_result_company(parts, &mut pieces);
        }
        for (place, piece) in pieces.into_iter().enumerate() {
            let fits = |open: &[Math]| row_width(open) + row_width(piece) <= self.room - LAST_SIGN;
            let (fits_here, fits_alone) = (fits(&self.open), fits(&[]));
            // A lone symbol or term stays with what has to be broken anyway, but a later side starts its own line.
            let is_later_side = signs.len() == SIGNS.len() && !self.done.is_empty();
            let is_short = !fits_alone && !is_later_side && row_width(&self.open) < self.room / 6.0;
            if !fits_here && place > 0 && !is_short {
                self.end_line(piece.first());
            }
            if fits_here || (fits_alone && place > 0) {
                self.open.extend_from_slice(piece);
            } else {
                self.add(piece, worse);
            }
        }
    }

    /// A result alone on the last line looks stranded, so it takes its substitution along if the two fit.
    fn keep_result_company<'a>(&self, parts: &'a [Math], sides: &mut Vec<&'a [Math]>) {
        if let [_symbol, _formula, .., substitution, result] = sides[..] {
            let both = &parts[parts.len() - substitution.len() - result.len()..];
            if row_width(both) <= self.room - LAST_SIGN {
                sides.splice(sides.len() - 2.., [both]);
            }
        }
    }

    fn end_line(&mut self, sign: Option<&Math>) {
        // Beside a stack the sign would seem to belong to its middle line.
        let is_stacked = self.open.iter().any(has_stack);
        self.done.append(&mut self.open);
        self.done.extend(sign.filter(|_| !is_stacked).cloned());
        self.done.push(BREAK);
    }
}

fn has_stack(math: &Math) -> bool {
    match math {
        Math::Row(parts) => parts.iter().any(has_stack),
        Math::Fraction(first, second) | Math::Power(first, second) => has_stack(first) || has_stack(second),
        Math::Root(inner) | Math::Fenced(_, inner) | Math::Big { body: inner, .. } => has_stack(inner),
        other => *other == BREAK,
    }
}

/// `parts` cut before each of `signs` that stands between two operands.
fn pieces<'a>(parts: &'a [Math], signs: &str) -> Vec<&'a [Math]> {
    let is_cut = |before: &Math, after: &Math| {
        let ends_operand = !matches!(before, Math::Operator(sign) if !"!…".contains(*sign));
        ends_operand && matches!(after, Math::Operator(sign) if signs.contains(*sign))
    };
    parts.chunk_by(|before, after| !is_cut(before, after)).collect()
}

/// A part that is too wide by itself gets a stack of lines under its root, over its bar or in its brackets.
fn broken_inside(part: &Math, room: f64) -> Math {
    let inside = |inner: &Math, room: f64| Box::new(broken(inner, room));
    match part {
        Math::Fraction(over, under) => Math::Fraction(inside(over, room), inside(under, room)),
        Math::Root(inner) => Math::Root(inside(inner, room - 1.6)),
        Math::Fenced(fence, inner) => Math::Fenced(*fence, inside(inner, room - 1.6)),
        Math::Power(base, exponent) if width(base) > width(exponent) => {
            Math::Power(inside(base, room - width(exponent) * INDEX_SIZE), exponent.clone())
        }
        Math::Power(base, exponent) if **base == Math::symbol("e") && width(part) > room => {
            Math::Row(vec![Math::Function(Symbol::parse("exp")), broken(exponent, room - 3.5).in_brackets()])
        }
        Math::Power(base, exponent) if width(part) > room => {
            Math::Power(base.clone(), inside(exponent, room - width(base)))
        }
        Math::Big { operator, lower, upper, body } => Math::Big {
            operator: *operator,
            lower: lower.clone(),
            upper: upper.clone(),
            body: inside(body, room - 2.0),
        },
        other => other.clone(),
    }
}

#[cfg(test)]
mod tests {
    use super::super::lines;
    use super::*;
    use crate::formula::Expr;
    use crate::i18n::Lang;

    fn equation(sides: &[&str]) -> Math {
        let side = |side: &&str| [Math::Operator('='), Expr::parse(side).unwrap().math(&(), Lang::En)];
        Math::row(sides.iter().flat_map(side).skip(1))
    }

    fn written(math: &Math) -> Vec<String> {
        lines(math).into_iter().map(|line| Math::Row(line.to_vec()).to_string().trim().to_owned()).collect()
    }

    #[test]
    fn an_equation_breaks_at_its_equals_signs_first() {
        let math = equation(&["x", "a + b + c", "1000 + 2000 + 3000", "6000"]);
        assert_eq!(written(&broken(&math, 40.0)).len(), 1);
        assert_eq!(written(&broken(&math, 16.0)), ["x = a + b + c =", "= 1000 + 2000 + 3000 = 6000"]);
        assert_eq!(written(&broken(&math, 19.0)), ["x = a + b + c =", "= 1000 + 2000 + 3000 = 6000"]);
    }

    #[test]
    fn a_long_sum_fits_wherever_it_stands_and_loses_no_term() {
        let sum = (1..=11).map(|term| format!("({term}001 - 4381)^2 * 0.125")).collect::<Vec<_>>().join(" + ");
        for pattern in ["#", "sqrt(#)", "sqrt((#) / 31)", "1 - 2 * (#)^3", "1 / (#)", "ln(#)", "2^(#)"] {
            let math = broken(&equation(&["x", &pattern.replace('#', &sum), "5"]), 30.0);
            assert!(width(&math) <= 30.0, "{pattern}: {}", width(&math));
            assert_eq!(math.to_string().matches("4381").count(), 11);
        }
    }
}
