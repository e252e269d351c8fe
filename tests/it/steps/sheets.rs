//! What a sheet reads from the steps above it.

use serde_json::json;

use super::{flaws, solve, with_steps};
use crate::sheets::{assert_says, assert_values};

const SYSTEM: &str =
    "{id: system, kind: structure, defaults: {scheme: a - (b | c), rates: [0.001, 0.002, 0.003], time: 100}}";

#[test]
fn a_sheet_uses_an_earlier_steps_inputs_and_diagram() {
    let sheet = "{id: s, kind: sheet, variables: {t: {}}, lines: [
        {name: total, formula: sum(system.rates)},
        {name: later, formula: exp(-system.rates * 2 * system.time)},
        {name: p, scheme: system.scheme, elements: later},
        {name: alike, scheme: system.scheme, elements: 0.9},
        {name: q, scheme: system.scheme, elements: exp(-system.rates * t)},
        {name: mean, integral: q, over: t, from: 0, to: inf},
        {diagram: Again, scheme: system.scheme},
        {name: hours, formula: system.unit.h + system.unit.km + system.probabilities.given},
        {text: 'Of {system.scheme}'}]}";
    let home = with_steps(&[SYSTEM, sheet]);
    let p = (-0.2_f64).exp() * (1.0 - (1.0 - (-0.4_f64).exp()) * (1.0 - (-0.6_f64).exp()));
    let mean = 1.0 / 0.003 + 1.0 / 0.004 - 1.0 / 0.006;
    assert_values(
        &solve(&home, &[]),
        &json!({"s.total": 0.006, "s.p": p, "s.alike": 0.891, "s.mean": mean, "s.hours": 1}),
    );
    assert_says(&home.ok(&["solve", "w.yaml"]), &["Of a - (b | c)"]);
    // One rate serves for each of the three elements.
    assert_values(&solve(&home, &["system.rates=0.01"]), &json!({"s.total": 0.03}));
}

#[test]
fn a_sheet_reads_a_sample_too_long_to_be_listed() {
    let home =
        with_steps(&["{id: d, kind: data}", "{id: s, kind: sheet, lines: [{name: top, formula: sum(d.failures)}]}"]);
    let sample = |count: u32| format!("d.failures={}", Vec::from_iter((1..=count).map(|n| n.to_string())).join("\n"));
    assert_values(&solve(&home, &[&sample(300)]), &json!({"s.top": 45150}));
    assert_says(&home.refused(&["solve", "w.yaml", "--set", &sample(2001)]), &["2000"]);
}

#[test]
fn a_sheet_waits_with_its_source_and_never_takes_another_steps_figure() {
    let first = "{id: structure, kind: structure}";
    let sheet = "{id: s, kind: sheet, lines: [{name: p, formula: 2 * structure.p}, {name: own, formula: 1 + 1}]}";
    let solved = solve(&with_steps(&[first, SYSTEM, sheet]), &[]);
    assert_eq!((&solved["waiting"], solved["values"].get("s.p")), (&json!(["structure", "s"]), None));
    assert_values(&solved, &json!({"s.own": 2}));
    // Where no step has such an id, a kind stands for the nearest step of that kind.
    let p = (-0.1_f64).exp() * (1.0 - (1.0 - (-0.2_f64).exp()) * (1.0 - (-0.3_f64).exp()));
    assert_values(&solve(&with_steps(&[SYSTEM, sheet]), &[]), &json!({"s.p": 2.0 * p}));
}

#[test]
fn validate_names_what_an_earlier_step_does_not_have() {
    let sheet = |line: &str| {
        format!("{{id: s, kind: sheet, inputs: {{p: {{symbol: P_s(t), default: 0.5}}}}, lines: [{line}]}}")
    };
    let waiting = "{id: other, kind: structure}";
    for (line, phrase) in [
        ("{name: x, formula: system.mtf}", "“system.mttf”"),
        ("{name: x, formula: system.scheme}", "“system.scheme”"),
        ("{name: x, formula: system.unit.miles}", "“system.unit.miles”"),
        ("{diagram: D, scheme: system.rates}", "not a block diagram"),
        ("{name: x, formula: below.p}", "“below” does not stand above"),
        ("{name: x, formula: ln(other.p) / ln(system.p)}", "“other.p” and “system.p” have the same symbol"),
        ("{name: x, formula: ln(p) / ln(system.p)}", "“p” and “system.p” have the same symbol"),
        ("{name: y, symbol: P_s(t), formula: p / 2}, {name: x, formula: p + y}", "“p” and “y” have the same symbol"),
    ] {
        assert_says(&flaws(&[waiting, SYSTEM, &sheet(line), "{id: below, kind: structure}"]), &[phrase]);
    }
}
