//! Counting a sorted sample into intervals.

use crate::numeric::ROUNDING;

/// How many values lie below `edge`, and how many below it or, but for rounding, on it.
fn around(sorted: &[f64], edge: f64) -> (usize, usize) {
    let margin = ROUNDING * edge.abs();
    (sorted.partition_point(|value| *value < edge - margin), sorted.partition_point(|value| *value <= edge + margin))
}

/// The count of each interval between `edges`. A value on an inner edge gives a half to each side, and one outside
/// all intervals counts in the nearest.
pub fn counts(sorted: &[f64], edges: &[f64]) -> Vec<f64> {
    let inner = edges.iter().skip(1).take(edges.len().saturating_sub(2));
    let passed = inner.map(|edge| around(sorted, *edge)).map(|(below, up_to)| (below + up_to) as f64 / 2.0);
    let mut before = 0.0;
    passed.chain([sorted.len() as f64]).map(|passed| passed - std::mem::replace(&mut before, passed)).collect()
}

/// The values below `low` and those above `high`.
pub fn outside(sorted: &[f64], low: f64, high: f64) -> Vec<f64> {
    [&sorted[..around(sorted, low).0], &sorted[around(sorted, high).1..]].concat()
}

/// The mean and the standard deviation, with divisor n − 1, of at least two values.
pub fn mean_and_deviation(values: &[f64]) -> (f64, f64) {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    (mean, (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_inner_edge_splits_a_value_and_an_outer_one_does_not() {
        let sorted = [-5.0, 0.0, 0.1 + 0.2, 0.5, 0.6, 0.9, 7.0];
        assert_eq!(counts(&sorted, &[0.0, 0.3, 0.6, 0.9]), [2.5, 2.0, 2.5]);
        assert_eq!(outside(&sorted, 0.0, 0.9), [-5.0, 7.0]);
    }
}
