//! Past each limit there is a refusal that names it. benches/cases/limits.py measures their time and memory.

use std::fs::File;
use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::{FORMAT_1, gears};
use crate::support::Home;

#[track_caller]
fn assert_limit(home: &Home, args: &[&str], limit: &str) {
    let refusal = home.refused(args);
    assert!(refusal.len() < 2000, "a refusal of {} bytes", refusal.len());
    assert!(refusal.replace([',', '\u{a0}'], "").contains(limit), "{refusal}");
}

fn nested(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

/// A system whose diagram is too long for the command line of Windows.
fn system_of(home: &Home, scheme: &str) {
    home.file(
        "big.yaml",
        format!("format: 1\nname: big\nworkbook: system\ninputs:\n  system.scheme: '{scheme}'\nend: true\n"),
    );
}

fn file_of_size(home: &Home, name: &str, megabytes: u64) {
    File::create(home.path().join(name)).unwrap().set_len((megabytes << 20) + 1).unwrap();
}

#[test]
fn too_many_values() {
    let home = Home::new();
    home.file("lives.txt", "5\n7\n".repeat(1_100_000));
    assert_limit(&home, &["solve", "life-data", "--data", "lives.txt"], "2000000");
}

#[test]
fn files_that_are_too_large() {
    let home = Home::new();
    file_of_size(&home, "lives.csv", 100);
    assert_limit(&home, &["solve", "life-data", "--data", "lives.csv"], "100 MB");
    file_of_size(&home, "work.yaml", 100);
    assert_limit(&home, &["export", "work.yaml"], "100 MB");
    file_of_size(&home, "book.yaml", 10);
    for command in ["solve", "new", "key", "validate"] {
        assert_limit(&home, &[command, "book.yaml"], "10 MB");
    }
}

#[test]
fn a_spreadsheet_that_unpacks_hugely() {
    let home = Home::new();
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write_column(0, 0, [100, 200, 300]).unwrap();
    let mut honest = ZipArchive::new(Cursor::new(book.save_to_buffer().unwrap())).unwrap();
    let mut packed = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..honest.len() {
        packed.raw_copy_file(honest.by_index(index).unwrap()).unwrap();
    }
    // One packed part, copied, since packing 100 MB takes a debug build too long.
    let mut padding = ZipWriter::new(Cursor::new(Vec::new()));
    padding.start_file("padding", SimpleFileOptions::default()).unwrap();
    padding.write_all(&vec![b' '; 1 << 20]).unwrap();
    let mut padding = padding.finish_into_readable().unwrap();
    for number in 0..101 {
        packed.raw_copy_file_rename(padding.by_index(0).unwrap(), format!("xl/worksheets/more{number}.xml")).unwrap();
    }
    home.file("lives.xlsx", packed.finish().unwrap().into_inner());
    assert_limit(&home, &["solve", "life-data", "--data", "lives.xlsx"], "100 MB");
}

#[test]
fn brackets_nested_too_deep_in_a_diagram_or_a_formula() {
    let home = Home::new();
    system_of(&home, &nested("(", "1", ")", 20_000));
    assert_limit(&home, &["export", "big.yaml"], "64");
    home.file("book.yaml", gears().replace("1 / mean", &nested("(", "mean", ")", 20_000)));
    assert_limit(&home, &["validate", "book.yaml"], "64");
    assert_limit(&home, &["solve", "book.yaml", "--variant", "1"], "64");
}

#[test]
fn too_many_elements() {
    let home = Home::new();
    system_of(&home, &(1..=5000).map(|number| number.to_string()).collect::<Vec<_>>().join(" - "));
    assert_limit(&home, &["export", "big.yaml"], "1000");
}

#[test]
fn yaml_nested_too_deep() {
    let home = Home::new();
    for deep in [nested("[", "", "]", 100_000), nested("{a: ", "1", "}", 100_000), "[\n".repeat(100_000)] {
        home.file("book.yaml", format!("{}report: {deep}\n", gears()));
        home.file("work.yaml", FORMAT_1.replace("step: gears", &format!("step: {deep}")));
        for args in
            [&["validate", "book.yaml"], &["solve", "book.yaml"], &["open", "work.yaml"], &["check", "work.yaml"]]
        {
            assert_limit(&home, args, "64");
        }
    }
    home.file(
        "book.yaml",
        gears().replace(
            "    inputs:",
            &format!("    defaults:\n      p:\n        {}1\n    inputs:", "- ".repeat(100_000)),
        ),
    );
    assert_limit(&home, &["solve", "book.yaml"], "64");
}

#[test]
fn yaml_aliases_that_expand_hugely() {
    let home = Home::new();
    let laughs: String = (1..10)
        .map(|level| format!("      a{level}: &a{level} [{}]\n", format!("*a{}, ", level - 1).repeat(9)))
        .collect();
    let wide = format!("      b: &b {}\n      c: [{}]\n", "x".repeat(200_000), "*b, ".repeat(10_000));
    for bomb in [laughs, wide] {
        home.file(
            "book.yaml",
            gears().replace("    inputs:", &format!("    defaults:\n      a0: &a0 [1, 2]\n{bomb}    inputs:")),
        );
        assert_limit(&home, &["solve", "book.yaml"], "aliases");
    }
}
