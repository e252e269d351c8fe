//! A workbook that is a folder, with a file for each problem.

use std::fs;

use serde_json::json;

use crate::sheets::{assert_says, assert_values};
use crate::support::Home;

const MAIN: &str = "id: course
title: Course
shared: [&hours {default: 4, unit: h}]
steps:
  - include: first.yaml  # one step
  - {id: between, kind: sheet, lines: [{name: y, formula: first.y + 1}]}
  - include: 'more/list.yaml'
report: {parts: [{title: All, steps: [first, last]}]}
";
const FIRST: &str = "---\r\n# Saved by Notepad.\r\nid: first\r\nkind: sheet\r\ninputs: {t: *hours}\r\n\r\nlines:\r\n  - {name: y, formula: 2 * t}";
const LIST: &str =
    "  - {id: third, kind: sheet}\n  - id: last\n    kind: sheet\n    lines: [{name: y, formula: between.y * 10}]\n";

fn course(folder: &str) -> Home {
    let home = Home::new();
    fs::create_dir_all(home.path().join(folder).join("more")).unwrap();
    for (name, text) in [("workbook.yaml", MAIN), ("first.yaml", FIRST), ("more/list.yaml", LIST)] {
        home.file(&format!("{folder}/{name}"), text);
    }
    home
}

#[test]
fn a_work_carries_the_whole_folder() {
    let home = course("mine");
    home.ok(&["validate", "mine", "mine/workbook.yaml"]);
    let work = home.ok(&["new", "mine", "--set", "first.t=5"]);
    fs::remove_dir_all(home.path().join("mine")).unwrap();
    let exported = serde_json::from_str(&home.ok(&["export", work.trim(), "--format", "json"])).unwrap();
    assert_values(&exported, &json!({"last.y": 110}));
}

#[test]
fn a_folder_among_the_users_workbooks_is_known_by_its_id() {
    let home = course("workbooks/any-name");
    assert_says(&home.ok(&["list"]), &["course"]);
    assert_values(&home.solve(&["course"]), &json!({"last.y": 90}));
}

#[test]
fn a_mistake_is_named_with_its_own_file_and_line() {
    for (file, text, phrases) in [
        ("first.yaml", FIRST.replace("2 * t", "2 * tt"), &["In first.yaml, at line 8", "“tt”"][..]),
        ("first.yaml", FIRST.replace("kind:", "knd:"), &["In first.yaml, at line 4", "“kind”"]),
        ("more/list.yaml", LIST.replace("between.y", "between.z"), &["In more/list.yaml, at line 4"]),
        ("workbook.yaml", MAIN.replace("first.y +", "first.z +"), &["At line 6"]),
        ("workbook.yaml", MAIN.replace("first, last", "first, lost"), &["At line 8", "“lost”"]),
        ("workbook.yaml", MAIN.replace("first.yaml", "frist.yaml"), &["At line 5", "“frist.yaml” cannot be included"]),
        ("workbook.yaml", MAIN.replace("first.yaml", "../first.yaml"), &["At line 5", "not in the workbook’s folder"]),
    ] {
        let home = course("mine");
        home.file(&format!("mine/{file}"), text);
        assert_says(&home.refused(&["validate", "mine"]).split_whitespace().collect::<Vec<_>>().join(" "), phrases);
    }
}
