use std::collections::BTreeMap;

use encoding_rs::{IBM866, KOI8_U, WINDOWS_1251};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::i18n::{Lang, MISSING};
use crate::reliability::likelihood::Record;

fn options(given: &[(Setting, &str)]) -> Options {
    let mut options = Options::default();
    given.iter().for_each(|(setting, value)| options.set(*setting, value));
    options
}

fn read(text: &str, given: &[(Setting, &str)]) -> Result<Reading, Unread> {
    read_text(text, &options(given), &Progress::default())
}

/// A reading in one line: `failures / suspensions`, `edges : counts`, records with `|` between them, `?option`, or `!` and the refusal.
fn outcome(result: Result<Reading, Unread>) -> String {
    let list = |values: &[f64]| values.iter().map(f64::to_string).collect::<Vec<_>>().join(" ");
    match result {
        Ok(Reading { records: Some(records), .. }) => records.text().replace("; ", ";").replace('\n', " | "),
        Ok(Reading { grouped: Some(table), .. }) => format!("{} : {}", list(&table.edges), list(&table.counts)),
        Ok(reading) if reading.suspensions.is_empty() => list(&reading.failures),
        Ok(reading) => format!("{} / {}", list(&reading.failures), list(&reading.suspensions)),
        Err(Unread::Ambiguous(question)) => format!("?{}", question.answers[0].setting.name()),
        Err(Unread::Refused(problem)) => format!("!{}", problem.rich(Lang::En)),
        Err(Unread::Cancelled) => "cancelled".to_owned(),
    }
}

#[test]
fn numbers_are_read_in_every_spelling() {
    for text in
        ["1,2e-3", "1.2E-03", "1,2·10^-3", "1.2×10⁻³", "1,2 * 10^(−3)", "1,2х10-3", "0,0012", ",0012", "+1,2е-3"]
    {
        assert_eq!(number(text), Ok(0.0012), "{text}");
    }
    for text in ["1 234 567,5", "1\u{a0}234\u{202f}567.5", "1,234,567.5", "1.234.567,5", "1'234'567.5"] {
        assert_eq!(number(text), Ok(1_234_567.5), "{text}");
    }
    assert_eq!((number("−5"), number("10⁶"), number(" 1,234 ")), (Ok(-5.0), Ok(1e6), Ok(1.234)));
    for text in [
        "", "NaN", "inf", "1e999", "1e-999", "51 80", "1,2,3", "518O", "1,2·103", "10-3", "5²", "--1", ".", "1e",
        "0 123",
    ] {
        assert!(number(text).is_err(), "{text}");
    }
}

#[test]
fn lists_tell_decimal_commas_from_those_between_numbers() {
    for (text, expected) in [
        ("0,9 0,85", &[0.9, 0.85][..]),
        ("0,9; 0,85;", &[0.9, 0.85]),
        ("0,9, 0,85", &[0.9, 0.85]),
        ("0.9,0.85", &[0.9, 0.85]),
        ("100,200,300", &[100.0, 200.0, 300.0]),
        ("0,10,20", &[0.0, 10.0, 20.0]),
        ("100 200\n300", &[100.0, 200.0, 300.0]),
        ("1 000; 2 000", &[1000.0, 2000.0]),
        ("1,5 · 10^3 −2", &[1500.0, -2.0]),
    ] {
        assert_eq!(numbers(text).as_deref(), Ok(expected), "{text}");
    }
    for text in ["0,9,0,8", "1 000 2 000", "1 two"] {
        assert!(numbers(text).is_err(), "{text}");
    }
}

/// Each case of the file is a text, then a line with `=>` and its outcome; `→` stands for a tab.
#[test]
fn tables_are_read_or_asked_about() {
    let mut wrong = Vec::new();
    let mut text = String::new();
    for line in include_str!("cases.txt").lines() {
        let Some(expected) = line.strip_prefix("=> ") else {
            text.extend([line.replace('→', "\t").as_str(), "\n"]);
            continue;
        };
        let case = std::mem::take(&mut text);
        let case = case.trim_start_matches('\n');
        let found = outcome(read(case, &[]));
        if !(found == expected || (expected.starts_with('!') && found.starts_with(expected)))
            || !answers_lead_on(case, Options::default(), 4)
        {
            wrong.push(format!("{case}gave {found}, not {expected}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

/// Whether every answer, and every answer to the questions after it, ends in a reading or a refusal that can be said.
fn answers_lead_on(text: &str, options: Options, depth: usize) -> bool {
    let can_be_said =
        |problem: crate::i18n::Problem| Lang::ALL.iter().all(|lang| !problem.rich(*lang).to_string().contains(MISSING));
    match read_text(text, &options, &Progress::default()) {
        Err(Unread::Ambiguous(question)) => {
            let leads_on = |answer: &Answer| {
                let mut options = options.clone();
                options.set(answer.setting, &answer.value);
                depth > 0 && answers_lead_on(text, options, depth - 1)
            };
            can_be_said(question.problem()) && question.answers.iter().all(leads_on)
        }
        Err(Unread::Refused(problem)) => can_be_said(problem),
        Err(Unread::Cancelled) => false,
        Ok(reading) => [reading.tally().sentence()]
            .into_iter()
            .chain(reading.preview())
            .chain(reading.roles)
            .chain(reading.remarks)
            .all(|remark| can_be_said(remark.into())),
    }
}

#[test]
fn options_settle_what_is_ambiguous() {
    use Setting::{Delimiter, Failed, Sheet, Skip, Thousands};
    let [column, lower, entry, count, cause, group, unused] =
        [Role::Life, Role::Lower, Role::Entry, Role::Count, Role::Cause, Role::Group, Role::Unused].map(Setting::Role);
    for (text, given, expected) in [
        ("5 180\n1 570\n950", (Thousands, "space"), "5180 1570 950"),
        ("5 180 1 570 3 090", (Thousands, "space"), "5180 1570 3090"),
        ("5,180\n1,570", (Thousands, "comma"), "5180 1570"),
        ("5,180\n1,570", (Thousands, "none"), "5.18 1.57"),
        ("5.180\n1.570", (Thousands, "point"), "5180 1570"),
        ("front,rear\n10,20\n30,40", (column, "Rear"), "20 40"),
        ("front,rear\n10,20\n30,40", (column, "A"), "10 30"),
        ("front,rear\n10,20\n30,40", (column, "all"), "10 20 30 40"),
        ("front,rear\n10,20\n30,40", (column, "3"), "!--column cannot be “3” here. It can be: 1 front, 2 rear."),
        ("510,1\n157,0\n368,1", (Delimiter, "comma"), "510 368 / 157"),
        ("t;cens\n51;1\n15;0\n36;1", (Failed, "0"), "15 / 51 36"),
        ("10\nlost\n30\n4O", (Skip, "words"), "10 30"),
        ("10\nlost\n30\n40\n50", (Skip, "2,4-5"), "10 30"),
        ("1\n2\n4\n8\n15", (Skip, "none"), "1 2 4 8 15"),
        ("left;right\n10;20\n15;40", (lower, "left"), "10;20;1 | 15;40;1"),
        ("start;stop;event\n10;20;1\n15;40;0", (entry, "start"), "20;=;1;10 | 40;;1;15"),
        ("t;w\n10;2\n15;4", (count, "w"), "10;=;2 | 15;=;4"),
        ("t;status\n10;wear\n15;running", (cause, "status"), "10;=;1;;wear | 15;;1"),
        ("t;side\n10;a\n15;b", (group, "B"), "10;=;1;;;a | 15;=;1;;;b"),
        ("t;count\n10;2\n15;4", (unused, "count"), "10 15"),
        (
            "t\n10\n15",
            (Failed, "F"),
            "!--failed would change nothing here: no column of statuses was found. Name one with --status.",
        ),
        ("t\n10\n15", (Sheet, "1"), "!--sheet would change nothing here: the file is a text, and has no sheets."),
        ("t\n10\n15", (Skip, "9"), "!--skip would change nothing here: there is no row 9, as the last one is 3."),
    ] {
        assert_eq!(outcome(read(text, &[given])), expected, "{text}");
    }
}

#[test]
fn all_that_is_left_out_gets_a_remark() {
    let reading = read("Trial 7\n\nNo;hours;note\n1;50;a\n2;;b\n3;70;c\n4;20;d\nTotal;140\n", &[]).unwrap();
    let remarks = reading.remarks.iter().map(|remark| remark.text(Lang::En)).collect::<Vec<_>>().join(" ");
    for part in ["row 1 “Trial 7”", "row 3", "row 5 “2 b”", "row 8 “Total 140”", "column 1 “No”", "column 3 “note”"]
    {
        assert!(remarks.contains(part), "{part} in {remarks}");
    }
}

#[test]
fn three_decimals_are_never_read_in_silence() {
    for text in ["5.183\n1.571\n3.680", "41.990\n41.950\n41.972", "41,991\n41,953\n41,972", "d, mm\n4.100\n3.950"] {
        let remarks = read(text, &[]).unwrap().remarks;
        assert!(remarks.iter().any(|remark| remark.text(Lang::En).contains("not as thousands")), "{text}");
    }
    assert_eq!(read("5.183\n1.57", &[]).unwrap().remarks, []);
}

#[test]
fn a_point_in_a_field_is_decimal() {
    let field = |text| read_field(text, &Progress::default()).unwrap();
    let mixed = field("5.183\n950");
    assert_eq!((mixed.failures, mixed.remarks), (vec![5.183, 950.0], Vec::new()));
    let round = field("5.180; 1.570");
    assert_eq!((round.failures, round.remarks.len()), (vec![5.18, 1.57], 1));
}

#[test]
fn a_long_text_that_opens_without_numbers_is_refused_unread() {
    let refusal = outcome(read(&("a\n".repeat(120_000) + "5"), &[]));
    assert!(refusal.contains("first 100,000 cells"), "{refusal}");
}

#[test]
fn suspensions_that_outlast_their_failures_get_a_remark() {
    let mut inputs = BTreeMap::new();
    assert_eq!(read("5;F\n6;S\n7;F", &[]).unwrap().store("data.failures", &mut inputs), None);
    assert!(read("8 9 12", &[]).unwrap().store("data.failures", &mut inputs).is_some());
    assert_eq!(read("8 9 12", &[]).unwrap().store("data.suspensions", &mut inputs), None);
}

#[test]
fn a_work_keeps_only_the_latest_kind_of_data() {
    let mut inputs = BTreeMap::new();
    read("0-10;2\n10-20;7", &[]).unwrap().store("data.failures", &mut inputs);
    assert_eq!((&*inputs["data.edges"], &*inputs["data.counts"]), ("0; 10; 20", "2; 7"));
    read("5;F\n6;S\n7;F", &[]).unwrap().store("data.failures", &mut inputs);
    assert_eq!(inputs.keys().collect::<Vec<_>>(), ["data.failures", "data.suspensions"]);
}

#[test]
fn a_long_column_is_read_as_a_short_one_is() {
    let lives: Vec<f64> = (0..3000).map(|index| f64::from(1000 + index * 7919 % 3001) / 4.0).collect();
    let column: String = lives.iter().map(|life| format!("{life}\r\n")).collect();
    assert_eq!(read(&format!("hours\r\n{column}"), &[]).unwrap().failures, lives);
    assert_eq!(read(&format!("censored\n{column}"), &[]).unwrap().suspensions, lives);
    assert_eq!(outcome(read(&format!("{column}{}", lives.iter().sum::<f64>()), &[])), "?skip");
    assert_eq!(outcome(read(&format!("{column}12O"), &[])), "?skip");
}

/// The headings, in the order life, lower, upper, entry, count, status, cause, group and an unused one; then the marks of
/// a failure and of a suspension, and what stands for no upper end.
const DIALECTS: [([&str; 9], [&str; 3]); 5] = [
    (
        [
            "Hours",
            "Hours Lower",
            "Hours Upper",
            "Entry",
            "Count",
            "Censoring Indicator",
            "Failure Mode",
            "Design",
            "Serial",
        ],
        ["Failed", "Censored", ""],
    ),
    (
        ["Weeks", "left", "right", "Truncation time", "Quantity", "Result", "Cause", "Batch", "Price"],
        ["Exact", "Right", "Inf"],
    ),
    (["Напрацювання", "Від", "До", "Вхід", "Кількість", "Стан", "Причина", "Група", "Рік"], ["відмова", "працює", "∞"]),
    (["x", "a", "b", "e", "w", "q", "k", "g", "z"], ["1", "0", "NA"]),
    ([""; 9], ["1", "0", ""]),
];

/// A unit's life in tenths, the width of its interval, whether it runs, its count, its entry age and its labels.
type Drawn = (u32, u32, bool, u32, u32, usize);

/// A table of the rows with the optional columns that it `has`, and the records that it means.
fn field_table(rows: &[Drawn], dialect: usize, has: [bool; 6], order: &[usize]) -> (Vec<Vec<String>>, Vec<Record>) {
    let (headings, [failed, running, open]) = DIALECTS[dialect];
    let [ends, entry, count, cause, group, unused] = has;
    let is_shown = [!ends, ends, ends, entry, count, !ends, cause, group, unused];
    let shown = |cells: [String; 9]| order.iter().filter(|at| is_shown[**at]).map(|at| cells[*at].clone()).collect();
    let (mut table, mut records) = (vec![shown(headings.map(str::to_owned))], Vec::new());
    for (index, &(tenths, width, runs, units, early, label)) in rows.iter().enumerate() {
        // Each table has a failure, a suspension and a count above one.
        let (runs, units) = (if index < 2 { index == 1 } else { runs }, if index == 0 { 1 } else { units + 1 });
        let [from, to, age] =
            [tenths, tenths + if ends { width } else { 0 }, tenths * early / 10].map(|it| f64::from(it) / 10.0);
        let upper = if runs { open.to_owned() } else { to.to_string() };
        let (status, why) = if runs { (running, "None") } else { (failed, ["Wear", "Crack"][label % 2]) };
        let figures = [from, from, 0.0, age, f64::from(units)].map(|figure| figure.to_string());
        let [life, lower, _, entered, counted] = figures;
        let words = [status, why, ["Old", "New"][label / 2]].map(str::to_owned);
        let [status, why, design] = words;
        table.push(shown([life, lower, upper, entered, counted, status, why, design, (7000 + 13 * index).to_string()]));
        let (entry, count) = (if entry { age } else { 0.0 }, if count { f64::from(units) } else { 1.0 });
        records.push(Record { from, to: if runs { f64::INFINITY } else { to }, entry, count });
    }
    (table, records)
}

fn records_of(reading: &Reading) -> Vec<Record> {
    let failures = reading.failures.iter().map(|life| Record::between(*life, *life));
    let suspensions = reading.suspensions.iter().map(|life| Record::between(*life, f64::INFINITY));
    failures.chain(suspensions).chain(reading.records.iter().flat_map(|records| records.rows.clone())).collect()
}

fn spelled(hundredths: u32, spelling: usize) -> String {
    let (whole, fraction) = (hundredths / 100, hundredths % 100);
    match spelling {
        0 => format!("{whole}.{fraction:02}"),
        1 => format!("{whole},{fraction:02}"),
        2 => format!("{:e}", f64::from(hundredths) / 100.0),
        3 => format!("{hundredths}·10⁻²"),
        _ if whole < 1000 => format!("{whole},{fraction:02}"),
        _ => format!("{}\u{a0}{:03},{fraction:02}", whole / 1000, whole % 1000),
    }
}

fn laid_out(cells: &[String], layout: usize, delimiter: &str) -> Vec<String> {
    let numbered = cells.iter().zip(1..).map(|(cell, number)| format!("{number}{delimiter}{cell}"));
    let header = ["Ресурс вузла, варіант 3".to_owned(), String::new(), format!("Номер{delimiter}Наработка")];
    match layout {
        0 => cells.to_vec(),
        1 => vec![cells.join(delimiter)],
        2 => cells.chunks(5).map(|row| row.join(delimiter)).collect(),
        3 => numbered.collect(),
        4 => header.into_iter().chain(numbered).chain([format!("Всего{delimiter}1")]).collect(),
        _ => cells.iter().map(|cell| format!("{cell}{delimiter}отказ")).collect(),
    }
}

fn encoded(text: &str, encoding: usize) -> Vec<u8> {
    let utf16 = |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    match encoding {
        0 => marked.into_bytes(),
        1 => utf16(u16::to_le_bytes, &marked),
        2 => utf16(u16::to_be_bytes, text),
        _ => match [WINDOWS_1251, KOI8_U, IBM866].get(encoding - 3).map(|page| page.encode(text)) {
            Some((bytes, _, false)) => bytes.into_owned(),
            _ => text.into(),
        },
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 600, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn short_decimals_round_as_the_standard_library_does(digits in 0..100_000_000_000_000_u64, point in 0..15_usize) {
        let mut text = digits.to_string();
        text.insert(point.min(text.len()), '.');
        prop_assert_eq!(number(&text).ok(), text.parse().ok());
    }

    #[test]
    fn a_sample_in_any_form_reads_back_the_same(
        sample in prop::collection::vec(100..2_000_000_u32, 6..40),
        (spelling, layout, encoding) in (0..5_usize, 0..6_usize, 0..7_usize),
        delimiter in prop::sample::select(&[";", "; ", "\t", " ", ", ", ","][..]),
        line_end in prop::sample::select(&["\n", "\r\n", "\r", "\n\n"][..]),
    ) {
        let quoted = |cell: String| if delimiter == "," && cell.contains(',') { format!("\"{cell}\"") } else { cell };
        let cells: Vec<String> = sample.iter().map(|value| quoted(spelled(*value, spelling))).collect();
        let text = laid_out(&cells, layout, delimiter).join(line_end);
        let expected: Vec<String> = sample.iter().map(|value| (f64::from(*value) / 100.0).to_string()).collect();
        let found = outcome(read_bytes(&encoded(&text, encoding), &Options::default(), &Progress::default()));
        prop_assert_eq!(found, expected.join(" "), "{}", text);
    }

    #[test]
    fn records_in_any_layout_come_back_or_are_asked_about(
        rows in prop::collection::vec((100..90_000_u32, prop_oneof![Just(0), 1..5000_u32], any::<bool>(), 0..6_u32, 0..9_u32, 0..4_usize), 8..30),
        (dialect, has) in (0..DIALECTS.len(), any::<[bool; 6]>()),
        order in Just((0..9).collect::<Vec<usize>>()).prop_shuffle(),
        delimiter in prop::sample::select(&[";", "\t", ","][..]),
    ) {
        let (table, mut expected) = field_table(&rows, dialect, has, &order);
        let text = table.iter().map(|row| row.join(delimiter)).collect::<Vec<_>>().join("\n");
        match read(&text, &[]) {
            Ok(reading) => {
                let mut inputs = BTreeMap::new();
                reading.store("data.failures", &mut inputs);
                prop_assert_eq!(inputs.get("data.records").map(|text| Records::parse(text).unwrap()), reading.records.clone());
                let mut found = records_of(&reading);
                for records in [&mut found, &mut expected] {
                    records.sort_by_key(|it| [it.from, it.to, it.entry, it.count].map(f64::to_bits));
                }
                prop_assert_eq!(found, expected, "{}", text);
            }
            // Plain headings leave nothing to ask.
            Err(unread) => prop_assert!(matches!(unread, Unread::Ambiguous(_)) && dialect > 2, "{}\n{}", text, outcome(Err(unread))),
        }
    }

    #[test]
    fn what_a_work_stores_reads_back_exactly(
        failures in prop::collection::vec(prop_oneof![(0..12_u8).prop_map(f64::from), 1e-12..1e18, (1000..9999_u16).prop_map(|value| f64::from(value) / 1000.0)], 1..30),
    ) {
        let mut inputs = BTreeMap::new();
        Reading { failures: failures.clone(), ..Reading::default() }.store("data.failures", &mut inputs);
        let read = read_field(&inputs["data.failures"], &Progress::default());
        prop_assert_eq!(read.map(|reading| (reading.failures, reading.remarks)), Ok((failures, Vec::new())));
    }

    #[test]
    fn no_text_makes_the_reader_panic_or_ask_forever(
        pieces in prop::collection::vec(prop::sample::select(&["1", "2", "3", "0", "180", "5,5", ".", ",", ";", " ", " ", "\t", "\n", "\n", "\n", "\"", "-", "F", "№", "e", "+", "[", ")", "·10^", "total", "ч", "\u{a0}"][..]), 0..40),
    ) {
        let text = pieces.concat();
        prop_assert!(numbers(&text).unwrap_or_default().iter().all(|value| value.is_finite()));
        prop_assert!(answers_lead_on(&text, Options::default(), 12), "{:?}", text);
    }
}
