//! Every text of a built-in workbook is in all three languages.

use serde_yaml::Value;

use crate::workbook::BUILT_IN;

/// The places in `value` where a text lacks a language. One string serves for all three only if it has no word longer than `min`.
fn untranslated(value: &Value, path: &str) -> Vec<String> {
    const PROSE: &str = "title description purpose help keywords statement label hint heading text note notes warning advice \
        conclusion otherwise pass fail table chart diagram corner x_label y_label question answer outline discipline topic";
    let has_words = |text: &str| {
        let outside = text.split('`').step_by(2).flat_map(|piece| piece.split(['{', '}']).step_by(2));
        outside.flat_map(|piece| piece.split(|next: char| !next.is_alphabetic())).any(|word| word.chars().count() > 3)
    };
    match value {
        Value::Mapping(keys) if ["en", "uk", "ru"].iter().any(|lang| keys.contains_key(lang)) => {
            let lacks = |lang: &&str| keys.get(lang).and_then(Value::as_str).is_none_or(|text| text.trim().is_empty());
            ["en", "uk", "ru"].into_iter().filter(lacks).map(|lang| format!("{path}/{lang}")).collect()
        }
        Value::Mapping(keys) => {
            let written = keys.iter().filter_map(|(key, value)| Some((key.as_str()?, value)));
            let texts = written.filter(|(key, _)| !["defaults", "variants"].contains(key));
            texts.flat_map(|(key, value)| untranslated(value, &format!("{path}/{key}"))).collect()
        }
        Value::Sequence(items) => items.iter().flat_map(|item| untranslated(item, path)).collect(),
        Value::String(text)
            if PROSE.split_whitespace().any(|key| path.ends_with(&format!("/{key}"))) && has_words(text) =>
        {
            vec![format!("{path}: {text}")]
        }
        _ => Vec::new(),
    }
}

#[test]
fn every_built_in_workbook_has_every_text_in_three_languages() {
    let lacking = |text: &str| untranslated(&serde_yaml::from_str(text).unwrap(), "");
    assert_eq!(lacking("{title: Gears, steps: [{label: {en: a, uk: b}}]}"), ["/title: Gears", "/steps/label/ru"]);
    for (id, text) in BUILT_IN {
        assert_eq!(lacking(text), [""; 0], "{id}");
    }
}
