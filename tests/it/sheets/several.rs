//! Several unknowns at once, logarithmic axes, and the workbook that uses them.

use serde_json::json;

use super::{assert_says, assert_values, said, solved};
use crate::support::{Home, check_figures};

fn sheet(goal: &str, [x, y]: [&str; 2]) -> String {
    format!("lines:\n  - {goal}\n    unknowns:\n      - {{name: a, over: x, {x}}}\n      - {{name: b, over: y, {y}}}")
}

const ANY: &str = "from: -inf, to: inf";
const POSITIVE: &str = "from: 0, to: inf";

#[test]
fn life_models_give_the_reference_figures() {
    check_figures("life-models.json");
}

#[test]
fn equations_are_solved_together_at_any_scale() {
    let scaled = sheet("equations: [x * y = 21, x / 1e6 + y * 1e6 = 10]", ["from: 0, to: 5e6", POSITIVE]);
    assert_values(&solved(&scaled, &[]), &json!({"s.a": 3e6, "s.b": 7e-6}));
    assert_says(&said(&sheet("equations: [x * y = 21, x + y = 10]", [POSITIVE; 2]), &[]), &["a = 3", "one of several"]);
}

#[test]
fn equations_without_a_single_solution_are_refused() {
    for equations in ["[x + y = 1, x + y = 2]", "[x + y = 1, 2 * x + 2 * y = 2]", "[exp(-x) = 0, y = 1]"] {
        assert_says(&said(&sheet(&format!("equations: {equations}"), [ANY; 2]), &[]), &["No single solution"]);
    }
    assert_says(&said(&sheet("equations: [x = y]", [ANY; 2]), &[]), &["as many equations"]);
}

#[test]
fn an_optimum_is_found_inside_or_at_a_limit_and_never_at_infinity() {
    let valley = sheet("minimum: 100 * (y - x^2)^2 + (2 - x)^2", [ANY; 2]);
    assert_values(&solved(&valley, &[]), &json!({"s.a": 2, "s.b": 4}));
    let bounded = sheet("maximum: x - (y - 3)^2", ["from: 0, to: 5", POSITIVE]);
    assert_values(&solved(&bounded, &[]), &json!({"s.a": 5, "s.b": 3}));
    assert_says(&said(&sheet("minimum: 1 / x + (y - 1)^2", [POSITIVE; 2]), &[]), &["one direction"]);
}

#[test]
fn a_logarithmic_axis_has_a_tick_at_each_decade() {
    let chart = |from: u8| {
        format!("lines: [{{chart: C, over: x, from: {from}, to: 1000, x_scale: log, series: [{{y: ln(x)}}]}}]")
    };
    assert_says(&said(&chart(1), &[]), &["1 10 100 1000"]);
    assert_says(&said(&chart(0), &[]), &["above zero"]);
}

#[test]
fn data_that_show_no_growth_get_no_number_of_faults() {
    let said = Home::new().refused(&["solve", "life-models", "--set", "software.gaps=9 7 5 3 1"]);
    assert_says(&said, &["do not grow"]);
}
