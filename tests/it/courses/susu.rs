use serde_json::json;

use super::{assert_noted, assert_values, conclusions, run, solved};
use crate::support::{Home, check_figures};

fn variant(name: &str) -> [&str; 3] {
    ["susu-coursework", "--variant", name]
}

#[test]
fn the_reference_figures() {
    check_figures("susu-coursework.json");
}

/// Task 1 by SymPy, and task 2 by arithmetic from the guide's wording of each variant.
#[test]
fn every_variant_has_its_own_figures() {
    check_figures("susu-variants.json");
}

#[test]
fn the_guides_example_of_a_trial() {
    let counts = "trial.failures=1 5 5 2 5 6 4 3 0 1 0 0 3 3 3 1 2 3";
    let solved = solved(&variant("9"), &[counts]);
    let printed =
        [0.98, 0.88, 0.78, 0.74, 0.64, 0.52, 0.44, 0.38, 0.38, 0.36, 0.36, 0.36, 0.3, 0.24, 0.18, 0.16, 0.12, 0.06];
    assert_values(&solved, &json!({"trial.p": printed, "trial.peak": 0.1}));
}

#[test]
fn the_statistical_rate_stands_beside_the_exact_one() {
    let solved = solved(&variant("8"), &[]);
    assert_values(&solved, &json!({"problem.rate_empirical": 0.02, "problem.mean_empirical": 50}));
    assert_noted(&solved, "problem", "Formula (17)");
}

#[test]
fn formula_17_can_give_the_answer() {
    let by_formula = |name: &str| solved(&variant(name), &["problem.method=formula17"]);
    assert_values(&by_formula("8"), &json!({"problem.rate": 0.02, "problem.mean": 50}));
    assert_values(&by_formula("6"), &json!({"problem.survivors": 100.0 * (-0.45_f64).exp()}));
    assert_values(&by_formula("13"), &json!({"problem.run": 80.0 * 5_f64.ln()}));
    assert_values(&by_formula("14"), &json!({"problem.p": (-4.0_f64 / 45.0).exp()}));
}

#[test]
fn a_repair_is_marked_in_a_report_without_notes() {
    let report =
        |name: &str| run(&[&variant(name)[..], &["--lang", "ru", "--format", "md", "--no-notes"]].concat(), &[]).stdout;
    let guessed = report("13");
    assert!(guessed.contains("после исправления (вероятная запись)") && !guessed.contains("Заданная функция"));
    assert!(report("9").contains("Результаты получены для исправленной функции"));
    assert!(!report("5").contains("исправл"));
}

#[test]
fn the_first_conclusion_has_formulas_or_names_the_parameter() {
    let first = |settings: &[&str]| {
        conclusions(&run(&[&variant("5")[..], &["--lang", "en"]].concat(), settings).stdout).remove(0)
    };
    let closed = first(&[]);
    assert!(closed.contains("P(t) = exp(−k·t)·(1 + k·t)") && closed.contains("= 2 / k"), "{closed}");
    let numeric = first(&["functions.formula=P = exp(-(kt)^2 - sin(kt)^2 / 100)"]);
    assert!(numeric.contains("h for k = 0.001"), "{numeric}");
}

#[test]
fn the_table_with_two_headings_is_explained() {
    assert_noted(&solved(&variant("22"), &[]), "trial", "929 failures");
}

#[test]
fn impossible_counts_fail_only_their_own_task() {
    let settings = ["problem.failed=100", "trial.units=400"];
    assert_eq!(run(&variant("6"), &settings).status, Some(1));
    let solved = solved(&variant("6"), &settings);
    assert_noted(&solved, "problem", "must still work");
    assert_noted(&solved, "trial", "More units cannot fail");
    assert_values(&solved, &json!({"functions.mean": 2000, "problem.survivors": null, "trial.p": null}));
}

#[test]
fn the_process_card_adds_up_its_labour() {
    assert_noted(&solved(&variant("1"), &[]), "stand", "not been filled in");
    let card = "stand.card=Check the tyres; Gauge; 0.2 MPa; 0,05\nMeasure the forces; Rollers; By the manual; 0.2";
    assert_values(&solved(&variant("1"), &[card]), &json!({"stand.total": 0.25, "stand.equipment": "brakes"}));
    assert!(run(&variant("1"), &[card]).stdout.contains("Measure the forces"));
}

#[test]
fn the_report_follows_the_guide() {
    let report = run(&["susu-coursework", "--variant", "13", "--lang", "ru", "--format", "md"], &[]).stdout;
    let headings: Vec<&str> = report.lines().filter(|line| line.starts_with('#')).collect();
    let place = |words: &str| headings.iter().position(|heading| heading.to_lowercase().contains(words));
    let order = ["введение", "заданной функции", "невосстанавливаемой", "испытаний", "на стенде", "устройство"];
    let places: Option<Vec<usize>> = order.iter().map(|words| place(words)).collect();
    assert!(places.is_some_and(|places| places.is_sorted()), "{headings:?}");
}

#[test]
fn a_rate_with_endless_jumps_is_refused() {
    let formula = "functions.formula=λ(t) = k^4 t / k^2(2 + k ceil(t))";
    let message = Home::new().refused(&["solve", "susu-coursework", "--variant", "3", "--set", formula]);
    assert!(message.contains("jumps too often"), "{message}");
}
