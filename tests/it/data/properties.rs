//! What must hold for any sample, by every method.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Map, Value, json};

use crate::support::{Home, agrees};

const METHODS: [&str; 4] = ["likelihood", "cntu", "cntu-practicum", "vlsu"];
/// Results in the unit of a life, and results without a unit.
const LIVES: [&str; 9] = [
    "data.mean",
    "series.edges",
    "series.mean",
    "series.sd",
    "parameters.scale",
    "parameters.mean_low",
    "parameters.mle.weibull.scale",
    "parameters.mle.gamma.scale",
    "prognosis.gamma_life",
];
const PURE: [&str; 8] = [
    "series.counts",
    "series.cumulative",
    "law.chosen",
    "law.variation",
    "law.chi2.normal",
    "parameters.shape",
    "parameters.mle.weibull.shape",
    "parameters.mle.lognormal.sigma",
];

fn results(method: &str, lives: &[f64]) -> Map<String, Value> {
    let lives = lives.iter().map(f64::to_string).collect::<Vec<_>>().join("\n");
    let solved = Home::new().solve(&[
        "life-data",
        "--set",
        &format!("data.method={method}"),
        "--set",
        &format!("data.failures={lives}"),
    ]);
    solved["values"].as_object().unwrap().clone()
}

/// Weibull lives rounded to whole numbers, so that some are tied and some lie on edges.
fn sample() -> impl Strategy<Value = Vec<f64>> {
    let life = |share: f64, shape: f64| (60.0 * (-share.ln()).powf(1.0 / shape)).ceil();
    (prop::collection::vec(0.001..0.999, 12..70), 0.7..6.0)
        .prop_map(move |(shares, shape)| shares.into_iter().map(|share| life(share, shape)).collect())
}

fn scaled(value: &Value, factor: f64) -> Value {
    match value {
        Value::Array(items) => items.iter().map(|item| scaled(item, factor)).collect(),
        number => json!(number.as_f64().unwrap() * factor),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 8, max_shrink_iters: 20, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn rescaling_the_data_rescales_the_results(lives in sample(), decades in -6.0..10.0) {
        let factor = 10_f64.powf(decades);
        for method in METHODS {
            let (plain, rescaled) = (results(method, &lives), results(method, &lives.iter().map(|life| life * factor).collect::<Vec<_>>()));
            for (key, value) in plain.iter().filter(|(key, _)| LIVES.contains(&key.as_str()) || PURE.contains(&key.as_str())) {
                let expected = if LIVES.contains(&key.as_str()) { scaled(value, factor) } else { value.clone() };
                prop_assert!(agrees(&rescaled[key], &expected, 1e-6), "{method}: {key} is {}, not {expected}", rescaled[key]);
            }
        }
    }

    #[test]
    fn order_changes_nothing_and_counts_sum_to_the_size((lives, shuffled) in sample().prop_flat_map(|lives| (Just(lives.clone()), Just(lives).prop_shuffle()))) {
        for method in METHODS {
            let (mut first, mut second) = (results(method, &lives), results(method, &shuffled));
            prop_assert_eq!(first.remove("data.failures").is_some(), second.remove("data.failures").is_some());
            prop_assert_eq!(&first, &second);
            let counted: f64 = first["series.counts"].as_array().unwrap().iter().filter_map(Value::as_f64).sum();
            let excluded = first.get("series.excluded").and_then(Value::as_array).map_or(0, Vec::len);
            prop_assert_eq!(counted, (lives.len() - excluded) as f64, "{}", method);
        }
    }
}
