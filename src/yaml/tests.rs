use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::*;
use crate::i18n::{Lang, MISSING};

#[derive(Debug, Default, Deserialize, PartialEq)]
#[serde(deny_unknown_fields, default)]
struct Gear {
    teeth: u32,
    label: String,
    lives: Vec<f64>,
    lang: Option<Lang>,
}

fn refusal<T: DeserializeOwned + std::fmt::Debug>(text: &str) -> String {
    let problem = from_str::<T>(text).unwrap_err();
    assert!(Lang::ALL.iter().all(|lang| !problem.rich(*lang).to_string().contains(MISSING)));
    problem.rich(Lang::En).to_string()
}

#[test]
fn an_error_has_its_line_and_what_to_do() {
    for (text, line, advice) in [
        ("teeth: 3\nlable: a", 2, "Did you mean “label”?"),
        ("teeth: 3\nq: a", 2, "teeth, label, lives, lang"),
        ("label: a\nteeth: many", 2, "“teeth” must be a whole number"),
        ("label: a\n\nlives: 5", 3, "must be a list"),
        ("lives:\n- 1\n- 2,5", 3, "decimal point"),
        ("teeth: 1\nlang: de", 2, "en, uk, ru"),
        ("teeth: 1\nlabel: \"open\nlives: []\n\n", 2, "Close the quotes"),
        ("teeth: 1\nlives: [1, 2\n\n\n", 2, "Close the bracket"),
        ("teeth: 1\nlives:\n\t- 1", 3, "not tabs"),
        ("teeth: 1\nlabel: a: b", 2, "colon"),
        ("teeth: 1\nlabel:\u{a0}a\nlives: []", 2, "no-break space"),
        ("{teeth: 1,\n label: Life, mean}", 2, "a comma ends a value"),
        ("teeth: 1\nlabel: {t} later", 2, "starts with {"),
        ("teeth: 1\nlabel: It is: {t}", 2, "holds a colon"),
        ("{teeth: 1,\n lable: 'It is: {t}'}", 2, "Did you mean “label”?"),
        ("teeth:\u{a0}1\nlabel: a", 1, "no-break space"),
        ("teeth: 1\nlabel: *a", 2, "&name"),
        ("teeth: 1\n\nlabel: a\u{1b}[2J", 3, "control character"),
    ] {
        let said = refusal::<Gear>(text);
        assert!(said.starts_with(&format!("At line {line}:")) && said.contains(advice), "{text:?}: {said}");
    }
}

#[test]
fn nesting_is_refused_beyond_the_limit_only() {
    let nested = |depth: usize| format!("a: 1\nb: {}{}", "[".repeat(depth), "]".repeat(depth));
    assert!(from_str::<IgnoredAny>(&nested(64)).is_ok());
    assert_eq!(refusal::<IgnoredAny>(&nested(65)), refusal::<IgnoredAny>(&nested(100_000)));
    for opening in ["[", "{a: ", "[\n", "[\"]\", ", "[ # ]\n", "[a, ", "{\"a\":", "[&a ", "['it''s]', "] {
        for before in ["", "a: it's\nb: ", "a: |\n  \"\nb: ", "- a: text\n  b: ", "a: x\n  \"y\nb:\n  - "] {
            let said = refusal::<IgnoredAny>(&format!("{before}{}", opening.repeat(1000)));
            assert!(said.contains("limit of 64"), "{before:?} {opening:?}: {said}");
        }
    }
}

#[test]
fn brackets_in_text_are_not_nesting() {
    let brackets = "[{".repeat(100);
    for form in ["a: x@", "a: \"\\\"@\"", "a: 'it''s\n  @'", "a: |\n  @\n\n  @", "a: x\n  @", "# @", "- - >\n    @"] {
        assert!(from_str::<IgnoredAny>(&form.replace('@', &brackets)).is_ok(), "{form}");
    }
}

#[test]
fn aliases_may_repeat_but_not_explode() {
    let shared: BTreeMap<String, Vec<u8>> = from_str("a: &row [1, 2]\nb: *row").unwrap();
    assert_eq!(shared["b"], [1, 2]);
    let long_text = format!("a: &a {}\nb: [{}]", "x".repeat(100_000), "*a, ".repeat(1000));
    assert!(refusal::<IgnoredAny>(&long_text).contains("aliases"));
}

#[test]
fn a_path_leads_to_its_line_or_to_the_last_value_on_the_way() {
    let text = "id: a\nsteps:\n  - id: b\n  - id: c\n    lines:\n      - {formula: x}\n      - {formula: y}\n";
    assert_eq!(line_of(text, &["steps", "1", "lines", "1", "formula"]), Some(7));
    assert_eq!(line_of(text, &["steps", "1", "absent"]), Some(4));
    assert_eq!(line_of(text, &["id"]), Some(1));
}

#[test]
fn a_repeated_key_is_refused_at_any_depth() {
    assert_eq!(check_keys("a: {1: x, 2: x}\nb: {1: x}"), Ok(()));
    let said = check_keys("a: 1\nb:\n  - rows: {1: x, 2: y, 1: z}").unwrap_err().rich(Lang::En).to_string();
    assert!(said.starts_with("At line 3") && said.contains("“1” is given twice"), "{said}");
}

#[test]
fn a_few_keys_are_taken_with_all_their_lines() {
    assert_eq!(only("a:\n- 1\nb: |\n  c: 2\nc:\n  d: 3\n", &["a", "c"]), "a:\n- 1\nc:\n  d: 3\n");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 1000, ..ProptestConfig::default() })]

    #[test]
    fn any_text_reads_back_as_written(texts in prop::collection::btree_map(awkward(), awkward(), 0..4)) {
        let document = BTreeMap::from([("inputs".to_owned(), vec![texts])]);
        prop_assert_eq!(from_str(&to_string(&document).unwrap()), Ok(document));
    }
}

fn awkward() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        4 => "[ \n\t\r\"'#:|>&*!?,\\\\a1я\u{1b}\u{85}\u{2028}\u{feff}-]",
        1 => prop::sample::select(vec!["null", "~", "1e3", "0x1", "---", "...", "end: true"]).prop_map(str::to_owned),
        1 => Just("[".repeat(70)),
    ];
    prop::collection::vec(piece, 0..8).prop_map(|pieces| pieces.concat())
}
