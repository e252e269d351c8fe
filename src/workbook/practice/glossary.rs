//! The terms of the field in three languages, from `glossary.yaml`.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::i18n::{Lang, Localized};
use crate::yaml;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Term {
    pub term: Localized,
    pub meaning: Localized,
}

/// Letters that people type for one another count as the same.
fn folded(text: &str) -> String {
    text.to_lowercase().replace('ё', "е").replace(['’', 'ʼ'], "'").replace("ймовір", "імовір")
}

/// The terms that hold every word of `query` in some language, in the alphabet of `lang`. Those that hold them only
/// in their meaning come last.
pub fn glossary(query: &str, lang: Lang) -> Vec<&'static Term> {
    static TERMS: LazyLock<Vec<Term>> =
        LazyLock::new(|| yaml::from_str(include_str!("glossary.yaml")).unwrap_or_default());
    let query = folded(query);
    let holds = |text: &Localized| {
        Lang::ALL
            .into_iter()
            .map(|lang| folded(text.get(lang)))
            .any(|text| query.split_whitespace().all(|word| text.contains(word)))
    };
    let mut found: Vec<&Term> = TERMS.iter().filter(|term| holds(&term.term) || holds(&term.meaning)).collect();
    found.sort_by_cached_key(|term| (!holds(&term.term), alphabetical(term.term.get(lang))));
    found
}

/// Unicode puts the Ukrainian letters after я, which is not where a reader looks for them.
fn alphabetical(text: &str) -> Vec<u32> {
    const CYRILLIC: &str = "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя";
    let place = |letter: char| {
        CYRILLIC.chars().position(|known| known == letter).map_or(u32::from(letter), |place| 0x400 + place as u32)
    };
    text.to_lowercase().chars().map(place).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_term_is_found_from_any_language() {
        for query in ["failure RATE", "інтенсивність відмов", "интенсивность отказов"]
        {
            assert_eq!(glossary(query, Lang::Uk)[0].term.get(Lang::Uk), "інтенсивність відмов");
        }
        assert_eq!(glossary("надежность", Lang::En)[0].term.get(Lang::En), "reliability");
        assert!(glossary("xylophone", Lang::En).is_empty());
    }

    #[test]
    fn every_term_has_three_languages() {
        let terms = glossary("", Lang::En);
        assert!(terms.len() >= 50);
        assert!(terms.iter().all(|term| {
            Lang::ALL.into_iter().all(|lang| term.term.own(lang).is_some() && term.meaning.own(lang).is_some())
        }));
    }
}
