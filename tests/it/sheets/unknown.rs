//! Solving for an input that is left blank. The expected values are closed forms.

use serde_json::json;

use super::{assert_says, assert_values, run, said, solved};

const LIFE: &str = "
inputs: {p: {default: 0.9, range: '(0, 1)'}, t: {default: 100, range: '(0, inf)', unit: h}, n: {default: 3, range: '[1, inf)', whole: true}}
lines:
  - {require: t < 1e6, otherwise: Too long.}
  - {name: rate, formula: -ln(p) / t}
  - {name: mean, symbol: T, formula: 1 / rate, unit: h}
  - {name: spread, formula: p * (1 - p)}
  - {name: chain, formula: p^n}
  - {name: days, formula: ceil(t / 24)}";

#[test]
fn the_log_shows_the_equation_its_solution_and_the_check() {
    let sets = ["s.t=", "s.mean=5000"];
    let outcome = solved(LIFE, &sets);
    assert_values(&outcome, &json!({"s.t": -5000.0 * 0.9_f64.ln(), "s.mean": 5000, "s.rate": 0.0002}));
    assert_eq!(outcome["waiting"], json!([]));
    assert_says(
        &said(LIFE, &sets),
        &["Equation for the unknown t T = 1 / (−ln(p) / t) = 1 / (−ln(0.9) / t) = 5000", "t = −ln(p)·T", "= 526.8 h"],
    );
}

#[test]
fn several_solutions_are_listed_and_one_can_be_chosen() {
    assert_says(&said(LIFE, &["s.p=", "s.spread=0.16"]), &["more than one solution: p = 0.2; 0.8"]);
    assert_values(&solved(LIFE, &["s.p=", "s.spread=0.16"]), &json!({"s.p": 0.8}));
    assert_values(&solved(LIFE, &["s.p=", "s.spread=0.16", "s.solution=1"]), &json!({"s.p": 0.2}));
    assert_values(&solved(LIFE, &["s.p=", "s.spread=0.25"]), &json!({"s.p": 0.5}));
    assert_says(&said(LIFE, &["s.t=", "s.days=30"]), &["any t from 696 to 720"]);
}

#[test]
fn no_solution_is_said_and_the_other_lines_go_on() {
    assert_says(
        &said(LIFE, &["s.p=", "s.spread=0.3"]),
        &["no solution: with any admissible p the result is at most 0.25", "= 5"],
    );
    assert_says(&said(LIFE, &["s.t=", "s.days=2.5"]), &["no admissible t gives this result"]);
    assert_says(&said(LIFE, &["s.t=", "s.mean=1e9"]), &["no solution"]);
    assert_eq!(run(LIFE, &["s.p=", "s.spread=0.3"], "json").status, Some(1));
}

#[test]
fn a_whole_unknown_is_exact_or_lies_between_two() {
    assert_values(&solved(LIFE, &["s.n=", "s.chain=0.59049"]), &json!({"s.n": 5}));
    assert_values(&solved(LIFE, &["s.n=", "s.chain=0.5905"]), &json!({"s.n": 5}));
    assert_values(&solved(LIFE, &["s.n=", "s.p=0.999", "s.chain=0.5"]), &json!({"s.n": 693}));
    assert_says(&said(LIFE, &["s.n=", "s.chain=0.5"]), &["The nearest values, 6; 7, give 0.5314; 0.4783"]);
}

#[test]
fn a_result_needs_exactly_one_blank_input() {
    assert_says(&said(LIFE, &["s.mean=5"]), &["Clear the input that is to be found"]);
    assert_says(&said(LIFE, &["s.p=", "s.t=", "s.mean=5"]), &["Fill in all but one"]);
    assert_says(&said(LIFE, &["s.t=", "s.mean=5", "s.days=2"]), &["Only one result"]);
    assert_values(&solved(LIFE, &["s.t=", "s.n=", "s.rate=0.001", "s.p=0.5"]), &json!({"s.t": 1000.0 * 2_f64.ln()}));
}

#[test]
fn only_the_line_that_applies_counts() {
    let sheet = "
inputs: {way: {choices: [{id: a, label: A}, {id: b, label: B}]}, x: {default: 1}}
lines:
  - {when: way.a, name: z, formula: 3}
  - {when: way.b, name: z, formula: x}
  - {when: x < 5, name: w, formula: 1}
  - {when: x >= 5, name: w, formula: x}
  - {name: y, formula: z * w + x}";
    assert_values(&solved(sheet, &["s.x=", "s.y=7"]), &json!({"s.x": 4}));
    assert_values(&solved(sheet, &["s.x=", "s.y=42", "s.way=b"]), &json!({"s.x": 6}));
}

/// ∫ |sin x| dx over ten half-waves is 20, and its corners make the quadrature slow.
#[test]
fn through_a_slow_line_the_search_is_narrower_and_says_so() {
    let sheet =
        "inputs: {k: {default: 1}}\nlines: [{name: area, integral: k * abs(sin(x)), over: x, from: 0, to: 10 * pi}]";
    assert_values(&solved(sheet, &["s.k=", "s.area=50"]), &json!({"s.k": 2.5}));
    assert_says(
        &said(sheet, &["s.k=", "s.area=1e6"]),
        &["No solution was found. The search covered k from 0.01 to 100."],
    );
}
