//! The step that derives the reliability functions. Expected numbers are from SciPy's laws or from closed forms.

use serde_json::{Value, json};

use super::{assert_noted, assert_values, run, solved};

fn start(variant: &str) -> [&str; 5] {
    ["susu-coursework", "--variant", variant, "--step", "functions"]
}

fn own(formula: &str) -> Value {
    solved(&start("3"), &[&format!("functions.formula={formula}")])
}

fn text_of(formula: &str) -> String {
    let text = run(&start("3"), &[&format!("functions.formula={formula}")]).stdout;
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn each_misprint_is_named_by_the_condition_that_it_breaks() {
    for (variant, words) in [
        ("1", "gives P(0) = λ"),
        ("11", "gives P(0) = k"),
        ("12", "must never rise"),
        ("2", "gives P(0) = 0.7071"),
        ("10", "gives P(0) = 1 / 4"),
        ("22", "gives P(0) = 0.3033"),
        ("9", "must be 1, but is 1 / k"),
        ("8", "must be 1, but is 2"),
        ("13", "rises to 1.125"),
        ("3", "lacks the square"),
        ("24", "more than one way"),
    ] {
        assert_noted(&solved(&start(variant), &[]), "functions", words);
    }
}

#[test]
fn a_formula_that_holds_for_one_parameter_alone_is_not_valid() {
    assert_values(&solved(&start("11"), &["functions.k=1"]), &json!({"functions.valid_as_printed": false}));
}

#[test]
fn the_printed_formula_can_be_taken() {
    let printed = solved(&start("13"), &["functions.reading=printed"]);
    let u = (-0.5_f64).exp();
    assert_values(&printed, &json!({"functions.p": 3.0 * u - 2.0 * u * u, "functions.mean": 2000}));
    assert_noted(&printed, "functions", "only formal");
}

#[test]
fn any_of_the_four_functions_gives_the_same_law() {
    let u = (-0.5_f64).exp();
    let expected = json!({
        "functions.p": 1.625 * u,
        "functions.density": 0.000_125 * u,
        "functions.hazard": 0.000_125 / 1.625,
        "functions.mean": 3000,
    });
    for formula in [
        "P = (1 + kt + 0,5k²t²)e^-kt",
        "Q(t) = 1 - exp[-кт + ln(1 + кт + (кт)^2/2)]",
        "а = λ^3 t^2 e^(-λt)/2",
        "lambda = k^3t^2/(2 + 2kt + k^2t^2)",
        "k^3t^2/(2 + 2kt + k^2t^2)",
    ] {
        assert_values(&own(formula), &expected);
        assert!(!text_of(formula).contains("numerically"), "{formula}");
    }
}

#[test]
fn the_derivation_shows_its_lines() {
    let text = text_of("lambda = k^2t/(1+kt)");
    for line in ["(k − k / (1 + k·t)) dt", "= k·t − ln(1 + k·t)", "= e^(−k·t)·(1 + k·t)", "= 1 / k + 1 / k = 2 / k"]
    {
        assert!(text.contains(line), "no {line} in {text}");
    }
}

#[test]
fn outside_the_family_there_are_numbers_and_a_reason() {
    let gompertz = json!({
        "functions.p": 0.522_713_758_985,
        "functions.hazard": 0.001_648_721_270_7,
        "functions.mean": 596.347_362_323,
    });
    for formula in ["P = exp(1 - e^kt)", "Q = 1 - exp(1 - e^kt)", "a = k exp(1 + kt - e^kt)", "lambda = k e^kt"] {
        assert_values(&own(formula), &gompertz);
        assert!(text_of(formula).contains("not transformed analytically, because"), "{formula}");
    }
    let lognormal = json!({"functions.q": 0.082_828_519_002, "functions.mean": 1000.0 * 0.125_f64.exp()});
    assert_values(&own("Q = normal_cdf(2 ln(kt))"), &lognormal);
    assert_values(&own("lambda = 2k^2t"), &json!({"functions.mean": 500.0 * std::f64::consts::PI.sqrt()}));
}

#[test]
fn what_does_not_exist_is_absent_and_explained() {
    for (formula, words) in [
        ("lambda = k/(1 + kt)", "no mean life"),
        ("lambda = k/(1 + k^2t^2)", "tends to 0.2079"),
        ("lambda = 1/t", "has none at t = 0"),
        ("P = e^kt", "must never rise"),
    ] {
        let solved = own(formula);
        assert_noted(&solved, "functions", words);
        assert_values(&solved, &json!({"functions.mean": null}));
    }
}

#[test]
fn a_mistyped_formula_is_refused_with_its_place() {
    for (formula, words) in [("P = 3e-kt", "Character 7"), ("P = e^(-x)", "“x”"), ("Z = 1", "left side")] {
        let outcome = run(&start("3"), &[&format!("functions.formula={formula}")]);
        assert!(outcome.status == Some(1) && outcome.stderr.contains(words), "{formula}: {}", outcome.stderr);
    }
}
