//! The two workbooks of calculators. Their figures come from tests/figures/calculators.py and from the guides.

use std::collections::{BTreeSet, HashMap};

use serde_json::{Value, json};

use super::{assert_noted, assert_values, conclusions, run, solved};

const SELF_STUDY: &str = "cntu-self-study";
const MAINTENANCE: &str = "vlsu-maintenance";

/// Runs all the cases of a workbook in one work, each on a further use of its calculator, and sees that every
/// calculator has one.
fn check_as_one_work(workbook: &str, figures: &str) {
    let cases: Vec<Value> = serde_json::from_str(figures).unwrap();
    let (mut uses, mut settings, mut expected) = (HashMap::new(), Vec::new(), json!({}));
    for case in &cases {
        let (step, _) = case["name"].as_str().unwrap().split_once(':').unwrap();
        let given: Vec<&str> =
            case["args"].as_array().unwrap().iter().skip(2).step_by(2).flat_map(Value::as_str).collect();
        let count = uses.entry(step).or_insert(1);
        *count += usize::from(!given.is_empty());
        let id = if given.is_empty() { step.to_owned() } else { format!("{step}-{count}") };
        settings.extend(given.iter().map(|setting| setting.replacen(step, &id, 1)));
        for (key, value) in case["expect"].as_object().unwrap() {
            expected[key.replacen(step, &id, 1)] = value.clone();
        }
    }
    let settings: Vec<&str> = settings.iter().map(String::as_str).collect();
    assert_values(&solved(&[workbook], &settings), &expected);

    let opened = solved(&[workbook], &[]);
    let steps: BTreeSet<&str> =
        opened["values"].as_object().unwrap().keys().flat_map(|key| key.split('.').next()).collect();
    assert_eq!(steps, uses.into_keys().collect());
    assert_eq!(opened["waiting"], json!([]));
}

#[test]
fn the_self_study_problems_agree_with_scipy() {
    check_as_one_work(SELF_STUDY, include_str!("../../figures/cntu-self-study.json"));
}

#[test]
fn the_maintenance_calculators_agree_with_scipy() {
    check_as_one_work(MAINTENANCE, include_str!("../../figures/vlsu-maintenance.json"));
}

#[test]
fn the_guides_worked_examples() {
    let solved = solved(&[SELF_STUDY], &["five_cases.decimals=1"]);
    for (key, printed, rounding) in [
        ("sample_size.unlimited", 61.46, 0.005),
        ("sample_size.finite", 38.07, 0.005),
        ("bernoulli.at_least", 0.9275, 1e-4),
        ("weakest.plain", 0.625, 2e-3),
        ("weakest.hot", 0.782, 1e-3),
        ("weakest.cold", 0.810, 1e-3),
        ("weakest.repaired", 0.830, 1e-3),
        ("weakest.mean", 534.0, 0.5),
        ("five_cases.none", 0.656, 5e-4),
        ("five_cases.whole_hot", 0.882, 5e-4),
        ("five_cases.whole_cold", 0.941, 5e-4),
        ("five_cases.unit_hot", 0.961, 5e-4),
        ("five_cases.unit_cold", 0.980, 5e-4),
        ("five_cases.none_rate", 4e-5, 1e-12),
        ("five_cases.whole_hot_rate", 3.2e-5, 1e-12),
        ("five_cases.whole_cold_rate", 1.14e-5, 5e-8),
        ("five_cases.unit_hot_rate", 0.8e-5, 1e-12),
        ("five_cases.unit_cold_rate", 0.36e-5, 5e-8),
        ("availability.steady", 0.9995, 5e-5),
        ("availability.hot_mean", 4562.0, 0.6),
        ("availability.hot_p", 0.9998, 5e-5),
        ("availability.cold_mean", 9125.0, 0.5),
        ("availability.cold_p", 0.9999, 5e-5),
        ("wear.life", 448.0, 0.5),
        ("competing.q", 0.99, 1e-3),
        ("competing.share", 0.71, 5e-3),
    ] {
        let found = solved["values"][key].as_f64().unwrap();
        assert!((found - printed).abs() <= rounding, "{key} is {found}, not {printed}");
    }
    assert_noted(&solved, "poisson", "prints 0.038");
    assert_noted(&solved, "competing", "119");
    assert_noted(&solved, "sample_size", "rounds down to 61 and 38");
}

#[test]
fn a_misprint_is_not_mentioned_beside_other_figures() {
    let solved =
        solved(&[SELF_STUDY], &["poisson.k=4", "competing.scale=200", "sample_size.fleet=50", "bernoulli.k=9"]);
    assert!(!solved["notes"].to_string().contains("prints"), "{}", solved["notes"]);
}

#[test]
fn a_conclusion_answers_the_question_of_its_problem() {
    for (step, settings, answer) in [
        ("safety", "strength=539 variance= factor=2", "variance of the strength is at most 7606"),
        ("safety", "find=risk strength=607.6 variance=96.04", "no breakage is expected: 0 %"),
        ("springs", "find=within", "no more than 5 % with probability 0.997"),
        ("mean_interval", "claim=below mean=50.03", "the true mean does not exceed 50.04"),
        ("mean_interval", "claim=above mean=50.03 bound=50.01", "the true mean is not below 50.01"),
        ("strength", "find=risk", "no breakage is expected: 0 %"),
        ("exponential", "t= p=0.85", "The operating time is 1625 h"),
        ("zero_failure", "find=size beta=0.9", "must be at least 230"),
    ] {
        let settings: Vec<String> = settings.split(' ').map(|setting| format!("{step}.{setting}")).collect();
        let settings: Vec<&str> = settings.iter().map(String::as_str).collect();
        let conclusions = conclusions(&run(&[SELF_STUDY, "--step", step, "--lang", "en"], &settings).stdout);
        assert!(matches!(&conclusions[..], [only] if only.contains(answer)), "{settings:?}: {conclusions:?}");
    }
}

#[test]
fn overhaul_lives_in_hours() {
    let settings = ["service=12", "count=2", "growth=1.5", "worsening=1.2", "yearly=1700"];
    let settings = settings.map(|setting| format!("overhauls.{setting}"));
    let solved = solved(&["cntu-practicum", "--variant", "1"], &settings.each_ref().map(String::as_str));
    // The guide rounds the years to 5 and 3.5 first.
    for (key, printed) in [("overhauls.first_hours", 8500.0), ("overhauls.between_hours", 5950.0)] {
        assert!((solved["values"][key].as_f64().unwrap() / printed - 1.0).abs() < 0.005, "{key}");
    }
}

/// Sets each input at once, and checks that its calculator explains it and withholds the result that needs it.
fn check_refusals(workbook: &str, cases: &[(&str, &str, &str)]) {
    let settings: Vec<&str> = cases.iter().map(|(setting, ..)| *setting).collect();
    assert_eq!(run(&[workbook], &settings).status, Some(1));
    let solved = solved(&[workbook], &settings);
    for (setting, words, result) in cases {
        let (step, _) = setting.split_once('.').unwrap();
        assert_noted(&solved, step, words);
        assert!(solved["values"][format!("{step}.{result}")].is_null(), "{setting} gives {result}");
    }
}

#[test]
fn impossible_self_study_inputs_are_explained() {
    check_refusals(
        SELF_STUDY,
        &[
            ("structure.p=1.2", "at most 1", "system"),
            ("bernoulli.k=13", "more events than trials", "exactly"),
            ("grouping.edges=1 2 3", "one edge more", "mean"),
            ("process.moments=7", "whole records", "level"),
            ("regression.y=1 2 3", "same number of values", "r"),
            ("normal.high=49", "must exceed the lower", "p"),
            ("safety.variance=90000", "no stress is safe", "factor"),
            ("press_fit.hole_high=-0.01", "upper deviation", "low"),
            ("trial.failed=20 24 30 28 40 50", "cannot fall", "p"),
            ("total.h2=0.95", "more than one", "total"),
            ("defects.k=4", "only 3 parts", "after"),
            ("diagnosis.table=0.2; 0.3; 0.5", "add up to 0.5", "state"),
            ("competing.width=0.1", "at most 200", "mean"),
            ("composition.deviations=800", "for each mean", "sd"),
            ("planned.t_set=100", "all the allowed risk", "unit"),
            ("road.alpha2=0", "must decay", "spectrum"),
            ("suspension.high=0.1", "must exceed the lowest", "d_body"),
        ],
    );
}

#[test]
fn impossible_maintenance_inputs_are_explained() {
    check_refusals(
        MAINTENANCE,
        &[
            ("flow.failures=3 -1", "at least 0", "mean"),
            ("wear_rate.wear=10", "exceed that of running-in", "rate"),
            ("wear_limits.period=7000", "Even a new part", "allowed"),
            ("by_reliability.variation=0.9", "negative interval", "interval"),
            ("by_drift.allowed=0.3", "must differ", "interval"),
            ("by_cost.repair=0", "0", "best"),
            ("sensitivity.y=1 2 2 3 4 5", "must increase", "mean"),
            ("stability.readings=46", "At least two", "sd"),
        ],
    );
}

/// The table in the manual names each problem of the guide once.
#[test]
fn the_manual_accounts_for_every_problem() {
    let page = include_str!("../../../docs/methods/cntu-self-study.md");
    let first_cells = page.lines().filter_map(|line| line.strip_prefix("| ")?.split(" |").next());
    let span = |text: &str| {
        let (first, last) = text.split_once('–').unwrap_or((text, text));
        Some(first.parse::<u32>().ok()?..=last.parse().ok()?)
    };
    let mut numbers: Vec<u32> = first_cells.flat_map(|cell| cell.split(", ")).filter_map(span).flatten().collect();
    numbers.sort_unstable();
    assert_eq!(numbers, (1..=138).collect::<Vec<_>>());
}
