//! The log-rank test of whether several groups have one P(t). It assumes no law.

use super::kaplan_meier::RiskSet;
use super::sample::Sample;

#[derive(Clone, Debug)]
pub struct LogRank {
    /// The failures that each group would have if all were alike.
    pub expected: Vec<f64>,
    /// The variance of the first group's failures about that.
    pub variance: f64,
    pub chi2: f64,
    pub freedom: f64,
}

/// `None` if some failures have no exact time, or if no two groups were ever at risk together.
pub fn logrank(groups: &[&Sample]) -> Option<LogRank> {
    if groups.iter().any(|group| !group.intervals.is_empty()) {
        return None;
    }
    let mut times: Vec<f64> = groups.iter().flat_map(|group| &group.failures).map(|point| point.at).collect();
    times.sort_unstable_by(f64::total_cmp);
    times.dedup();
    let count = groups.len();
    let mut risk_sets: Vec<RiskSet<'_>> = groups.iter().map(|group| RiskSet::new(group)).collect();
    let (mut expected, mut covariances) = (vec![0.0; count], vec![vec![0.0; count]; count]);
    for time in times {
        let (at_risk, failed): (Vec<f64>, Vec<f64>) = risk_sets.iter_mut().map(|set| set.at(time)).unzip();
        let (units, failures): (f64, f64) = (at_risk.iter().sum(), failed.iter().sum());
        let spread = failures * (units - failures) / (units - 1.0).max(1.0);
        for (group, own) in at_risk.iter().enumerate() {
            expected[group] += failures * own / units;
            for (other, theirs) in at_risk.iter().enumerate() {
                covariances[group][other] += spread * own / units * (f64::from(group == other) - theirs / units);
            }
        }
    }
    let variance = covariances.first()?[0];
    let excesses = groups.iter().zip(&expected).map(|(group, expected)| group.failed() - expected).collect();
    let (chi2, freedom) = quadratic_form(excesses, covariances);
    (freedom > 0.0).then_some(LogRank { expected, variance, chi2, freedom })
}

/// uᵀV⁻u and the rank of V, by elimination. The excesses sum to zero, so at least one pivot vanishes.
fn quadratic_form(mut excesses: Vec<f64>, mut covariances: Vec<Vec<f64>>) -> (f64, f64) {
    let variances: Vec<f64> = covariances.iter().enumerate().map(|(group, row)| row[group]).collect();
    let (mut sum, mut rank) = (0.0, 0.0);
    for pivot in 0..excesses.len() - 1 {
        let (row, excess) = (covariances[pivot].clone(), excesses[pivot]);
        if row[pivot] <= 1e-9 * variances[pivot] {
            continue;
        }
        (sum, rank) = (sum + excess * excess / row[pivot], rank + 1.0);
        for below in pivot + 1..excesses.len() {
            let factor = row[below] / row[pivot];
            excesses[below] -= factor * excess;
            covariances[below].iter_mut().zip(&row).for_each(|(own, above)| *own -= factor * above);
        }
    }
    (sum, rank)
}
