//! The workbook `cntu-practicum`.

use serde_json::json;

use super::{assert_says, assert_values};
use crate::support::{Home, check_figures};

#[test]
fn the_reference_figures_are_met() {
    check_figures("cntu-practicum.json");
}

/// The figures were computed with SciPy from the guide's own tables, so they check every row of ours.
#[test]
fn every_variant_has_the_guides_figures() {
    check_figures("cntu-practicum-variants.json");
}

#[test]
fn only_what_the_guide_lacks_is_waited_for() {
    let solved = Home::new().solve(&["cntu-practicum", "--variant", "8"]);
    assert_eq!(solved["waiting"], json!(["two_sensors", "ignition"]));
    // The exact probabilities are SciPy's matrix exponential of the pair's states.
    assert_says(&solved["notes"].to_string(), &["a misprint for 11", "contradict", "0.9959 for b) and 0.9979 for c)"]);
}

/// The guide prints 0.39, 0.38, 0.77, 0.67, 0.50, 5, 3.5 and 448.
#[test]
fn the_guides_worked_examples_come_out() {
    let sets = "clutch.between=620 clutch.repair=10 clutch.t=600 overhauls.service=12 overhauls.count=2 overhauls.growth=1.5 \
        overhauls.worsening=1.2 abrasion.pressure=1.57 abrasion.pressure_sd=0.147 abrasion.rate=0.02 abrasion.limit=10 \
        field_trial.work=3000 field_trial.failures=300 field_trial.repair_hours=600 field_trial.service_hours=400 \
        field_trial.output=1.5 field_trial.shift=10 field_trial.norm=9.6";
    let args =
        ["cntu-practicum", "--variant", "1"].into_iter().chain(sets.split_whitespace().flat_map(|set| ["--set", set]));
    let solved = Home::new().solve(&args.collect::<Vec<_>>());
    for (key, printed, unit) in [
        ("clutch.p", 0.39, 0.01),
        ("field_trial.p_shift", 0.38, 0.01),
        ("field_trial.availability", 0.77, 0.01),
        ("field_trial.utilisation", 0.67, 0.01),
        ("field_trial.efficiency", 0.5, 0.01),
        ("overhauls.first", 5.0, 0.1),
        ("overhauls.between", 3.5, 0.1),
        ("abrasion.life", 448.0, 1.0),
    ] {
        assert!((solved["values"][key].as_f64().unwrap() - printed).abs() <= unit / 2.0, "{key}");
    }
}

#[test]
fn one_problem_is_done_alone() {
    let home = Home::new();
    let args = ["cntu-practicum", "--variant", "1", "--step", "gears"];
    let solved = home.solve(&args);
    assert_eq!(solved["waiting"], json!([]));
    assert_values(&solved, &json!({"gears.mean": 34_642.958_77, "clutch.p": null}));
    home.ok(&[&["solve"], &args[..], &["--lang", "uk", "-o", "gears.md"]].concat());
    let report = std::fs::read_to_string(home.path().join("gears.md")).unwrap();
    assert!(report.contains("шестерень") && !report.contains("зчеплення"), "{report}");
}

#[test]
fn every_language_has_every_conclusion_and_no_gap() {
    let home = Home::new();
    let given =
        ["--set", "two_sensors.p1=0.9", "--set", "two_sensors.p2=0.8", "--set", "ignition.scheme=1-(2|3)-(4|5|6)"];
    for (variant, lang, conclusion) in [("8", "en", "Conclusion."), ("17", "uk", "Висновок."), ("30", "ru", "Вывод.")]
    {
        let log = home.ok(&[&["solve", "cntu-practicum", "--variant", variant, "--lang", lang], &given[..]].concat());
        assert_eq!(log.matches(conclusion).count(), 16, "{lang}");
        assert!(!log.contains(['⟦', '{', '?', '`']), "{log}");
    }
}
