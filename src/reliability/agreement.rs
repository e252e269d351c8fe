//! How well a law agrees with counts in intervals.

use super::Law;

/// The probability of each interval between `edges`. With `tails`, the outer two take all that lies beyond them.
pub fn interval_probabilities(law: Law, edges: &[f64], tails: bool) -> Vec<f64> {
    let mut splits: Vec<(f64, f64)> = edges.iter().map(|edge| law.split(*edge)).collect();
    if let (true, [first, .., last]) = (tails, &mut splits[..]) {
        (*first, *last) = ((0.0, 1.0), (1.0, 0.0));
    }
    // The smaller of F and P is the one that has kept its digits.
    let between = |start: (f64, f64), end: (f64, f64)| if start.0 < 0.5 { end.0 - start.0 } else { start.1 - end.1 };
    splits.windows(2).map(|pair| between(pair[0], pair[1])).collect()
}

/// Pearson's Σ (observed − expected)² / expected. It is infinite if anything was seen where nothing is expected.
pub fn chi2(observed: &[f64], expected: &[f64]) -> f64 {
    let terms = observed.iter().zip(expected).filter(|(observed, expected)| observed != expected);
    terms.map(|(observed, expected)| (observed - expected).powi(2) / expected).sum()
}

/// Observed and expected counts with neighbours merged, from the left, until each group expects `least`. What is
/// left over joins the last group.
pub fn merged(observed: &[f64], expected: &[f64], least: f64) -> (Vec<f64>, Vec<f64>) {
    let mut groups: Vec<(f64, f64)> = Vec::new();
    for (observed, expected) in observed.iter().zip(expected) {
        match groups.last_mut() {
            Some(group) if group.1 < least => *group = (group.0 + observed, group.1 + expected),
            _ => groups.push((*observed, *expected)),
        }
    }
    if let [.., before, last] = &mut groups[..]
        && last.1 < least
    {
        *before = (before.0 + last.0, before.1 + last.1);
        groups.pop();
    }
    groups.into_iter().unzip()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reliability::laws::Exponential;

    #[test]
    fn merging_leaves_no_group_short() {
        let (observed, expected) = merged(&[1.0, 4.0, 9.0, 3.0, 2.0, 1.0], &[2.0, 4.0, 8.0, 3.0, 2.0, 1.0], 5.0);
        assert_eq!((observed, expected), (vec![5.0, 9.0, 6.0], vec![6.0, 8.0, 6.0]));
    }

    #[test]
    fn a_far_tail_keeps_its_digits() {
        let law = Law::from(Exponential::new(1.0));
        let last = interval_probabilities(law, &[0.0, 50.0, 60.0], true)[1];
        assert!((last / (-50.0_f64).exp() - 1.0).abs() < 1e-12);
    }
}
