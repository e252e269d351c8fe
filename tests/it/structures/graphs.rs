//! State graphs, typed or made from a diagram with repair.

use super::{assert_value, borrowed, system, values};
use crate::support::{Home, check_figures};

const PAIR: &str = "graph.transitions=S0 -> S1: 2*lambda; S1 -> S0: mu; S1 -> S2: λ; S2 -> S1: 2*mu";

#[test]
fn graphs_and_repaired_diagrams_give_the_reference_figures() {
    check_figures("markov.json");
}

#[test]
fn named_rates_give_the_textbook_pair_with_its_equations() {
    let args = ["markov", "--set", PAIR, "--set", "graph.rates=lambda = 0,01; mu = 1/2", "--set", "graph.up=S0, S1"];
    let found = &Home::new().solve(&args)["values"];
    assert_value(found, "graph.availability", 1.04 / 1.02_f64.powi(2));
    assert_value(found, "graph.mttf", 0.53 / 2e-4);
    let log = Home::new().ok(&[&["solve"], &args[..]].concat());
    assert!(log.contains("(μ + λ)·P₁ = 2·λ·P₀ + 2·μ·P₂"), "{log}");
}

#[test]
fn a_graph_waits_for_the_values_of_its_rates() {
    let outcome = Home::new().run(&["solve", "markov", "--set", PAIR, "--set", "graph.up=S0"]);
    assert!(outcome.status == Some(0) && outcome.stderr.contains("λ, μ"), "{}", outcome.stderr);
}

#[test]
fn a_malformed_graph_is_refused_with_its_place() {
    for (text, place) in [
        ("a -> b: 1\nb a: 2", "line 2, column 1"),
        ("a -> b: 1; b -> b: 2", "column 17"),
        ("a -> b: 1; a -> b: 2", "already there"),
        ("a -> b: 2 *", "column 12"),
        ("a -> b: 1e300", "1e100"),
    ] {
        let said = Home::new().refused(&[
            "solve",
            "markov",
            "--set",
            &format!("graph.transitions={text}"),
            "--set",
            "graph.up=a",
        ]);
        assert!(said.contains(place), "{said}");
    }
}

#[test]
fn a_crew_for_each_needs_no_graph_and_fewer_are_refused() {
    let chain = format!("scheme={}", Vec::from_iter((1..=1000).map(|element| element.to_string())).join("-"));
    let inputs = [&chain, "rates=0.0001", "time=1", "repair.rates=0.5"];
    let found = values(&inputs);
    assert_value(&found, "repair.availability", (0.5_f64 / 0.5001).powi(1000));
    assert_value(&found, "repair.mean_up", 10.0);
    let said = Home::new().refused(&borrowed(&system(&[&inputs[..], &["repair.crews=3"]].concat())));
    assert!(said.contains("limit of 14 elements"), "{said}");
}
