//! Bad data is refused with status 1 and a message that names the row, the cause or the limit.

use super::files::{ods, zipped};
use crate::support::Home;

fn assert_refused(home: &Home, args: &[&str], wanted: &[&str]) {
    let refusal = home.refused(&[&["solve", "life-data"], args].concat());
    let refusal = refusal.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(wanted.iter().all(|part| refusal.contains(part)) && !refusal.contains('\u{1b}'), "{args:?}: {refusal}");
}

#[test]
fn a_bad_file_is_refused_with_its_cause() {
    let home = Home::new();
    let binary: Vec<u8> = (0..4000_u32).map(|index| (index.wrapping_mul(2_654_435_761) >> 13) as u8).collect();
    let huge = "<table:table-cell office:value=\"1\" table:number-columns-repeated=\"16000\"/>";
    let cases: [(&[u8], &[&str]); 12] = [
        (b"", &["empty"]),
        (b"hours\n5180\n", &["only one value"]),
        (b"t,status\n0,S\n0,S\n", &["say nothing"]),
        (b"5180\n1570\n518O\n3680\n", &["row 3", "letter O", "--skip 3"]),
        (b"5180\n\x1b[2J\n3680\n", &["row 2"]),
        (b"5180\n-1570\n3680\n", &["row 2", "negative"]),
        (b"front,rear\n5180,2460\n1570,2920\n", &["--column 1", "rear"]),
        (b"5 180\n1 570\n", &["row 1", "--thousands space"]),
        (&binary, &["binary"]),
        (&zipped(&[("word/document.xml", b"<w/>")]), &["document"]),
        (&include_bytes!("pumps.ods")[..3000], &["damaged"]),
        (&ods(&[(1_000_000, huge)]), &["2,000,000"]),
    ];
    for (content, wanted) in cases {
        home.file("data.csv", content);
        assert_refused(&home, &["--data", "data.csv"], wanted);
    }
    assert_refused(&home, &["--data", "."], &["folder"]);
    assert_refused(&home, &["--data", "absent.csv"], &["no such file"]);
}

#[test]
fn a_file_past_a_limit_is_refused_with_the_limit() {
    let home = Home::new();
    home.file("counted.csv", "hours;quantity\n5;2000000\n7;1\n");
    assert_refused(&home, &["--data", "counted.csv", "--set", "data.method=cntu"], &["2,000,000", "likelihood"]);
    home.file("counted.csv", "hours;quantity\n5;1000000000\n7;1\n");
    assert_refused(&home, &["--data", "counted.csv"], &["1,000,000,000"]);
    home.file("long.txt", "1\n2\n".repeat(1_100_000));
    assert_refused(&home, &["--data", "long.txt"], &["2,000,000"]);
    std::fs::File::create(home.path().join("large.csv")).unwrap().set_len(101 << 20).unwrap();
    assert_refused(&home, &["--data", "large.csv"], &["100 MB"]);
}

#[test]
fn data_that_cannot_be_worked_on_are_refused() {
    let home = Home::new();
    let cases: [(&[&str], &str); 9] = [
        (&["data.failures=7 7 7"], "equal"),
        (&["data.failures=1 2 1e80"], "limits"),
        (&["data.failures=1 2", "data.method=vlsu"], "at least 3"),
        (&["data.edges=0 10 20", "data.counts=3 4 5"], "need 2 counts"),
        (&["data.edges=0 10 20", "data.counts=0.3 0.7"], "not shares"),
        (&["data.records=0; 10; 3\n10; 20; 4", "data.method=cntu"], "(likelihood)"),
        (&["data.records=10; 5"], "row 1"),
        (&["data.failures=1 2 3", "stress.use=40"], "--stress"),
        (&["data.edges=0 10 20", "data.counts=3 4", "data.failures=1 2 3"], "Both"),
    ];
    for (inputs, wanted) in cases {
        assert_refused(&home, &inputs.iter().flat_map(|input| ["--set", input]).collect::<Vec<_>>(), &[wanted]);
    }
    assert_eq!(home.solve(&["life-data"])["waiting"][0], "data");
}
