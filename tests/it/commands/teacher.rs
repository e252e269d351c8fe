//! `check`, `key` and `validate`.

use std::fs;
use std::path::Path;

use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};

use super::{COURSEWORK, FORMAT_1, assert_says, create, gears};
use crate::support::{Home, agrees};

fn json_of(home: &Home, args: &[&str]) -> Value {
    serde_json::from_str(&home.ok(&[args, &["--format", "json"]].concat())).unwrap()
}

/// The rows of a spreadsheet, which must have no formula.
fn rows_of(path: &Path) -> Vec<Vec<Data>> {
    let mut book: Xlsx<_> = calamine::open_workbook(path).unwrap();
    let name = book.sheet_names()[0].clone();
    assert!(book.worksheet_formula(&name).unwrap().used_cells().next().is_none());
    book.worksheet_range(&name).unwrap().rows().map(<[Data]>::to_vec).collect()
}

fn flags(work: &Value) -> Vec<&str> {
    work["flags"].as_array().unwrap().iter().map(|flag| flag["kind"].as_str().unwrap()).collect()
}

#[test]
fn the_key_has_every_variant_by_its_name() {
    let home = Home::new();
    let key = json_of(&home, &["key", "cntu-coursework"]);
    let names: Vec<String> = (1..=20).flat_map(|row| (1..=5).map(move |column| format!("{row}.{column}"))).collect();
    assert!(key["variants"].as_object().unwrap().keys().eq(&names));
    let (keyed, solved) = (&key["variants"]["6.1"], &home.solve(&COURSEWORK));
    if cfg!(windows) {
        // There the last bits of a result depend on the thread that computes it.
        assert!(agrees(keyed, solved, 1e-12));
    } else {
        assert_eq!(keyed, solved);
    }
}

#[test]
fn the_key_of_a_workbook_by_path_is_also_text_and_a_spreadsheet() {
    let home = Home::new();
    home.file("gears.yaml", gears());
    assert_says(&home.ok(&["key", "gears.yaml"]), &["variant 1", "Mean life T = 34643", "variant 2", "43685"]);
    home.ok(&["key", "gears.yaml", "-o", "key.xlsx"]);
    let rows = rows_of(&home.path().join("key.xlsx"));
    assert_eq!((rows.len(), &rows[2][0]), (3, &Data::String("2".into())));
    let Data::Float(mean) = rows[2][1] else { panic!("{rows:?}") };
    assert!(agrees(&mean.into(), &(-4120.0 / 0.91_f64.ln()).into(), 1e-12));

    assert_says(&home.refused(&["key", "life-data"]), &["no variants"]);
    home.file("faulty.yaml", gears().replace("0.91", "1.91"));
    assert_says(&home.refused(&["key", "faulty.yaml"]), &["compute in full: 2."]);
}

#[test]
fn one_work_is_marked_answer_by_answer() {
    let home = Home::new();
    home.file("gears.yaml", gears());
    home.file("work.yaml", FORMAT_1);
    let detail = home.ok(&["check", "work.yaml", "--workbook", "gears.yaml"]);
    assert_says(
        &detail,
        &["Студент А. Б., АТ-21", "✓ Mean life T", "attempts: 2, hints: 1", "✗ Failure rate", "power of ten"],
    );
    assert!(!detail.contains("differs"), "{detail}");

    home.file("slip.yaml", FORMAT_1.replace("4120 / 0,09431", "'40000'").replace("2,289e-6", "1 / 40000"));
    let work = &json_of(&home, &["check", "slip.yaml"])["works"][0];
    assert_eq!((&work["answers"][0]["verdict"], &work["answers"][1]["verdict"]), (&json!("wrong"), &json!("follows")));
    home.ok(&["check", "slip.yaml", "-o", "slip.xlsx"]);
    assert!(rows_of(&home.path().join("slip.xlsx")).concat().contains(&Data::String("1 / 40000".into())));
}

#[test]
fn figures_that_are_not_the_variants_are_flagged() {
    let home = Home::new();
    for (name, setting, expected) in [
        ("spelt", "data.edges=1100,0; 2600; 4100; 5600; 7100; 8600; 10100", &[][..]),
        ("chosen", "law.chosen=normal", &[]),
        ("edges", "data.edges=1000 2600 4100 5600 7100 8600 10100", &["figures"]),
        ("method", "data.method=vlsu", &["figures"]),
        ("blank", "wear.hole=", &["figures", "unfinished"]),
    ] {
        create(&home, name, &[&COURSEWORK[..], &["--set", setting]].concat());
        assert_eq!(flags(&json_of(&home, &["check", name])["works"][0]), expected, "{name}");
    }
    assert_says(&home.ok(&["check", "edges"]), &["data.edges", "differs", "“1000 2600", "“1100 2600"]);
    assert_says(&home.ok(&["check", "chosen"]), &["(law.chosen): normal"]);
}

#[test]
fn works_of_one_variant_are_each_marked_by_their_own_figures() {
    let home = Home::new();
    home.file("gears.yaml", gears());
    let plain = FORMAT_1.replace("0,91", "'0.91'");
    home.file("a.yaml", &plain);
    home.file("b.yaml", plain.replace("'4120'", "'5000'"));
    home.file("c.yaml", plain.replace("4120 / 0,09431", "'1'"));
    home.file("d.yaml", &plain);
    let works = json_of(&home, &["check", ".", "--workbook", "gears.yaml"]);
    let verdicts: Vec<_> =
        works["works"].as_array().unwrap().iter().map(|work| &work["answers"][0]["verdict"]).collect();
    assert_eq!(verdicts, ["right", "wrong", "wrong", "right"]);
}

#[test]
fn a_work_is_marked_by_the_teachers_workbook_and_not_by_its_own() {
    let home = Home::new();
    home.file("gears.yaml", gears().replace('\n', "\r\n"));
    home.file("honest.yaml", FORMAT_1);
    home.file("mended.yaml", FORMAT_1.replace("1 / mean", "0.1 / mean"));
    let unaided = &json_of(&home, &["check", "mended.yaml"])["works"][0];
    assert_eq!((flags(unaided), &unaided["score"]["wrong"]), (vec!["unverified"], &json!(0)));

    let works = json_of(&home, &["check", ".", "--workbook", "gears.yaml"]);
    let [honest, mended] = works["works"].as_array().unwrap().as_slice() else { panic!("{works}") };
    assert_eq!((flags(honest), flags(mended), &mended["score"]["wrong"]), (vec![], vec!["workbook"], &json!(1)));
}

#[test]
fn a_class_has_a_row_for_each_work_damaged_or_not_and_no_formula() {
    let home = Home::new();
    fs::create_dir_all(home.path().join("class/upload")).unwrap();
    let names = ["=1+1", "@SUM(A1)", "Єва", "Іван", "Яна"];
    for (number, name) in names.iter().rev().enumerate() {
        home.file(&format!("class/{number}.yaml"), FORMAT_1.replace("Студент А. Б.", &format!("'{name}'")));
    }
    home.file("class/upload/cut.yaml", FORMAT_1.split("prose:").next().unwrap());
    home.file("class/report.docx", "not a work");

    let table = home.ok(&["check", "class"]);
    let students: Vec<&str> = table.lines().skip(1).map_while(|line| line.split_whitespace().next()).collect();
    assert_eq!(students, [&names[..], &["cut.yaml"]].concat());
    assert_says(&table, &["cannot be read", "breaks off"]);

    home.ok(&["check", "class", "-o", "marks.xlsx"]);
    let rows = rows_of(&home.path().join("marks.xlsx"));
    assert_eq!(rows.len(), 7);
    let right = rows[0].iter().position(|heading| heading == "Right").unwrap();
    assert_eq!((&rows[1][0], &rows[1][right]), (&Data::String("=1+1".into()), &Data::Float(1.0)));

    fs::create_dir(home.path().join("empty")).unwrap();
    assert_says(&home.refused(&["check", "empty"]), &["no works"]);
}

#[test]
fn validate_names_each_faulty_file_and_goes_on() {
    let home = Home::new();
    home.file("good.yaml", gears());
    home.file("bad.yaml", gears().replace("ln(p)", "lnn(p)"));
    home.file("twice.yaml", gears().replace("rows: {", "rows: {2: [0.5, 1], "));
    let outcome = home.run(&["validate", "twice.yaml", "bad.yaml", "absent.yaml", "good.yaml"]);
    assert_eq!((outcome.status, outcome.stdout.as_str()), (Some(1), "good.yaml: no faults found.\n"));
    assert_says(&outcome.stderr, &["bad.yaml", "13", "lnn", "absent.yaml", "“2” is given twice"]);
}

#[test]
fn the_key_names_a_result_in_words() {
    let key = Home::new().ok(&["key", "susu-coursework", "--step", "functions"]);
    assert!(key.contains("The function is valid as printed: no") && !key.contains("valid_as_printed"), "{key}");
}
