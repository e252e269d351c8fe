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

/// The search has left the range of the arithmetic.
#[derive(Clone, Copy, Debug)]
pub struct NoRoot;

/// The root of a function that is positive to its left and negative to its right, sought from `start` on a scale
/// where 1 is a large step. Newton's method finds it in a few calls, where a bracketing one takes dozens.
///
/// `score` gives the value and, if it knows it, the slope. A step that does not converge is replaced by a doubling
/// stride until the root is bracketed, and by bisection after that.
pub fn falling_root<E: From<NoRoot>>(
    start: f64,
    mut score: impl FnMut(f64) -> Result<(f64, Option<f64>), E>,
) -> Result<f64, E> {
    let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
    let (mut place, mut stride) = (start, 1.0);
    let (mut last_value, mut last_step, mut step_before) = (f64::NAN, f64::INFINITY, f64::INFINITY);
    for _ in 0..300 {
        let (value, slope) = score(place)?;
        if value.is_nan() {
            break;
        }
        *(if value > 0.0 { &mut low } else { &mut high }) = place;
        let newton = -value / slope.unwrap_or((value - last_value) / last_step);
        let tolerance = 1e-10 + 4.0 * f64::EPSILON * place.abs();
        let is_sound = newton != 0.0 && (low..=high).contains(&(place + newton));
        // A secant through a distant point can be steep enough to feign convergence.
        if is_sound && newton.abs() <= tolerance && (slope.is_some() || last_step.abs() < 1e-2) {
            return Ok(place + newton);
        }
        if value == 0.0 || high - low <= tolerance {
            return Ok(place);
        }
        let step = if is_sound && newton.abs() <= stride && newton.abs() <= 0.5 * step_before.abs() {
            newton
        } else if (high - low).is_finite() {
            0.5 * (low + high) - place
        } else {
            stride *= 2.0;
            0.5 * stride.copysign(value)
        };
        (place, last_value, step_before, last_step) = (place + step, value, last_step, step);
    }
    Err(NoRoot.into())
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
