//! Every variant of every workbook is whole in every language.

use super::definition;
use crate::i18n::{Lang, MISSING};
use crate::log::{Block, Status};
use crate::steps::Inputs;
use crate::workbook::{BUILT_IN, Definition};

/// The workbook's variants, or the absence of one if it has none.
pub fn variants(definition: &Definition) -> Vec<Option<String>> {
    let names = definition.variant_names();
    if names.is_empty() { vec![None] } else { names.into_iter().map(Some).collect() }
}

#[test]
fn no_log_has_a_failed_step_a_missing_message_or_a_number_that_is_not_finite() {
    for (id, _) in BUILT_IN {
        let definition = definition(id);
        for (variant, lang) in variants(&definition).iter().flat_map(|variant| Lang::ALL.map(|lang| (variant, lang))) {
            let log = definition.run(variant.as_deref(), &Inputs::new(), lang);
            let everything = format!("{log:?}");
            for fault in [MISSING, "NaN", "inf,", "inf)"] {
                let around = |place: usize| {
                    everything[everything.floor_char_boundary(place.saturating_sub(80))..]
                        .chars()
                        .take(160)
                        .collect::<String>()
                };
                // The last band of a rule rightly ends at infinity, and is never shown.
                let found = everything.match_indices(fault).find(|(place, _)| !everything[..*place].ends_with("..="));
                assert_eq!(found.map(|(place, _)| around(place)), None, "{id} {variant:?} {lang:?}");
            }
            for section in &log.sections {
                let place = format!("{id} {variant:?} {lang:?} {}", section.id);
                assert_ne!(
                    section.status,
                    Status::Failed,
                    "{place}: {:?}",
                    section.gaps().next().map(ToString::to_string)
                );
                assert!(
                    !section.title.is_empty() && !section.purpose.is_empty() && !section.help.is_empty(),
                    "{place} is not explained"
                );
                let computes = section.blocks().any(|block| matches!(block, Block::Line { .. } | Block::Chart(_)));
                if section.status == Status::Done && computes {
                    assert!(section.conclusions().next().is_some(), "{place} has no conclusion");
                    assert!(!section.questions.is_empty(), "{place} has no defence question");
                }
            }
        }
    }
}

/// The count comes from an independent calculation with SciPy.
#[test]
fn thirteen_variants_of_the_coursework_fail_pearsons_test_and_say_so() {
    let definition = definition("cntu-coursework");
    let says_so = |variant: &Option<String>| {
        let log = definition.run(variant.as_deref(), &Inputs::new(), Lang::En);
        let is_failure = |block: &Block| matches!(block, Block::Conclusion(text) if text.to_string().contains("fails Pearson’s test"));
        log.section("law").unwrap().blocks().any(is_failure)
    };
    assert_eq!(variants(&definition).iter().filter(|variant| says_so(variant)).count(), 13);
}
