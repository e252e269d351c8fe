//! Roots of functions of one variable.

/// Every third step at least halves the bracket, and 2,100 halvings span all floating-point numbers.
const MAX_STEPS: usize = 3 * 2100;
/// Each widens the search fourfold both ways, which covers 10^±300.
const MAX_WIDENINGS: usize = 500;

/// The root of `f` between `low` and `high`, to the last binary digit, by regula falsi with the Illinois step and a
/// bisection whenever that stalls. `None` if `f` has the same sign at both ends or is not a number on the way.
pub fn root(mut f: impl FnMut(f64) -> f64, mut low: f64, mut high: f64) -> Option<f64> {
    let (mut at_low, mut at_high) = (f(low), f(high));
    if at_low == 0.0 || at_high == 0.0 {
        return Some(if at_low == 0.0 { low } else { high });
    }
    if at_low.is_nan() || at_high.is_nan() || (at_low > 0.0) == (at_high > 0.0) {
        return None;
    }
    let mut width_before = f64::INFINITY;
    for step in 0..MAX_STEPS {
        let (middle, width) = (0.5 * low + 0.5 * high, (high - low).abs());
        if width <= 2.0 * f64::EPSILON * middle.abs() || middle == low || middle == high {
            break;
        }
        let secant = high - at_high * (high - low) / (at_high - at_low);
        let stalled = step % 3 == 2 && width > 0.5 * std::mem::replace(&mut width_before, width);
        let inside = secant > low.min(high) && secant < low.max(high);
        let next = if inside && !stalled { secant } else { middle };
        let at_next = f(next);
        if at_next == 0.0 || at_next.is_nan() {
            return (at_next == 0.0).then_some(next);
        }
        if (at_next > 0.0) == (at_high > 0.0) {
            at_low = (0.5 * at_low.abs()).max(f64::MIN_POSITIVE).copysign(at_low);
        } else {
            (low, at_low) = (high, at_high);
        }
        (high, at_high) = (next, at_next);
    }
    Some(0.5 * low + 0.5 * high)
}

/// The root of a monotonic `f` on the positive numbers, sought outwards from `guess`.
pub fn positive_root(mut f: impl FnMut(f64) -> f64, guess: f64) -> Option<f64> {
    let above = f(guess) > 0.0;
    let (mut low, mut high) = (guess, guess);
    for _ in 0..MAX_WIDENINGS {
        if (f(4.0 * high) > 0.0) != above {
            return root(f, high, 4.0 * high);
        }
        if (f(0.25 * low) > 0.0) != above {
            return root(f, 0.25 * low, low);
        }
        (low, high) = (0.25 * low, 4.0 * high);
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_are_exact_to_rounding() {
        assert!((root(|x| x * x - 2.0, 0.0, 100.0).unwrap() - 2.0_f64.sqrt()).abs() < 1e-15);
        assert!((positive_root(|x| x.ln() + 300.0, 1.0).unwrap().ln() + 300.0).abs() < 1e-12);
        assert_eq!(root(|x| x * x + 1.0, -1.0, 1.0), None);
    }
}
