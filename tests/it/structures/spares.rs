//! Sliding and warm spares, their allocation, and networks with one-way links.

use super::{assert_value, borrowed, system, values};
use crate::support::Home;

#[test]
fn warm_spares_behind_a_switch_give_what_their_state_graph_does() {
    let inputs = ["rate=0.002", "time=400", "units=3", "spares=2", "idle_rate=0.0005", "switch=0.9"]
        .map(|input| format!("sliding.{input}"));
    let found = values(&borrowed(&inputs));
    let graph = "graph.transitions=a -> b: 0.0064; b -> c: 0.0059; c -> f: 0.006; a -> f: 0.0006; b -> f: 0.0006";
    let expected =
        &Home::new().solve(&["markov", "--set", graph, "--set", "graph.up=a b c", "--set", "graph.time=400"])["values"];
    assert_value(&found, "sliding.p", expected["graph.p"].clone());
    assert_value(&found, "sliding.mttf", expected["graph.mttf"].clone());
}

#[test]
fn cold_sliding_spares_follow_poissons_law() {
    let found = values(&["sliding.rate=0.001", "sliding.time=500", "sliding.units=4", "sliding.spares=3"]);
    assert_value(&found, "sliding.p", (1.0 + 2.0 + 2.0 + 8.0 / 6.0) * (-2_f64).exp());
    assert_value(&found, "sliding.mttf", 1000);
}

#[test]
fn the_search_betters_an_ascent_that_overshoots() {
    // The cheap spare gains most for its cost, but only the dear one reaches the target, and does so alone.
    let found = values(&["scheme=1 - 2", "probabilities=0.9 0.6", "allocation.target=0.75", "allocation.costs=1 10"]);
    assert_value(&found, "allocation.spares", [0, 1]);
    assert_value(&found, "allocation.p", 0.9 * 0.84);
    assert_value(&found, "allocation.ascent_cost", 11);
}

#[test]
fn a_one_way_link_closes_one_way_of_a_bridge() {
    // Only the way 2-3-4 is lost: it is the only one when just those three work.
    let one_way = 0.97848 - 0.9_f64.powi(3) * 0.01;
    for (scheme, p) in [
        ("matrix(0 1 2 0; 1 0 3 4; 2 3 0 5; 0 4 5 0)", 0.97848),
        ("matrix(1 1 2 0; 0 1 3 4; 0 0 1 5; 0 0 0 1)", one_way),
        ("network(in-a: 1, in-b: 2, a->b: 3, a-out: 4, b-out: 5)", one_way),
    ] {
        assert_value(&values(&[&format!("scheme={scheme}"), "probabilities=0.9"]), "system.p", p);
    }
    for (scheme, cause) in [
        ("network(a->in: 1, a-out: 2)", "no way"),
        ("matrix(0 1; 1)", "square"),
        ("matrix(0 1 1; 1 0 1; 1 1 0)", "own number"),
    ] {
        let said = Home::new().refused(&borrowed(&system(&[&format!("scheme={scheme}"), "probabilities=0.9"])));
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
fn a_bridge_has_sixteen_working_states() {
    let log = Home::new().ok(&borrowed(&system(&[super::BRIDGE, "probabilities=0.9", "analysis.states=yes"])));
    assert!(log.contains("16 of the 32"), "{log}");
}
