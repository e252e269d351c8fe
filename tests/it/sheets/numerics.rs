//! Lines that are hard on the arithmetic give the right number, or say that they cannot. The expected values are closed
//! forms, or mpmath's.

use serde_json::json;

use super::{assert_says, assert_values, run, said, solved};

fn line(keys: &str) -> String {
    format!("lines: [{{name: y, over: x, {keys}}}]")
}

#[test]
fn narrow_peaks_jumps_poles_and_slow_tails_are_integrated() {
    for (function, from, to, expected) in [
        ("normal_density((x - 5000) / 2) / 2", "0", "inf", 1.0),
        ("x * normal_density((x - 1e6) / 0.01) / 0.01", "-inf", "inf", 1e6),
        ("exp(-x) + exp(-(x - 777.7)^2 * 1e6)", "0", "1e9", 1.0 + std::f64::consts::PI.sqrt() / 1e3),
        ("sum(normal_density((x - list(100; 3000; 90000)) / 0.1))", "0", "inf", 0.3),
        ("weibull_density(x; 3000; 1234)", "0", "inf", 1.0),
        ("lognormal_density(x; 9; 0.0001)", "0", "inf", 1.0),
        ("gamma_density(x; 40000)", "0", "inf", 1.0),
        ("if(abs(x - 5000) < 0.5; 3; 0)", "0", "inf", 3.0),
        ("(100 / x)^1.25", "100", "inf", 400.0),
        ("floor(x)", "0", "10.5", 50.0),
        ("round(x)", "0", "500", 125_000.0),
        ("floor(x) * exp(-x)", "0", "inf", 1.0 / (std::f64::consts::E - 1.0)),
        ("weibull_density(x - 100; 0.5; 1000)", "100", "600", 1.0 - (-0.5_f64.sqrt()).exp()),
        ("weibull_density(x - 100; 0.3; 1000)", "0", "inf", 1.0),
        ("1 / sqrt(abs(x - 0.3))", "0", "1", 2.0 * (0.3_f64.sqrt() + 0.7_f64.sqrt())),
    ] {
        let keys = line(&format!("integral: '{function}', from: {from}, to: {to}"));
        println!("{function}");
        assert_values(&solved(&keys, &[]), &json!({"s.y": expected}));
    }
    let through_a_line = "variables: {t: {}}
lines: [{name: z, formula: (t - 5000) / 2}, {name: y, integral: t * normal_density(z) / 2, over: t, from: 0, to: inf}]";
    assert_values(&solved(through_a_line, &[]), &json!({"s.y": 5000}));
}

#[test]
fn an_integral_that_diverges_is_told_from_one_that_cannot_be_computed() {
    assert_says(&said(&line("integral: 1 / (x - 2)^2, from: 0, to: 5"), &[]), &["no finite value"]);
    assert_says(&said(&line("integral: sin(x) / x, from: 1, to: inf"), &[]), &["cannot be computed"]);
}

#[test]
fn rounding_makes_no_root() {
    for equation in [
        "exp(-0.001 * x) = 0",
        "1 - exp(-0.001 * x) = 1",
        "1 - 0.9^x = 1",
        "normal_cdf((x - 5000) / 2) = 1",
        "normal_cdf((x - 5000) / 2) = 0",
        "weibull_cdf(x; 50; 1000) = 1",
    ] {
        let outcome = run(&line(&format!("root: '{equation}', from: 0, to: 1e7")), &[], "json");
        assert_eq!(outcome.status, Some(1), "{equation}: {}", outcome.stdout);
        assert_says(&outcome.stderr, &["rounding"]);
    }
    for n in ["{default: 3, range: '[1, inf)'}", "{default: 3, range: '[1, inf)', whole: true}"] {
        let sheet = format!("inputs: {{p: {{default: 0.002}}, n: {n}}}\nlines: [{{name: r, formula: 1 - (1 - p)^n}}]");
        assert_says(&said(&sheet, &["s.n=", "s.r=1"]), &["only approached"]);
    }
}

#[test]
fn a_stretch_that_is_truly_zero_is_a_root() {
    for (equation, expected) in [("max(0; 5 - x) = 0", 5.0), ("floor(x) = 3", 3.0), ("1 / (1 + (x / 1000)^5) = 1", 0.0)]
    {
        assert_values(&solved(&line(&format!("root: '{equation}', from: 0, to: 1e7")), &[]), &json!({"s.y": expected}));
    }
}

#[test]
fn the_longest_lists_take_their_own_summaries() {
    let sheet = "lines:
  - {name: a, formula: sequence(1; 2000)}
  - {name: scores, formula: (a - mean(a)) / sd(a)}
  - {name: running, formula: cumulative(a)}
  - {name: squares, formula: sum(scores^2)}
  - {name: spread, formula: sum((a - mean(a))^2) / 1999}
  - {name: all, formula: last(running)}";
    assert_values(&solved(sheet, &[]), &json!({"s.squares": 1999, "s.spread": 333_500, "s.all": 2_001_000}));
    assert_says(&said(sheet, &[]), &["(1 − 1000.5)²"]);
}

#[test]
fn a_far_tail_keeps_its_digits_or_says_that_it_has_lost_them() {
    for (formula, expected) in [
        ("1 - normal_cdf(8)", 6.220_960_574_271_78e-16),
        ("normal_cdf(9) - normal_cdf(8)", 6.219_831_985_865_83e-16),
        ("1 - weibull_cdf(7; 2; 1)", (-49.0_f64).exp()),
        ("1 - exp(-1e-20)", 1e-20),
        ("1 - binomial_cdf(9; 10; 0.01)", 1e-20),
        ("1 - chi2_cdf(100; 2)", (-50.0_f64).exp()),
        ("gamma(170)", 4.269_068_009_004_705e304),
        ("gamma(171.5) / gamma(170.5)", 170.5),
    ] {
        let solved = solved(&format!("lines: [{{name: y, formula: '{formula}'}}]"), &[]);
        assert_values(&solved, &json!({"s.y": expected}));
        assert_eq!(solved["notes"], json!([]), "{formula}");
    }
    let in_two_lines = "lines: [{name: p, formula: normal_cdf(8)}, {name: q, formula: 1 - p}]";
    assert_says(&said(in_two_lines, &[]), &["cannot be trusted"]);
}
