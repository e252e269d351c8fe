//! What a sheet's inputs and lines do.

use serde_json::json;

use super::{EXAMPLE, assert_says, assert_values, run, said, solved, workbook};
use crate::support::Home;

/// The expected values are SciPy's `quad` and `minimize_scalar`, and 1 − Σn/N.
#[test]
fn the_manuals_workbook_is_valid_and_right() {
    let home = Home::new();
    home.ok(&["validate", EXAMPLE]);
    let expected = json!({
        "life.p": 0.852_143_789, "life.used": 37.965_283_97, "life.cost": 0.041_917_896_5, "life.best": 51.065_522_4,
        "life.least": 0.040_852_417_9, "trial.p": [0.96, 0.86, 0.68, 0.4],
    });
    assert_values(&home.solve(&[EXAMPLE, "--variant", "1"]), &expected);
}

#[test]
fn the_manuals_smallest_sheet_works_as_printed() {
    let manual = include_str!("../../../docs/sheets.md");
    let home = Home::new();
    home.file("w.yaml", manual.split("```yaml").nth(1).unwrap().split("```").next().unwrap());
    assert_values(&home.solve(&["w.yaml", "--variant", "1"]), &json!({"gears.mean": 34_642.958_77}));
    assert_says(&home.ok(&["solve", "w.yaml", "--variant", "2", "--lang", "uk"]), &["−4120 / ln(0,91) = 43685", "год"]);
}

const FORK: &str = "
inputs: {a: {default: 4, range: '(0, inf)', label: Side}, b: {default: 2}}
lines:
  - {name: ratio, label: Ratio, formula: 1 / (a - 3)}
  - {name: log, label: Logarithm, formula: ln(a - 2)}
  - {name: twice, label: Twice, formula: 2 * ratio}
  - {name: share, label: Share, formula: a / 10, range: '[0, 1]'}
  - {name: apart, formula: b^2}
  - conclusion: 'Twice is {twice}, or {100 * twice} percent.'";

#[test]
fn a_fault_is_explained_at_its_line_and_the_other_lines_go_on() {
    assert_says(&said(FORK, &[]), &["Twice is 2, or 200 percent."]);
    assert_says(&said(FORK, &["s.a=3"]), &["Ratio: The formula divides by zero", "= 0.3", "apart = b² = 2² = 4"]);
    assert_says(&said(FORK, &["s.a=1"]), &["Logarithm: −1 has no logarithm", "2·(−0.5) = −1"]);
    assert_says(&said(FORK, &["s.a=12"]), &["Share: The formula gives 1.2, but this quantity can only lie in [0, 1]"]);
    assert_says(&said(FORK, &["s.a=-1"]), &["Side a: −1 does not fit", "apart = b² = 2² = 4"]);
    assert_eq!(run(FORK, &["s.a=3"], "json").status, Some(1));
    assert_values(&solved(FORK, &["s.a=3"]), &json!({"s.ratio": null, "s.twice": null, "s.log": 0, "s.apart": 4}));
}

#[test]
fn a_missing_input_holds_up_only_what_uses_it() {
    let waiting = solved(FORK, &["s.a="]);
    assert_eq!(waiting["waiting"], json!(["s"]));
    assert_values(&waiting, &json!({"s.apart": 4, "s.ratio": null}));
    assert_says(&said(FORK, &["s.a="]), &["Still to be entered: Side a", "ratio = 1 / (a − 3) Logarithm"]);
}

#[test]
fn a_choice_decides_inputs_and_lines() {
    let sheet = "
inputs:
  law: {label: Law, choices: [{id: flat, label: Flat, sets: {k: 10}}, {id: steep, label: Steep, sets: {k: 20}}]}
  k: {}
  power: {when: law.steep, default: 2}
  extra: {optional: true}
lines:
  - {when: law.flat, name: y, formula: k}
  - {when: law.steep, lines: [{name: y, formula: k^power}, {text: 'The law is {law}.'}]}
  - {name: z, formula: 'if(law.steep, power, 0) + if(extra.given, extra, 1)'}
  - {name: more, formula: y + extra}
  - {name: large, verdict: y > 100, pass: Large., fail: Small.}";
    let flat = solved(sheet, &[]);
    assert_values(&flat, &json!({"s.law": "flat", "s.y": 10, "s.z": 1, "s.more": null, "s.large": false}));
    assert_eq!(flat["waiting"], json!([]));
    assert_values(&solved(sheet, &["s.law=steep", "s.extra=5"]), &json!({"s.y": 400, "s.z": 7, "s.more": 405}));
    assert_values(&solved(sheet, &["s.k=", "s.y=7"]), &json!({"s.k": 7}));
    assert_says(&said(sheet, &["s.law=steep", "s.k=3"]), &["y = k^power = 3² = 9", "The law is Steep."]);
}

#[test]
fn a_grid_gives_lists_and_names_a_bad_cell() {
    let sheet = "
inputs:
  card: {label: Card, show: false, columns: {job: {kind: text, label: Job}, hours: {label: Labour, range: '[0, 9]'}}}
lines:
  - {name: total, formula: sum(hours)}
  - {table: Jobs, columns: [job, hours], totals: {hours: total}}";
    assert_says(&said(sheet, &["s.card=Wash it; 0,5\n\nOil it\t2"]), &["Wash it │ 0.5", "Total │ 2.5"]);
    assert_says(&said(sheet, &["s.card=Wash; 1\nOil; x"]), &["Row 2, column “Labour”"]);
    assert_says(&said(sheet, &["s.card=Wash; 1; 2"]), &["Row 1 has more cells"]);
}

/// The expected values are closed forms.
#[test]
fn integrals_roots_and_extremes_follow_the_lines_between() {
    let sheet = "
inputs: {a: {default: 3}, d: {default: 5}}
variables: {w: {symbol: ω}}
lines:
  - {name: spectrum, formula: d * a / (pi * (a^2 + w^2))}
  - {name: variance, integral: spectrum, over: w, from: -inf, to: inf}
  - {name: half, root: spectrum = d / (2 * pi * a), over: w, from: 0, to: inf}
  - {name: peak, maximum: w * spectrum, over: w, from: 0, to: inf}
  - {name: heights, value_of: pi * spectrum, over: w, at: list(0; 3)}
  - {name: inner, integral: x * w, over: x, from: 0, to: w}
  - {name: outer, integral: inner, over: w, from: 0, to: 2}
  - {name: narrow, integral: normal_density((x - 4000) / 5) / 5, over: x, from: 0, to: inf}
  - {name: long, integral: exp(-x), over: x, from: 0, to: 1e7}
  - {name: first, root: (x - 1) * (x - 1.01), over: x, from: 0, to: 10}
  - {name: pole, label: Pole, integral: 1 / x, over: x, from: 0, to: 1}
  - {name: never, label: Never, root: 1 / (x - 1), over: x, from: 0, to: 3}
  - {name: falls, label: Falls, minimum: 1 / x, over: x, from: 1, to: inf}";
    let expected = json!({
        "s.variance": 5, "s.half": 3, "s.peak": 3, "s.heights": [5.0 / 3.0, 5.0 / 6.0], "s.outer": 2, "s.narrow": 1,
        "s.long": 1, "s.first": 1, "s.pole": null, "s.never": null, "s.falls": null,
    });
    assert_values(&solved(sheet, &[]), &expected);
    let phrases = [
        "several solutions: 1; 1.01",
        "Pole: The integral has no finite",
        "Never: The equation has no solution",
        "Falls: The function reaches no",
    ];
    assert_says(&said(sheet, &[]), &phrases);
}

#[test]
fn steps_differ_by_variant_and_use_each_other() {
    let home = Home::new();
    let text = "
id: w
title: W
variants: [3]
steps:
  - {id: a, kind: sheet, only: [1, 3], name: First, inputs: {x: {}}, variants: {columns: [x], rows: {1: [2], 3: [~]}}, lines: [{name: y, formula: x + 1}]}
  - {id: a, kind: sheet, only: [2], lines: [{name: y, formula: 10 * variant}]}
  - {id: b, kind: sheet, lines: [{name: z, formula: 2 * a.y}]}";
    home.file("w.yaml", text);
    home.ok(&["validate", "w.yaml"]);
    assert_values(&home.solve(&["w.yaml", "--variant", "1"]), &json!({"b.z": 6}));
    assert_values(&home.solve(&["w.yaml", "--variant", "2"]), &json!({"b.z": 40}));
    assert_eq!(home.solve(&["w.yaml", "--variant", "3"])["waiting"], json!(["a", "b"]));
    assert_values(&home.solve(&["w.yaml", "--variant", "1", "--set", "a-2.x=7"]), &json!({"a.y": 3, "a-2.y": 8}));
}

#[test]
fn a_text_and_a_table_use_an_earlier_step_that_no_formula_does() {
    let earlier = "inputs: {n: {kind: list, default: [7, 8]}, x: {default: 3}}";
    let later = "  - {id: b, kind: sheet, lines: [{text: 'Twice is {2 * s.x}.'}, {table: T, columns: [s.n]}]}";
    let home = Home::new();
    home.file("w.yaml", workbook(earlier) + later);
    let log = home.ok(&["solve", "w.yaml", "--step", "b"]);
    assert_says(&log.split_whitespace().collect::<Vec<_>>().join(" "), &["Twice is 6.", "7 8"]);
}

/// A line that varies `x` itself gives the same at any `x`, so it needs none and cannot be used to find one.
#[test]
fn a_line_does_not_depend_on_the_name_that_it_varies() {
    let sheet = "
inputs: {x: {default: 1}}
lines:
  - {name: square, formula: x^2}
  - {name: area, integral: square, over: x, from: 0, to: 3}
  - {name: part, integral: square, over: x, from: 0, to: x}
  - {name: share, formula: part / area}";
    assert_values(&solved(sheet, &["s.x=", "s.share=0.125"]), &json!({"s.x": 1.5, "s.area": 9}));
    assert_says(&said(sheet, &["s.x=", "s.area=9"]), &["Clear the input that is to be found"]);
}

#[test]
fn a_report_has_only_the_calculators_that_were_used() {
    let home = Home::new();
    let step = |id: &str| format!("  - {{id: {id}, kind: sheet, title: Sheet {id}, inputs: {{x: {{default: 1}}}}}}\n");
    home.file("w.yaml", format!("id: w\ntitle: W\ncalculators: true\nsteps:\n{}", ["a", "b", "c"].map(step).concat()));
    for (sets, expected) in [("", "abc"), ("b.x=2", "b"), ("b.x=2 c.report=yes", "bc"), ("a.report=no", "bc")] {
        let args = ["solve", "w.yaml"].into_iter().chain(sets.split_whitespace().flat_map(|set| ["--set", set]));
        let log = home.ok(&args.collect::<Vec<_>>());
        assert_eq!("abc".chars().filter(|id| log.contains(&format!("Sheet {id}"))).collect::<String>(), expected);
    }
}
