//! Roots and integrals of functions of one variable.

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
    for step in 0..6400 {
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
    for _ in 0..500 {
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

/// Nodes of the 15-point Kronrod rule from the centre outwards, with its weights and the 7-point Gauss rule's.
const KRONROD: [(f64, f64, f64); 8] = [
    (0.0, 0.209_482_141_084_727_83, 0.417_959_183_673_469_4),
    (0.207_784_955_007_898_47, 0.204_432_940_075_298_9, 0.0),
    (0.405_845_151_377_397_2, 0.190_350_578_064_785_4, 0.381_830_050_505_118_9),
    (0.586_087_235_467_691_1, 0.169_004_726_639_267_9, 0.0),
    (0.741_531_185_599_394_4, 0.140_653_259_715_525_92, 0.279_705_391_489_276_67),
    (0.864_864_423_359_769_1, 0.104_790_010_322_250_18, 0.0),
    (0.949_107_912_342_758_5, 0.063_092_092_629_978_55, 0.129_484_966_168_869_7),
    (0.991_455_371_120_812_6, 0.022_935_322_010_529_225, 0.0),
];

struct Panel {
    from: f64,
    to: f64,
    area: f64,
    error: f64,
}

fn panel(f: &mut impl FnMut(f64) -> f64, from: f64, to: f64) -> Panel {
    let (centre, half) = (0.5 * (from + to), 0.5 * (to - from));
    let (mut fine, mut coarse) = (0.0, 0.0);
    for (node, kronrod, gauss) in KRONROD {
        let height = if node == 0.0 { f(centre) } else { f(centre - half * node) + f(centre + half * node) };
        fine += kronrod * height;
        coarse += gauss * height;
    }
    Panel { from, to, area: fine * half, error: ((fine - coarse) * half).abs() }
}

/// ∫ f over [`from`, `to`] by adaptive Gauss-Kronrod quadrature, aiming at a relative 1e-10. The ends are never
/// evaluated, so `f` may have an integrable pole there.
pub fn integral(f: impl FnMut(f64) -> f64, from: f64, to: f64) -> f64 {
    integral_within(1e-10, f, from, to)
}

/// The same to a relative `tolerance`. The error is judged by the coarser rule, so a smooth `f` does far better.
pub fn integral_within(tolerance: f64, mut f: impl FnMut(f64) -> f64, from: f64, to: f64) -> f64 {
    let mut panels = vec![panel(&mut f, from, to)];
    for _ in 0..400 {
        let size: f64 = panels.iter().map(|panel| panel.area.abs()).sum();
        let error: f64 = panels.iter().map(|panel| panel.error).sum();
        if error <= tolerance * size || !error.is_finite() {
            break;
        }
        let worst = (0..panels.len()).max_by(|&a, &b| panels[a].error.total_cmp(&panels[b].error)).unwrap_or(0);
        let Panel { from, to, .. } = panels.swap_remove(worst);
        let middle = 0.5 * (from + to);
        panels.extend([panel(&mut f, from, middle), panel(&mut f, middle, to)]);
    }
    panels.iter().map(|panel| panel.area).sum()
}

/// ∫ f from `from` to infinity, over panels that double in width from `scale` until they add nothing. `None` if
/// they never stop adding.
pub fn integral_to_infinity(mut f: impl FnMut(f64) -> f64, from: f64, scale: f64) -> Option<f64> {
    let (mut start, mut width, mut total) = (from, scale, 0.0_f64);
    for round in 0..200 {
        let area = integral(&mut f, start, start + width);
        total += area;
        if !total.is_finite() {
            return None;
        }
        if area.abs() <= 1e-13 * total.abs() && (total != 0.0 || round > 60) {
            return Some(total);
        }
        start += width;
        width *= 2.0;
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

    #[test]
    fn integrals_match_closed_forms() {
        assert!((integral(|x| 1.0 / x.sqrt(), 0.0, 4.0) - 4.0).abs() < 1e-8);
        let mean = integral_to_infinity(|t| (-t / 1e6).exp(), 0.0, 1.0).unwrap();
        assert!((mean / 1e6 - 1.0).abs() < 1e-10);
        assert_eq!(integral_to_infinity(|t| 1.0 / (1.0 + t), 0.0, 1.0), None);
    }
}
