//! Files as people save them. `pumps.xls` and `pumps.ods` were saved by LibreOffice.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use serde_json::{Value, json};
use zip::write::SimpleFileOptions;

use crate::support::{Home, agrees};

const LIVES: [u32; 8] = [5180, 1570, 3680, 4880, 3630, 2720, 9150, 3090];

fn lines(row: impl Fn(usize, u32) -> String) -> String {
    LIVES.iter().zip(1..).map(|(life, number)| row(number, *life)).collect()
}

fn values(home: &Home, file: &str, options: &[&str]) -> Value {
    home.solve(&[&["life-data", "--data", file], options].concat())["values"].take()
}

pub fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// An ods file of rows, each with its number of repeats and its cells' XML.
pub fn ods(rows: &[(u32, &str)]) -> Vec<u8> {
    let row = |(repeats, cells): &(u32, &str)| {
        format!("<table:table-row table:number-rows-repeated=\"{repeats}\">{cells}</table:table-row>")
    };
    let rows: String = rows.iter().map(row).collect();
    zipped(&[(
        "content.xml",
        format!("<office:spreadsheet><table:table>{rows}</table:table></office:spreadsheet>").as_bytes(),
    )])
}

#[test]
fn text_files_give_the_same_as_a_clean_one() {
    let home = Home::new();
    let in_thousands = |life: u32| (f64::from(life) / 1000.0).to_string().replace('.', ",");
    let titled = format!(
        "Ресурс, варіант 1;\r\n;\r\n№;Напрацювання, тис. год\r\n{}",
        lines(|number, life| format!("{number};{}\r\n", in_thousands(life)))
    );
    let notepad = format!("\u{feff}Наработка\r\n{}", lines(|_, life| in_thousands(life) + "\r\n"));
    let totals = format!("№;Наработка, ч\n{}Итого;33900\n", lines(|number, life| format!("{number};{life}\n")));
    let files: [(Vec<u8>, f64); 9] = [
        (format!("hours\n{}", lines(|_, life| format!("{life}\n"))).into(), 1.0),
        (encoding_rs::WINDOWS_1251.encode(&titled).0.into(), 1e-3),
        (notepad.encode_utf16().flat_map(u16::to_le_bytes).collect(), 1e-3),
        (lines(|number, life| format!("{life}{}", if number % 4 == 0 { '\n' } else { '\t' })).into(), 1.0),
        (LIVES.map(|life| life.to_string()).join(", ").into(), 1.0),
        (LIVES.map(in_thousands).join("; ").into(), 1e-3),
        (format!("\u{feff}{}", lines(|_, life| format!("{}\u{a0}{:03}\n", life / 1000, life % 1000))).into(), 1.0),
        (encoding_rs::IBM866.encode(&totals).0.into(), 1.0),
        (totals.into(), 1.0),
    ];
    for (index, (content, factor)) in files.into_iter().enumerate() {
        home.file("data.csv", content);
        let found = &values(&home, "data.csv", &[])["data.failures"];
        assert!(agrees(found, &json!(LIVES.map(|life| f64::from(life) * factor)), 1e-12), "file {index}: {found}");
    }
}

#[test]
fn a_grouped_table_gets_a_guides_method() {
    let home = Home::new();
    home.file("table.csv", "Інтервал;Кількість\n0–10;2\n10–20;7\n20–30;12\n30–40;8\n40–50;3\n");
    let values = values(&home, "table.csv", &[]);
    assert_eq!(values["data.method"], "cntu");
    assert!(agrees(&values["series.counts"], &json!([2, 7, 12, 8, 3]), 0.0));
    assert!(agrees(&values["series.mean"], &json!(25.9375), 1e-12));
}

#[test]
fn old_and_open_spreadsheets_are_read_whatever_their_names() {
    let home = Home::new();
    for content in [&include_bytes!("pumps.xls")[..], include_bytes!("pumps.ods")] {
        home.file("pumps.dat", content);
        let values = values(&home, "pumps.dat", &[]);
        assert!(agrees(&values["data.failures"], &json!([120.5, 340, 340, 1015.5]), 0.0));
        assert!(agrees(&values["data.suspensions"], &json!([340]), 0.0));
    }
}

#[test]
fn two_sheets_of_numbers_are_asked_about_and_a_date_is_no_life() {
    let (home, mut book) = (Home::new(), Workbook::new());
    book.add_worksheet().set_name("Front").unwrap().write_column(0, 0, [1.234, 2.345, 3.456]).unwrap();
    let rear = book.add_worksheet().set_name("Rear").unwrap().write_column(0, 0, LIVES).unwrap();
    let date = ExcelDateTime::from_ymd(2024, 12, 5).unwrap();
    rear.write_datetime_with_format(8, 0, date, &Format::new().set_num_format("dd.mmm")).unwrap();
    home.file("axles.xlsx", book.save_to_buffer().unwrap());
    let solve = ["solve", "life-data", "--data", "axles.xlsx"];
    assert!(home.refused(&solve).contains("--sheet Rear"));
    assert!(agrees(
        &values(&home, "axles.xlsx", &["--sheet", "1"])["data.failures"],
        &json!([1.234, 2.345, 3.456]),
        0.0
    ));
    let refusal = home.refused(&[&solve[..], &["--sheet", "rear"]].concat());
    assert!(refusal.contains("row 9") && refusal.contains("date"), "{refusal}");
}

#[test]
fn one_far_away_cell_costs_nothing() {
    let (home, mut book) = (Home::new(), Workbook::new());
    book.add_worksheet().write_column(0, 0, LIVES).unwrap().write(1_048_575, 16_383, "checked").unwrap();
    home.file("far.xlsx", book.save_to_buffer().unwrap());
    assert_eq!(values(&home, "far.xlsx", &[])["data.count"], 8);

    let gap = "<table:table-cell table:number-columns-repeated=\"16383\"/>";
    let far = format!("{gap}<table:table-cell><text:p>checked</text:p></table:table-cell>");
    let [first, second] = [5, 7].map(|value| format!("<table:table-cell office:value=\"{value}\"/>"));
    home.file("far.ods", ods(&[(2, &first), (1, &second), (1_000_000, gap), (1, &far)]));
    assert_eq!(values(&home, "far.ods", &[])["data.count"], 3);
}
