//! Random trials against results that are known exactly.

use crate::support::Home;

const TRIALS: [&str; 2] = ["--set", "simulation.trials=20000"];

fn estimate(workbook: &str, inputs: &[&str]) -> f64 {
    let args: Vec<&str> =
        [workbook].into_iter().chain(inputs.iter().flat_map(|input| ["--set", input])).chain(TRIALS).collect();
    Home::new().solve(&args)["values"]["simulation.estimate"].as_f64().unwrap()
}

#[track_caller]
fn assert_within_four_errors(estimate: f64, exact: f64) {
    assert!((estimate - exact).abs() < 4.0 * (exact * (1.0 - exact) / 20000.0).sqrt(), "{estimate} for {exact}");
}

#[test]
fn each_kind_of_model_is_estimated_without_bias() {
    assert_within_four_errors(
        estimate("system", &["system.scheme=bridge(1, 2, 3, 4, 5)", "system.probabilities=0.8"]),
        0.91136,
    );
    let standby = ["system.scheme=standby(1, 2) - 3", "system.rates=0.01 0.01 0", "system.time=100"];
    assert_within_four_errors(estimate("system", &standby), 2.0 / 1_f64.exp());
    let forked = ["graph.transitions=a -> b: 1; a -> c: 3", "graph.up=a b", "graph.time=0.5"];
    assert_within_four_errors(estimate("markov", &forked), 0.25 + 0.75 * (-2_f64).exp());
    let shared = ["tree.gates=top = (a or c) and (b or c)", "tree.events=a: 0.5; b: 0.4; c: 0.1"];
    assert_within_four_errors(estimate("fault-tree", &shared), 0.28);
}

#[test]
fn a_seed_repeats_its_trials() {
    let with = |seed: &str| estimate("system", &["system.scheme=1", "system.probabilities=0.5", seed]);
    assert_eq!(with("simulation.seed=7"), with("simulation.seed=7"));
    assert_ne!(with("simulation.seed=7"), with("simulation.seed=8"));
}
