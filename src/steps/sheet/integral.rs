//! Integrates a function about which nothing is known. It answers NaN where it is not defined.

use crate::numeric;

/// ∫ `f` between limits that may be infinite; `None` if it diverges.
pub fn integral(f: &mut dyn FnMut(f64) -> f64, from: f64, to: f64) -> Option<f64> {
    match (from.is_finite(), to.is_finite()) {
        _ if from == to => Some(0.0),
        _ if from > to => integral(f, to, from).map(|area| -area),
        (true, true) => finite_integral(f, from, to),
        (true, false) => {
            let scale = 1e-3 * from.abs().max(1.0);
            Some(finite_integral(f, from, from + scale)? + numeric::integral_to_infinity(f, from + scale, scale)?)
        }
        (false, true) => integral(&mut |x| f(-x), -to, f64::INFINITY),
        (false, false) => Some(integral(f, from, 0.0)? + integral(f, 0.0, to)?),
    }
}

/// The quadrature gives a number even for an integral that diverges, but then another for each division into panels.
fn finite_integral(f: &mut dyn FnMut(f64) -> f64, from: f64, to: f64) -> Option<f64> {
    // The area over the panels that end at these shares of the way, and the same without regard to sign.
    let mut in_panels = |shares: &[f64]| {
        let edges: Vec<f64> = shares.iter().map(|share| from + (to - from) * share).collect();
        let areas = edges.windows(2).map(|ends| numeric::integral_within(1e-8, &mut *f, ends[0], ends[1]));
        areas.fold((0.0, 0.0), |(total, size), area| (total + area, size + area.abs()))
    };
    let (halves, _) = in_panels(&[0.0, 0.5, 1.0]);
    let (area, size) = in_panels(&[0.0, 1.0 / 3.0, 2.0 / 3.0, 1.0]);
    if halves == 0.0 && size == 0.0 {
        // Over a span far longer than a life, all the area may lie before the first sample.
        return Some(in_panels(&[0.0, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 1e-2, 1.0]).0);
    }
    ((area - halves).abs() <= 1e-6 * size).then_some(area)
}
