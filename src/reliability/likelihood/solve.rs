//! The root of a score. Newton's method finds it in a few passes over the sample, where a bracketing one takes dozens.

use super::Unfit;

/// The root of a function that is positive to its left and negative to its right, sought from `start` on a scale
/// where 1 is a large step.
///
/// `score` gives the value and, if it knows it, the slope. A step that does not converge is replaced by a doubling
/// stride until the root is bracketed, and by bisection after that.
pub fn falling_root(start: f64, mut score: impl FnMut(f64) -> Result<(f64, Option<f64>), Unfit>) -> Result<f64, Unfit> {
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
    Err(Unfit::OutOfRange)
}
