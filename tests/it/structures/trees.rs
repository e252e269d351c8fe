//! Fault trees, typed or read from Open-PSA.

use super::{assert_value, values};
use crate::support::{Home, check_figures};

const PUMPS: &str = include_str!("../../fuzz-inputs/open-psa/start-1");

#[test]
fn trees_give_the_reference_figures() {
    check_figures("fault-tree.json");
}

#[test]
fn an_open_psa_file_is_solved_and_later_steps_are_not_computed() {
    let home = Home::new();
    home.file("pumps.xml", PUMPS);
    let args = ["fault-tree", "--data", "pumps.xml", "--set", "tree.time=200"];
    let both = (1.0 - (-0.2_f64).exp()) * (1.0 - (-0.1_f64).exp());
    let found = &home.solve(&args)["values"];
    assert_value(found, "tree.q", 1.0 - 0.99 * (1.0 - both));
    assert_value(found, "cuts.rare_event", 0.01 + both);
    let wrong_later =
        ["system", "--set", "system.scheme=1", "--set", "system.probabilities=0.9", "--set", "analysis.target=7"];
    assert_value(&home.solve(&[&wrong_later[..], &["--step", "system"]].concat())["values"], "system.p", 0.9);
}

#[test]
fn what_would_change_the_result_is_never_skipped() {
    let home = Home::new();
    home.file("shared.xml", PUMPS.replace("<model-data>", "<define-CCF-group name=\"c\"/><model-data>"));
    let said = home.refused(&["solve", "fault-tree", "--data", "shared.xml"]);
    assert!(said.contains("line 7") && said.contains("define-CCF-group"), "{said}");
}

#[test]
fn a_malformed_tree_is_refused_with_its_place() {
    for (gates, events, place) in [
        ("top = a or", "a: 0.1", "column 11"),
        ("top = a\ng = (a and b", "a: 0.1", "line 2, column 5"),
        ("top = atleast(3, a, b)", "a: 0.1", "from 1 to 2"),
        ("top = a; other = b", "a: 0.1", "top, other"),
        ("top = a; g = h; h = g", "a: 0.1", "g → h → g"),
        ("top = a", "a: 1.5", "from 0 to 1"),
    ] {
        let sets = [format!("tree.gates={gates}"), format!("tree.events={events}")];
        let said = Home::new().refused(&["solve", "fault-tree", "--set", &sets[0], "--set", &sets[1]]);
        assert!(said.contains(place), "{said}");
    }
}

#[test]
fn the_paths_of_a_diagram_are_counted_past_those_that_are_listed() {
    let pairs = Vec::from_iter((1..=30).map(|pair| format!("({} | {})", 2 * pair - 1, 2 * pair))).join(" - ");
    let found = values(&[&format!("scheme={pairs}"), "probabilities=0.9"]);
    assert_value(&found, "analysis.paths", 1 << 30);
    assert_value(&found, "analysis.cuts", 30);
}
