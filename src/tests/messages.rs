//! The catalogue has every message that the source asks for, and no other. A key is written out in the source, follows
//! from the declaration of a step or a law, or is put together at run time and then listed in `computed-keys.txt`.

use std::collections::BTreeSet;

use super::architecture::product;
use crate::i18n::{KEYS, Msg};
use crate::reliability::laws::FAMILIES;
use crate::steps::kinds;

/// The text between quotes in the product's code, where it could be a key.
fn literals() -> BTreeSet<String> {
    let could_be_key = |text: &&str| text.chars().all(|next| next.is_ascii_alphanumeric() || "-_".contains(next));
    product().flat_map(|(.., code)| Vec::from_iter(code.split('"').filter(could_be_key).map(str::to_owned))).collect()
}

/// The ids in the screen's table of keys.
fn commands() -> BTreeSet<String> {
    let (.., table) = product().find(|(path, ..)| path == "tui/keys.rs").unwrap();
    table.split('"').skip(1).step_by(2).map(str::to_owned).collect()
}

fn declared() -> BTreeSet<String> {
    let (mut keys, mut messages) = (BTreeSet::new(), Vec::<Msg>::new());
    for kind in kinds() {
        let suffixes = ["", "-title", "-purpose", "-help"].into_iter().filter(|_| kind.name != "sheet");
        keys.extend(suffixes.map(|suffix| format!("step-{}{suffix}", kind.name)));
        keys.extend(kind.gives.map(|product| format!("need-{product}")));
        for def in kind.inputs.iter().map(|input| input.def()) {
            messages.extend([def.label, def.symbol].into_iter().chain(def.hint).chain(def.fallback));
            messages.extend(def.options.into_iter().map(|(_, label)| label));
        }
    }
    for family in FAMILIES {
        keys.insert(format!("law-name-{}", family.id));
        keys.extend(family.parameters.iter().map(|parameter| format!("parameters-{}", parameter.name)));
    }
    let written = format!("{messages:?}");
    keys.extend(written.split("Catalogue(\"").skip(1).map(|rest| rest.split('"').next().unwrap().to_owned()));
    keys
}

/// Each key that is put together at run time, with the part of it that varies.
fn computed() -> Vec<(String, &'static str)> {
    let table = include_str!("computed-keys.txt");
    let (mut patterns, mut keys, mut follows_a_part) = (Vec::new(), Vec::new(), false);
    for word in table.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace) {
        match word.strip_suffix(':') {
            Some(pattern) if follows_a_part => patterns = vec![pattern],
            Some(pattern) => patterns.push(pattern),
            None => keys.extend(patterns.iter().map(|pattern| (pattern.replace('*', word), word))),
        }
        follows_a_part = !word.ends_with(':');
    }
    keys
}

/// A question's key stands for its answer too.
fn is_question(key: &str) -> bool {
    ["-why-", "data-ask-", "-question-"].iter().any(|mark| key.contains(mark)) && !key.ends_with("-answer")
}

fn asked_for() -> BTreeSet<String> {
    let group = |key: &str| key.split_once('-').map(|(group, _)| group.to_owned());
    let groups: BTreeSet<String> = KEYS.iter().filter_map(|key| group(key)).collect();
    let is_stem = |text: &str| KEYS.iter().any(|key| key.strip_prefix(text).is_some_and(|rest| rest.starts_with('-')));
    let computed = computed();
    let commands = commands();
    let is_id = |text: &str| {
        commands.contains(text)
            || kinds().any(|kind| kind.name == text)
            || computed.iter().any(|(_, part)| *part == text)
    };
    let is_key = |text: &String| {
        let looks_like_one = group(text).is_some_and(|group| groups.contains(&group)) && !text.ends_with('-');
        KEYS.contains(&text.as_str()) || (looks_like_one && !is_stem(text) && !is_id(text))
    };
    let mut keys: BTreeSet<String> = literals().into_iter().filter(is_key).chain(declared()).collect();
    for (.., code) in product() {
        let calls = code.split("msg!(").skip(1).chain(code.split("Msg::key(").skip(1));
        keys.extend(calls.filter_map(|call| Some(call.trim_start().strip_prefix('"')?.split('"').next()?.to_owned())));
    }
    keys.extend(computed.iter().map(|(key, _)| key.clone()));
    // A command has a hint for the bar, and a line of the help, only where it needs them.
    let of_commands = commands.iter().flat_map(|id| [format!("key-{id}"), format!("bar-{id}")]);
    keys.extend(of_commands.filter(|key| KEYS.contains(&key.as_str())));
    let answers: Vec<String> = keys.iter().filter(|key| is_question(key)).map(|key| format!("{key}-answer")).collect();
    keys.into_iter().chain(answers).collect()
}

#[test]
fn no_message_is_missing_or_unused() {
    let (asked, there) = (asked_for(), BTreeSet::from_iter(KEYS.iter().map(|key| (*key).to_owned())));
    let (missing, unused) = (Vec::from_iter(asked.difference(&there)), Vec::from_iter(there.difference(&asked)));
    assert!(missing.is_empty() && unused.is_empty(), "missing: {missing:?}\nunused: {unused:?}");
}

#[test]
fn the_source_still_has_the_parts_of_each_computed_key() {
    let code = product().map(|(.., code)| code.to_lowercase()).collect::<String>();
    let words: BTreeSet<&str> = code.split(|next: char| !next.is_ascii_alphanumeric()).collect();
    // A workbook names the units, and the source only looks them up.
    let computed = computed().into_iter().filter(|(key, _)| !key.starts_with("unit-"));
    let is_gone = |(_, part): &(String, &str)| part.split(['-', '_']).any(|word| !words.contains(word));
    assert_eq!(Vec::from_iter(computed.filter(is_gone)), []);
}
