//! A teacher's workbook of built-in steps: which step reads from which, and what `validate` and `list` say of it.

mod folders;
mod sheets;

use serde_json::{Value, json};

use crate::sheets::{assert_says, assert_values};
use crate::support::Home;

const FRONT: &str = "76.1 63.9 60.9 43.2 57.5 56.8 59.3 54.4 59.6 55.7 48.2 68.0 67.9 75.4 60.5 56.4 55.1 46.1 68.8 50.1 \
    49.3 58.1 73.4 62.1 50.8 53.6 65.6 58.6 53.1 57.9";
const REAR: &str = "338 1020 324 1136 567 680 852 593 404 306 190 817 527 277 1040 384 504 404 697 649 668 377 394 367 430 \
    263 285 1317 1296 307";

/// A home with the workbook `w.yaml`, whose steps start on line 4.
fn with_steps(steps: &[&str]) -> Home {
    let home = Home::new();
    home.file("w.yaml", format!("id: w\ntitle: W\nsteps:\n  - {}\n", steps.join("\n  - ")));
    home
}

fn solve(home: &Home, sets: &[&str]) -> Value {
    home.ok(&["validate", "w.yaml"]);
    home.solve(&["w.yaml"].into_iter().chain(sets.iter().flat_map(|set| ["--set", set])).collect::<Vec<_>>())
}

fn flaws(steps: &[&str]) -> String {
    with_steps(steps).refused(&["validate", "w.yaml"]).split_whitespace().collect::<Vec<_>>().join(" ")
}

fn two_walks() -> Home {
    with_steps(&[
        "{id: data, kind: data, defaults: {method: cntu}}",
        "{id: series, kind: series}",
        "{id: law, kind: law}",
        "{id: parameters, kind: parameters}",
        "{id: rear, kind: data, defaults: {method: cntu}}",
        "{id: series-2, kind: series}",
        "{id: law-2, kind: law}",
        "{id: parameters-2, kind: parameters}",
        "{id: prognosis-2, kind: prognosis}",
    ])
}

/// The expected figures of both samples are SciPy's.
#[test]
fn each_of_two_samples_has_its_own_walk() {
    let solved = solve(&two_walks(), &[&format!("data.failures={FRONT}"), &format!("rear.failures={REAR}")]);
    let expected = json!({"series.mean": 58.7361111111, "series-2.mean": 584.45, "law-2.variation": 0.624926031126,
        "law-2.chi2.weibull": 2.11489208778, "parameters-2.shape": 1.64202257027, "parameters-2.mean_low": 489.774011196,
        "prognosis-2.gamma_life": 315.071453474});
    assert_values(&solved, &expected);
}

#[test]
fn the_walk_of_a_sample_that_is_still_empty_waits() {
    let solved = solve(&two_walks(), &[&format!("data.failures={FRONT}")]);
    assert_eq!(solved["waiting"], json!(["rear", "series-2", "law-2", "parameters-2", "prognosis-2"]));
    assert!(solved["values"].as_object().unwrap().keys().all(|key| !key.contains("-2.")));
}

#[test]
fn from_names_any_link_of_the_chain_and_ids_are_never_taken_for_kinds() {
    let home = with_steps(&[
        "{id: series, kind: data, defaults: {method: cntu}}",
        "{id: law, kind: data, defaults: {method: cntu}}",
        "{id: data, kind: series}",
        "{id: sample, kind: series, from: series}",
        "{id: choice, kind: law, from: law}",
        "{id: fit, kind: parameters}",
        "{id: outlook, kind: prognosis}",
    ]);
    let solved = solve(&home, &[&format!("series.failures={FRONT}"), &format!("law.failures={REAR}")]);
    let expected = json!({"sample.mean": 58.7361111111, "data.mean": 584.45, "choice.variation": 0.624926031126,
        "outlook.gamma_life": 315.071453474});
    assert_values(&solved, &expected);
}

#[test]
fn an_analysis_is_of_its_own_diagram() {
    let home = with_steps(&[
        "{id: structure, kind: structure, defaults: {scheme: 1 - 2, probabilities: 0.5}}",
        "{id: second, kind: structure, defaults: {scheme: 1 | 2, probabilities: 0.9}}",
        "{id: near, kind: structure-analysis}",
        "{id: far, kind: structure-analysis, from: structure}",
    ]);
    assert_values(&solve(&home, &[]), &json!({"near.p_with_spare": 0.999, "far.p_with_spare": 0.375}));
}

#[test]
fn validate_names_a_need_that_is_not_met() {
    let (data, series, law) = ("{id: d, kind: data}", "{id: s, kind: series}", "{id: l, kind: law}");
    let fit = "{id: f, kind: parameters}";
    for (steps, phrases) in [
        (&[series][..], &["line 4", "needs a sample", "kind “data”"][..]),
        (&[data, law, "{id: p, kind: prognosis}"], &["line 6", "a law with its parameters", "“parameters”"]),
        (&[series, data], &["line 4", "step “d”, which stands below"]),
        (&[data, law, series], &["line 5", "step “s”, which stands below"]),
        (
            &["{id: d, kind: data, defaults: {method: vlsu}}", law],
            &["a statistical series that follows from the step “d”"],
        ),
        (
            &[
                data,
                law,
                fit,
                "{id: e, kind: data}",
                "{id: m, kind: law}",
                "{id: p, kind: prognosis}",
                "{id: g, kind: parameters}",
            ],
            &["line 9", "step “g”, which stands below"],
        ),
        (&["{id: front, kind: data}", "{id: s, kind: series, from: frnt}"], &["“frnt”", "“front”"]),
        (&["{id: s, kind: series, from: d}", data], &["does not stand above"]),
        (&["{id: w, kind: wear}", data, "{id: s, kind: series, from: w}"], &["follows from the step “w”"]),
        (&[data, "{id: w, kind: wear, from: d}"], &["takes no “from”"]),
        (&[data, "{id: s, kind: series, defaults: {divisr: n, colour: red}}"], &["“divisor”", "no input “colour”"]),
    ] {
        assert_says(&flaws(steps), phrases);
    }
    // The method of likelihood has no use for a series.
    with_steps(&[data, law, fit]).ok(&["validate", "w.yaml"]);
    with_steps(&[data, "{id: s, kind: series, from: x}"]).refused(&["solve", "w.yaml"]);
}

#[test]
fn a_need_is_met_in_every_variant() {
    let home = Home::new();
    home.file(
        "w.yaml",
        "id: w\ntitle: W\nvariants: [2]\nsteps: [{id: d, kind: data, only: ['1']}, {id: s, kind: series}]",
    );
    assert_says(&home.refused(&["validate", "w.yaml"]), &["Variant 2", "needs a sample"]);
}

#[test]
fn list_shows_the_inputs_of_steps_that_wait() {
    let listed = Home::new().ok(&["list", "life-data"]);
    assert_says(&listed, &["series.outlier_test", "law.chosen", "parameters.confidence", "prognosis.gamma"]);
}

#[test]
fn every_kind_closes_with_the_workbooks_notes() {
    let sample = format!("data, defaults: {{failures: {FRONT}}}");
    let kinds = [
        &sample,
        "series",
        "histogram",
        "law",
        "parameters",
        "prognosis",
        "redundancy",
        "wear, defaults: {hole: 51.03, shaft: 50.9, allowed_clearance: 0.42, limit_clearance: 0.5, size: 50.8, hours: 4370}",
        "structure, defaults: {scheme: 1 - 2, probabilities: 0.9}",
        "structure-analysis",
        "repaired-pair, defaults: {rate: 0.01, repair: 0.5}",
        "functions, defaults: {formula: P(t) = e^(-kt)}",
        "sheet",
    ];
    let steps: Vec<String> =
        (0..).zip(kinds).map(|(n, kind)| format!("{{id: s{n}, notes: [Remark], kind: {kind}}}")).collect();
    let solved = solve(&with_steps(&steps.iter().map(String::as_str).collect::<Vec<_>>()), &[]);
    let remarks =
        solved["notes"].as_array().unwrap().iter().filter(|note| note.as_str().unwrap().ends_with(": Remark"));
    assert_eq!(remarks.count(), kinds.len());
}

#[test]
fn a_work_says_what_no_step_knows_and_keeps_it() {
    let home = Home::new();
    let work = "format: 1\nname: t\nworkbook: cntu-coursework\nvariant: '7.3'\ninputs: {wear.hour: '1500'}\n\
        prose: {intro: {text: Words}, introduction: {text: More}}\nend: true\n";
    let path = home.file("t.yaml", work);
    let outcome = home.run(&["export", "t.yaml", "--format", "json"]);
    assert_eq!(outcome.status, Some(0));
    for said in [&outcome.stderr, &outcome.stdout] {
        assert_says(said, &["“wear.hour”", "“wear.hours”", "“intro”"]);
        assert!(!said.contains("“introduction”"));
    }
    assert_eq!(std::fs::read_to_string(path).unwrap(), work);
}
