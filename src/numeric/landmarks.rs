//! The places where a formula may peak, jump or have a pole. No sampling of the formula itself finds a narrow peak, but
//! the parts that make the peak, such as `t - mean`, are smooth, and change their sign there.

use super::root;

/// Between two neighbouring places of the search; beyond it the jumps are left to the quadrature's own estimate.
const MAX_JUMPS: f64 = 1000.0;
const MAX_LANDMARKS: usize = 3000;

/// A part of a formula, at one place.
#[derive(Clone, Copy, Debug)]
pub struct Switch {
    /// NaN where it has none.
    pub value: f64,
    /// Something happens wherever it passes a whole number, and not only zero.
    pub is_stepped: bool,
}

type Switches<'f> = &'f mut dyn FnMut(f64) -> Vec<Switch>;

/// Where any of `switches` passes zero, or a whole number if it is stepped, between limits that may be infinite.
pub fn landmarks(mut switches: impl FnMut(f64) -> Vec<Switch>, from: f64, to: f64) -> Vec<f64> {
    let mut samples: Vec<(f64, Vec<Switch>)> = Vec::new();
    let mut add = |places: &[f64], switches: Switches<'_>| {
        samples.extend(places.iter().map(|place| (*place, switches(*place))));
        samples.sort_by(|a, b| a.0.total_cmp(&b.0));
        crossings(&samples, switches)
    };
    let first = add(&places(from.min(to), from.max(to)), &mut switches);
    // In abs(t - 5000) < 2, the inner part's landmark shows where to look for the outer one's.
    if (1..=100).contains(&first.len()) { add(&first, &mut switches) } else { first }
}

fn places(low: f64, high: f64) -> Vec<f64> {
    const SHARES: [f64; 8] = [1e-12, 1e-8, 1e-4, 0.01, 0.125, 0.25, 0.375, 0.5];
    const DECADES: [i32; 18] = [-12, -8, -4, -2, -1, 0, 1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 30, 100];
    if low < 0.0 && high > 0.0 {
        return [places(low, 0.0), places(0.0, high)].concat();
    }
    if low.is_finite() && high.is_finite() {
        return SHARES.iter().flat_map(|share| [low + share * (high - low), high - share * (high - low)]).collect();
    }
    let (origin, side) = if low.is_finite() { (low, 1.0) } else { (high, -1.0) };
    DECADES.iter().map(|decade| origin + side * origin.abs().max(1.0) * 10_f64.powi(*decade)).collect()
}

fn crossings(samples: &[(f64, Vec<Switch>)], switches: Switches<'_>) -> Vec<f64> {
    let count = samples.iter().map(|(_, all)| all.len()).max().unwrap_or(0);
    let mut found = Vec::new();
    for index in 0..count {
        // A stretch of zeros between two values of one sign is no crossing.
        let is_telling = |switch: &&Switch| switch.value.is_finite() && (switch.is_stepped || switch.value != 0.0);
        let own: Vec<(f64, &Switch)> =
            samples.iter().filter_map(|(place, all)| Some((*place, all.get(index).filter(is_telling)?))).collect();
        for pair in own.windows(2) {
            let ((low, at_low), (high, at_high)) = (pair[0], pair[1]);
            for level in levels(at_low, at_high) {
                if found.len() < MAX_LANDMARKS {
                    let gap = |place: f64| switches(place).get(index).map_or(f64::NAN, |switch| switch.value - level);
                    found.extend(root(gap, low, high));
                }
            }
        }
    }
    found
}

/// The levels that a switch passes between two of its values.
fn levels(one: &Switch, other: &Switch) -> Vec<f64> {
    let (low, high) = (one.value.min(other.value), one.value.max(other.value));
    if !one.is_stepped {
        return if low < 0.0 && high > 0.0 { vec![0.0] } else { Vec::new() };
    }
    let jumps = high.floor() - low.floor();
    if jumps > MAX_JUMPS { Vec::new() } else { (1..=jumps as u32).map(|jump| low.floor() + f64::from(jump)).collect() }
}
