use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::Entry;

use super::*;

/// Each message of a language, with the names of the arguments that it uses.
fn messages(lang: Lang) -> BTreeMap<String, BTreeSet<String>> {
    let source = catalogue::source(lang);
    let resource = fluent_syntax::parser::parse(source).unwrap_or_else(|(_, errors)| {
        let line = source[errors[0].pos.start..].lines().next().unwrap_or_default();
        panic!("{lang:?}: {:?} at {line:?}", errors[0].kind)
    });
    let mut messages = BTreeMap::new();
    for entry in resource.body {
        if let Entry::Message(message) = entry {
            let tree = format!("{:?}", message.value);
            let uses = tree.split("VariableReference { id: Identifier { name: \"").skip(1);
            let args = uses.map(|rest| rest.split('"').next().unwrap().to_owned()).collect();
            let key = message.id.name;
            assert!(messages.insert(key.to_owned(), args).is_none(), "{lang:?} has {key} twice");
        }
    }
    messages
}

#[test]
fn every_language_has_every_message_with_the_same_arguments() {
    let english = messages(Lang::En);
    assert!(english.values().any(|args| !args.is_empty()));
    for lang in [Lang::Uk, Lang::Ru] {
        let other = messages(lang);
        let keys: BTreeSet<_> = english.keys().chain(other.keys()).collect();
        let differing: Vec<_> = keys.into_iter().filter(|key| english.get(*key) != other.get(*key)).collect();
        assert!(differing.is_empty(), "English and {lang:?} differ in {differing:?}");
    }
}

#[test]
fn a_message_that_one_language_lacks_is_given_in_another() {
    let ukrainian = catalogue::parse("own = свій\nbroken = { $absent }", Lang::Uk);
    let english = catalogue::parse("own = own\nbroken = whole\nnew = new", Lang::En);
    let said = |key| catalogue::first_formatted([&ukrainian, &english].into_iter(), key, &Default::default());
    assert_eq!(
        ["own", "broken", "new", "none"].map(said),
        [Some("свій".into()), Some("whole".into()), Some("new".into()), None]
    );
}

#[test]
fn numbers_round_as_on_paper() {
    let four = Precision::default();
    for (value, precision, expected) in [
        (0.521_573_5, four, "0.5216"),
        (4381.25, four, "4381"),
        (108_641.975, four, "108642"),
        (0.999_98, four, "0.99998"),
        (0.999_999_999_912_3, four, "0.999999999912"),
        (1.0 - 6.25e-14, four, "0.99999999999994"),
        (1.0 - 3e-15, four, "1"),
        (7.5e-5, four, "7.5·10⁻⁵"),
        (9.999_99e-5, four, "1·10⁻⁴"),
        (-1.234_56e12, four, "−1.235·10¹²"),
        (0.031_25, Precision::Decimals(4), "0.0313"),
        (1.005, Precision::Decimals(2), "1.01"),
        (-0.000_01, Precision::Decimals(3), "0.000"),
        (0.1 + 0.2, Precision::Exact, "0.3"),
        (41.991, Precision::Exact, "41.991"),
        (0.001, Precision::Exact, "0.001"),
        (0.0, four, "0"),
    ] {
        assert_eq!(Digits::new(value, precision).rich(Lang::En).to_string(), expected);
    }
    assert_eq!(Digits::new(0.5216, four).rich(Lang::Uk).to_string(), "0,5216");
}

#[test]
fn symbols_take_indices() {
    assert_eq!(Symbol::parse("ΣP_i").to_string(), "ΣPᵢ");
    assert_eq!(Symbol::parse("F(t_{ik})").indexed("2").to_string(), "F(t_2k)");
    assert_eq!(Symbol::parse("χ^2_{crit}").to_string(), "χ_crit²");
    assert_eq!(Symbol::parse("λ").indexed("3").to_string(), "λ₃");
}

#[test]
fn an_argument_is_never_markup_or_a_terminal_command() {
    let said = Msg::from(Localized::from("`t_{name}` is {name}")).with("name", "`a_1`\x1b[2J");
    assert_eq!(said.text(Lang::En), "t_name is `a_1`\u{fffd}[2J");
}

#[test]
fn an_abbreviation_at_the_end_of_a_sentence_keeps_one_full_stop() {
    let said =
        Msg::from(Localized::from("{unit} or {unit}. {path}")).with("unit", msg!("unit-days")).with("path", "../a");
    assert_eq!(said.text(Lang::Uk), "дн. or дн. ../a");
}
