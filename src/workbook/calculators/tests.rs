use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use super::*;
use crate::log::{FieldKind, Log, Status};
use crate::tests::definition;
use crate::workbook::BUILT_IN;

fn practicum() -> Definition {
    definition("cntu-practicum")
}

#[test]
fn a_step_is_found_by_its_topic_in_any_language_and_case() {
    let practicum = practicum();
    for query in ["bernoulli", "Бернуллі", "формулой Бернулли", "BINOM"] {
        assert_eq!(practicum.find_steps(Some("1"), query).first(), Some(&"fleet"), "{query}");
    }
    assert_eq!(practicum.find_steps(Some("1"), "шестерен"), ["gears"]);
    assert_eq!(practicum.find_steps(Some("1"), "знос шин").first(), Some(&"tyre_wear"));
    assert!(practicum.find_steps(Some("1"), "bernoulli submarine").is_empty());
    assert_eq!(practicum.find_steps(Some("1"), " ").len(), practicum.steps.len());
}

#[test]
fn a_calculator_is_found_by_the_number_of_its_problem() {
    let calculators = definition("cntu-self-study");
    for (problem, calculator) in [("1", "structure"), ("17", "structure"), ("50", "weibull"), ("138", "suspension")] {
        assert_eq!(calculators.find_steps(None, problem).first(), Some(&calculator), "{problem}");
    }
}

#[test]
fn a_copy_has_its_own_inputs_and_can_be_removed() {
    let (practicum, mut inputs) = (practicum(), Inputs::new());
    assert_eq!(practicum.add_copy("gears", &mut inputs).as_deref(), Some("gears-2"));
    assert_eq!(practicum.add_copy("gears-2", &mut inputs).as_deref(), Some("gears-3"));
    inputs.insert("gears-3.t".to_owned(), "7300".into());
    assert!(practicum.remove_copy("gears-2", &mut inputs) && !practicum.remove_copy("gears", &mut inputs));

    let log = practicum.run(Some("1"), &inputs, Lang::En);
    let uses: Vec<&str> =
        log.sections.iter().map(|section| section.id.as_str()).filter(|id| practicum.original(id) == "gears").collect();
    assert_eq!(uses, ["gears", "gears-3"]);
    assert!((number(&log, "gears-3.mean").unwrap() / number(&log, "gears.mean").unwrap() - 2.0).abs() < 1e-12);
    assert_eq!(std::iter::from_fn(|| practicum.add_copy("gears", &mut inputs)).count(), MAX_USES as usize - 2);
}

fn number(log: &Log, key: &str) -> Option<f64> {
    log.quantities.get(key)?.value.at(None)
}

/// Each built-in sheet as a workbook of its own, with the variants that have it.
static SHEETS: LazyLock<Vec<(Definition, Vec<Option<String>>)>> = LazyLock::new(|| {
    let mut sheets = Vec::new();
    for definition in BUILT_IN.iter().map(|(_, text)| Definition::parse(text).unwrap()) {
        for step in definition.steps.iter().filter(|step| step.is_sheet()) {
            let mut variants: Vec<_> = definition.variant_names().into_iter().map(Some).collect();
            variants.extend(variants.is_empty().then_some(None));
            variants.retain(|variant| step.is_for(variant.as_deref()));
            sheets.push((Definition { steps: vec![step.clone()], ..definition.clone() }, variants));
        }
    }
    sheets
});

/// The keys of the sheet's number fields that are filled in, or else of those that are empty.
fn number_fields(log: &Log, filled: bool) -> Vec<String> {
    let fields = log.sections[0]
        .fields
        .iter()
        .filter(|field| field.kind == FieldKind::Number && field.text.is_empty() != filled);
    fields.map(|field| field.key.clone()).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_global_rejects: 100_000, ..ProptestConfig::default() })]

    /// The input is moved off its usual value, which the search would otherwise try first.
    #[test]
    fn solving_for_an_input_from_its_result_gives_that_result(picks in any::<[Index; 4]>(), factor in 0.6..1.4_f64) {
        let (sheet, variants) = picks[0].get(&SHEETS);
        let run = |inputs: &[(&String, String)]| {
            let inputs = inputs.iter().map(|(key, text)| ((*key).clone(), text.as_str().into())).collect();
            sheet.run(picks[1].get(variants).as_deref(), &inputs, Lang::En)
        };
        let usual = run(&[]);
        let inputs = number_fields(&usual, true);
        prop_assume!(!inputs.is_empty());
        let input = picks[2].get(&inputs);
        let moved = number(&usual, input).unwrap_or_default() * factor;
        let mut forward = [moved, moved.round()].into_iter().map(|value| run(&[(input, value.to_string())]));
        let forward = forward.find(|log| log.sections[0].status == Status::Done);
        let mut results = number_fields(&run(&[(input, String::new())]), false);
        results.retain(|key| !number_fields(&usual, false).contains(key) && key != input);
        results.retain(|key| forward.as_ref().is_some_and(|log| number(log, key).is_some()));
        prop_assume!(!results.is_empty());
        let result = picks[3].get(&results);
        let forward = forward.unwrap();
        let (moved, wanted) = (number(&forward, input).unwrap_or(moved), number(&forward, result).unwrap());

        let solved = run(&[(input, String::new()), (result, wanted.to_string())]);
        let case = format!("{}: {input} = {moved} from {result} = {wanted}: {:?}", sheet.id, solved.sections[0].gaps().map(ToString::to_string).collect::<Vec<_>>());
        let found = number(&solved, input);
        // Far out in a tail the result no longer tells the input, and a refusal is right.
        let beside = |step: f64| number(&run(&[(input, (moved * step).to_string())]), result);
        let changes = |step: f64| beside(step).is_some_and(|near| (near - wanted).abs() > 1e-9 * wanted.abs());
        prop_assume!(found.is_some() || changes(0.999) || changes(1.001));
        prop_assert!(found.is_some(), "{case}");
        let again = number(&run(&[(input, found.unwrap().to_string())]), result);
        prop_assert!(again.is_some_and(|again| (again - wanted).abs() <= 1e-6 * wanted.abs() + 1e-300), "{case}: {found:?} gives {again:?}");
    }
}
