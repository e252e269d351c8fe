//! The student's own data.

mod field;
mod files;
mod properties;
mod refusals;

use crate::support::{Home, check_figures};

#[test]
fn every_method_gives_the_reference_figures() {
    check_figures("life-data.json");
}

/// SciPy's fits, refined by Newton's method at 40 digits with mpmath, whose Hessian gives the standard errors.
#[test]
fn likelihood_holds_on_field_data() {
    check_figures("likelihood.json");
}

#[test]
fn the_student_may_overrule_the_best_law_but_not_take_one_without_a_fit() {
    let home = Home::new();
    let sample = ["life-data", "--set", "data.failures=1 2 9 80 900 40 300"];
    let solved = home.solve(&[&sample[..], &["--set", "law.chosen=exponential"]].concat());
    let life = solved["values"]["prognosis.gamma_life"].as_f64().unwrap();
    assert!((life / (-(0.8_f64.ln()) * 1332.0 / 7.0) - 1.0).abs() < 1e-9);
    let refusal = home.refused(&[&["solve"], &sample[..], &["--set", "law.chosen=weibull3"]].concat());
    assert!(refusal.contains("without bound"), "{refusal}");
}

#[test]
fn every_law_and_odd_sample_is_told_in_every_language() {
    let home = Home::new();
    let shifted = "data.failures=610 720 790 850 905 960 1010 1080 1150 1240 1370 1560";
    let laws = ["exponential", "normal", "lognormal", "gamma", "weibull", "weibull3"];
    let chosen = laws.map(|law| [shifted.to_owned(), format!("law.chosen={law}")]);
    let odd = [("5", "9 9 9"), ("0 3 7", "0"), ("0", "4"), ("5 5", "2"), ("1 2", ""), ("1e-50 1 1e50", "")];
    let odd = odd.map(|(failures, suspensions)| {
        [format!("data.failures={failures}"), format!("data.suspensions={suspensions}")]
    });
    for (index, [first, second]) in chosen.iter().chain(&odd).enumerate() {
        for lang in ["en", ["uk", "ru"][index % 2]] {
            let text = home.ok(&["solve", "life-data", "--set", first, "--set", second, "--lang", lang]);
            let is_broken = text.contains('⟦') || text.split_whitespace().any(|word| ["NaN", "inf"].contains(&word));
            assert!(!is_broken, "{first} {second}: {text}");
        }
    }
}

#[test]
fn a_work_keeps_its_data_when_the_file_is_gone() {
    let home = Home::new();
    let file = home.file("pumps.csv", "t;status\n120,5;F\n340;S\n410;F\n");
    home.ok(&["new", "life-data", "--name", "pumps", "--data", "pumps.csv"]);
    std::fs::remove_file(file).unwrap();
    let exported: serde_json::Value = serde_json::from_str(&home.ok(&["export", "pumps", "--format", "json"])).unwrap();
    assert_eq!(exported["values"]["data.failures"], serde_json::json!([120.5, 410]));
    assert_eq!(exported["values"]["data.suspended"], 1);
}

#[test]
fn a_log_lists_at_most_200_values() {
    let home = Home::new();
    home.file("many.txt", (0..5000).map(|index| format!("{}.25\n", 10_000 + index * 7919 % 5000)).collect::<String>());
    let text = home.ok(&["solve", "life-data", "--data", "many.txt", "--step", "data"]);
    assert!((200..215).contains(&text.matches(".25").count()), "{text}");
}

#[test]
fn remarks_on_a_file_reach_the_json_and_no_report() {
    let home = Home::new();
    home.file("sizes.txt", "size\n41.991\n41.953\n41.972\n");
    let solved = home.solve(&["life-data", "--data", "sizes.txt"]);
    assert_eq!(solved["values"]["data.failures"], serde_json::json!([41.991, 41.953, 41.972]));
    let notes = solved["notes"].to_string();
    assert!(notes.contains("data: sizes.txt: Taken as a title") && notes.contains("not as thousands"), "{notes}");
    assert!(!home.ok(&["solve", "life-data", "--data", "sizes.txt", "--format", "md"]).contains("sizes.txt"));
}
