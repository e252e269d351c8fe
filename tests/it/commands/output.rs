//! Where results go, and what never reaches a terminal.

use std::fs;
use std::process::{Command, Stdio};

use super::{COURSEWORK, FORMAT_1, assert_says, create, gears};
use crate::support::{BINARY, Home};

fn solve<'a>(args: &[&'a str]) -> Vec<&'a str> {
    [&["solve"], &COURSEWORK[..], args].concat()
}

#[test]
fn the_extension_decides_and_a_file_is_replaced_only_by_force() {
    let home = Home::new();
    let file = home.file("report.JSON", "mine");
    assert_says(&home.refused(&solve(&["-o", "report.JSON"])), &["report.JSON", "--force"]);
    assert_eq!(fs::read_to_string(&file).unwrap(), "mine");

    assert_eq!(home.ok(&solve(&["-o", "report.JSON", "--format", "md", "--force"])), "");
    assert_eq!(fs::read_to_string(&file).unwrap(), home.ok(&solve(&["--format", "json", "-o", "-"])));
    assert_says(&home.refused(&solve(&["-o", "absent/report.txt"])), &["absent"]);
}

#[test]
fn steps_notes_and_the_title_page_can_be_chosen() {
    let home = Home::new();
    let law = home.ok(&solve(&["--step", "law"]));
    assert!(law.contains("0.5216") && !law.contains("Statistical series"), "{law}");
    assert_says(&home.refused(&solve(&["--step", "lwa"])), &["histogram, law"]);
    assert!(home.ok(&solve(&[])).contains("Note") && !home.ok(&solve(&["--no-notes"])).contains("Note"));
    assert_says(&home.ok(&solve(&["--format", "md", "--set", "title.student=Taras Test"])), &["Taras Test"]);
    assert!(!home.ok(&solve(&["--ascii"])).contains(|character| ('\u{2800}'..='\u{28ff}').contains(&character)));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let home = Home::new();
    for args in [solve(&[]), vec!["--help"], vec!["list"], vec!["completions", "bash"]] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(BINARY);
        let output = command
            .args(&args)
            .env("RELBOOK_DATA_DIR", home.path())
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(0), &b""[..]), "{args:?}");
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    const RAW: &str = "a\x1b]0;x\x07\x1b[2J\u{9b}1m";
    const IN_YAML: &str = r#""a\e]0;x\a\e[2J\x9b1m""#;
    let home = Home::new();
    let setting = format!("data.failures={RAW}");
    let marked = ["Студент А. Б.", "Шестерні, варіант 2", "'4000'", "2,289e-6", "Gear block life", "Mean life"];
    home.file("work.yaml", marked.iter().fold(FORMAT_1.to_owned(), |text, part| text.replace(part, IN_YAML)));
    home.file(
        "book.yaml",
        gears().replace("Gear block life", IN_YAML).replace("id: gears\nt", &format!("id: {IN_YAML}\nt")),
    );
    home.file("key.yaml", format!("format: 1\n{IN_YAML}: 1\nend: true"));
    home.file("lives.txt", format!("1\n2\n{RAW}\n3\n"));
    create(&home, RAW, &["book.yaml", "--variant", "1"]);
    for args in [
        &["list"][..],
        &["list", "book.yaml"],
        &["export", "work.yaml"],
        &["export", "work.yaml", "--format", "md", "--answers"],
        &["export", "key.yaml"],
        &["export", RAW],
        &["check", "work.yaml"],
        &["check", "."],
        &["check", ".", "--format", "json"],
        &["key", "book.yaml"],
        &["key", "book.yaml", "--format", "json"],
        &["validate", "key.yaml"],
        &["solve", "life-data", "--set", &setting],
        &["solve", "life-data", "--data", "lives.txt"],
        &["solve", RAW],
        &[RAW],
    ] {
        let outcome = home.run(args);
        let said = outcome.stdout + &outcome.stderr;
        assert!(
            !said.is_empty() && !said.contains(|character: char| character.is_control() && character != '\n'),
            "{args:?}: {said:?}"
        );
    }
}
