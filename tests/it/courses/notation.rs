//! Each course's own Φ. The values are those of printed tables of Laplace's function.

use super::run;
use crate::support::Home;

/// The log without its spaces and line ends, wherever those fall.
fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}

#[test]
fn the_cntu_example_reads_the_doubled_function_from_its_table() {
    let settings = ["engine.mean=4000", "engine.sd=1000", "engine.t=2000"];
    let log = squeezed(&run(&["cntu-practicum", "--variant", "8", "--lang", "en"], &settings).stdout);
    assert!(log.contains("0.5·(1−Φ(z))=0.5·(1−Φ(−2))=0.5·(1−(−0.9545))"), "{log}");
    assert_eq!(log.matches("isthedoubledLaplacefunction").count(), 1);
}

#[test]
fn own_data_takes_the_notation_of_its_method() {
    for (method, formula, meaning) in [
        ("cntu", "F(t)=0.5·(1+Φ(", "doubledLaplacefunction"),
        ("cntu-practicum", "F(t)=0.5·(1+Φ(", "doubledLaplacefunction"),
        ("vlsu", "F(t)=0.5+Φ(", "between0andz"),
        ("likelihood", "F(t)=Φ(", "runsfrom0to1"),
    ] {
        let method = format!("data.method={method}");
        let settings = [&method, "data.failures=31 33 35 36 37 38 39 40 40 41 42 43 44 45 47 49", "law.chosen=normal"];
        let log = squeezed(&run(&["life-data", "--lang", "en"], &settings).stdout);
        assert!(log.contains(formula) && log.contains(meaning), "{log}");
    }
}

fn workbook(home: &Home, notation: &str) -> String {
    let sheet = "{id: s, kind: sheet, inputs: {z: {default: 2}}, lines: [{name: q, formula: normal_cdf(-z)}]}";
    let path = home.file("own.yaml", format!("id: own\ntitle: Own\nnotation:{notation}\nsteps:\n  - {sheet}\n"));
    path.to_str().unwrap().to_owned()
}

#[test]
fn a_workbook_describes_its_own() {
    let home = Home::new();
    let own = "\n  normal_cdf: {written: 0.5 + laplace(x)}\n  laplace: {sign: L, tabulated: true, meaning: L is ours.}";
    let log = squeezed(&home.run(&["solve", &workbook(&home, own), "--lang", "en"]).stdout);
    assert!(log.contains("q=0.5−L(z)=0.5−L(2)=0.5−0.47725=0.02275Lisours."), "{log}");
}

#[test]
fn a_wrong_notation_is_refused_at_its_line() {
    let home = Home::new();
    for (notation, line, words) in [
        (" mit", "3", "cntu, cntu-practicum"),
        ("\n  normal_cdf: {written: 1 + laplace(x)}", "4", "must equal normal_cdf(x)"),
        ("\n  normal_cdf: {written: 1 +}", "4", "cannot be read"),
        ("\n  phi: {sign: F}", "4", "no function"),
        ("\n  sqrt: {sign: R}", "4", "cannot change it"),
    ] {
        let message = squeezed(&home.refused(&["solve", &workbook(&home, notation), "--lang", "en"])).to_lowercase();
        assert!(message.contains(&format!("line{line}")) && message.contains(&squeezed(words)), "{message}");
    }
}
