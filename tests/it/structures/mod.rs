//! Block diagrams and redundancy.

mod graphs;
mod simulation;
mod spares;
mod trees;

use serde_json::Value;

use crate::support::{Home, agrees, check_figures};

const BRIDGE: &str = "scheme=bridge(1, 2, 3, 4, 5)";

/// The arguments that solve `system` with these inputs of its first step.
fn system(inputs: &[&str]) -> Vec<String> {
    let key = |input: &&str| if input.split('=').next().unwrap().contains('.') { "" } else { "system." };
    let sets = inputs.iter().flat_map(|input| ["--set".to_owned(), format!("{}{input}", key(input))]);
    ["solve", "system"].map(String::from).into_iter().chain(sets).collect()
}

fn borrowed(args: &[String]) -> Vec<&str> {
    args.iter().map(String::as_str).collect()
}

fn values(inputs: &[&str]) -> Value {
    Home::new().solve(&borrowed(&system(inputs))[1..])["values"].clone()
}

fn assert_value(values: &Value, key: &str, expected: impl Into<Value>) {
    let expected = expected.into();
    assert!(agrees(&values[key], &expected, 1e-7), "{key} is {}, not {expected}", values[key]);
}

#[test]
fn system_gives_the_reference_figures() {
    check_figures("system.json");
}

#[test]
fn tltsu_coursework_gives_the_reference_figures() {
    check_figures("tltsu-coursework.json");
}

#[test]
fn other_laws_and_repair_give_the_reference_figures() {
    check_figures("standby-and-repair.json");
}

#[test]
fn a_tltsu_variant_names_its_figures_and_waits_for_them() {
    let home = Home::new();
    let outcome = home.run(&["solve", "tltsu-coursework", "--variant", "13", "--format", "json"]);
    assert_eq!(outcome.status, Some(0));
    assert!(outcome.stderr.contains("figure 5)") && outcome.stderr.contains("figure 11)"), "{}", outcome.stderr);
    assert_eq!(
        serde_json::from_str::<Value>(&outcome.stdout).unwrap()["waiting"],
        serde_json::json!(["first", "second"])
    );
}

#[test]
fn every_tltsu_variant_has_its_own_rates_and_time() {
    let home = Home::new();
    for variant in 1..=30 {
        let number = variant.to_string();
        let values = &home.solve(&["tltsu-coursework", "--variant", &number, "--set", "first.scheme=2 - 7"])["values"];
        let rate = (0.9 + 0.02 * f64::from(variant)) * 1e-3;
        assert_value(values, "first.p", (-rate * f64::from(150 + variant)).exp());
    }
}

#[test]
fn the_analysis_of_a_bridge_is_the_textbook_one() {
    let values = values(&[BRIDGE, "probabilities=0.9", "analysis.target=0.97848", "analysis.costs=9 9 1 9 9"]);
    assert_value(&values, "analysis.paths", 4);
    assert_value(&values, "analysis.cuts", 4);
    // P = 2p² + 2p³ − 5p⁴ + 2p⁵, and the element across has the importance 2p²q².
    assert_value(&values, "analysis.importance", vec![0.1062, 0.1062, 0.0162, 0.1062, 0.1062]);
    assert_value(&values, "analysis.element_p", 0.9);
    assert_value(&values, "analysis.best_spare", "3");
    assert_value(&values, "analysis.p_with_spare", 0.97848 + 0.0162 * 0.09);
}

#[test]
fn a_thousand_elements_are_solved_and_their_paths_cut_short() {
    let pairs: Vec<String> = (1..=500).map(|pair| format!("({} | {})", 2 * pair - 1, 2 * pair)).collect();
    let args = system(&[&format!("scheme={}", pairs.join("-")), "probabilities=0.99"]);
    let solved = Home::new().solve(&borrowed(&args)[1..]);
    assert_value(&solved["values"], "system.p", 0.9999_f64.powi(500));
    assert!(solved["notes"].to_string().contains("cut short"));
}

#[test]
fn a_result_that_does_not_exist_is_absent() {
    let values = values(&["scheme=1 | 2", "rates=0 0.001", "time=10"]);
    assert_value(&values, "system.p", 1);
    assert_eq!(values["system.mttf"], Value::Null);
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let complete = (0..30).flat_map(|from| (0..from).map(move |to| format!("n{from}x-n{to}x: {}", 30 * from + to)));
    let tangle = format!("scheme=network(in-n0x: a, n1x-out: b, {})", complete.collect::<Vec<_>>().join(", "));
    let deep = format!("scheme={}1{}", "(".repeat(65), ")".repeat(65));
    for (inputs, cause) in [
        (["scheme=network(in-a: 1, b-out: 2)", "probabilities=0.9", "time="], "no way from"),
        (["scheme=1 & 2", "probabilities=0.9", "time="], "character 3"),
        (["scheme=1 - 2", "probabilities=0.9", "rates=0.001"], "Clear one list"),
        (["scheme=1 - 2", "rates=1 2 3", "time=1"], "values is 3"),
        (["scheme=1 - 2", "elements=0.9\n0.9; 0.001", "time=1"], "Row 2"),
        (["scheme=1", "elements=0.9\n0.9", "time=1"], "Row 2"),
        ([&deep, "probabilities=0.9", "time="], "limit of 64"),
        ([&tangle, "probabilities=0.9", "time="], "limit of 24"),
    ] {
        let message = Home::new().refused(&borrowed(&system(&inputs)));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn every_kind_of_group_is_written_in_every_language() {
    let scheme = "scheme=kofn(2; 1, 2, 3) - standby(4, 5) - (6-7 | 6-8) - bridge(9, 10, 11, 12, 13)";
    let data: [&[&str]; 3] =
        [&["rates=0.001", "time=50"], &["probabilities=0.999999999"], &["elements=;;2;900", "rates=0.001", "time=50"]];
    for (lang, data) in ["en", "uk", "ru"].into_iter().flat_map(|lang| data.map(|data| (lang, data))) {
        let args = system(&[&[scheme, "pair.rate=0.01", "pair.repair=0.5", "pair.time=3"], data].concat());
        let log = Home::new().ok(&[&borrowed(&args)[..], &["--lang", lang]].concat());
        assert!(log.lines().count() > 200 && !["⟦", "NaN", "inf "].iter().any(|fault| log.contains(fault)), "{log}");
    }
}

#[test]
fn a_students_own_diagram_takes_the_fitted_law() {
    let own = "redundancy.scheme=standby(1-2-3-4, 5-6-7-8)";
    let values = &Home::new().solve(&["cntu-coursework", "--variant", "6.1", "--set", own])["values"];
    // The reference figure for a standby chain of this variant.
    assert_value(values, "redundancy.own", 0.949_245_275_094);
    // ln(1 − 0.99) / ln(1 − 0.8⁴) = 8.74 chains.
    assert_value(values, "redundancy.whole_hot_spares", 8);
}

#[test]
fn a_target_that_is_reached_exactly_is_met() {
    for (scheme, target) in [("scheme=1 - 2", "0.49"), ("scheme=1 | 2", "0.91")] {
        let args = system(&[scheme, "probabilities=0.7", &format!("analysis.target={target}")]);
        let log = Home::new().ok(&borrowed(&args)).replace('\n', " ");
        assert!(log.contains(&format!("{target} is met")), "{log}");
    }
}

#[test]
fn the_conclusion_names_what_stops_the_system_alone() {
    for (scheme, said) in [("scheme=1 - (2 | 3)", "element 1 alone"), ("scheme=1 - (2 | 3) - 4", "elements {1, 4}")] {
        let log = Home::new().ok(&borrowed(&system(&[scheme, "probabilities=0.9"]))).replace('\n', " ");
        assert!(log.contains(said), "{log}");
    }
}

#[test]
fn a_target_that_needs_no_spares_gets_none() {
    // A unit's 80% life gives four of them 0.8⁴.
    let values =
        &Home::new().solve(&["cntu-coursework", "--variant", "3.3", "--set", "redundancy.target=0.4096"])["values"];
    for scheme in ["whole_hot_spares", "whole_cold_spares", "whole_cold_spares_exact", "unit_cold_spares"] {
        assert_eq!(values[format!("redundancy.{scheme}")].as_f64(), Some(0.0), "{scheme}");
    }
}

#[test]
fn missing_data_name_every_way_to_give_them() {
    let outcome = Home::new().run(&borrowed(&system(&["scheme=1 - 2"])));
    assert!(outcome.stderr.contains("probabilities") && outcome.stderr.contains("Failure rates"), "{}", outcome.stderr);
}
