//! A student who redoes a printed substitution on a calculator gets the printed result.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::calculator::calculate;
use super::definition;
use crate::formula::{Math, Notation, Scope};
use crate::i18n::Lang;
use crate::log::{Block, Log};
use crate::steps::Inputs;
use crate::workbook::BUILT_IN;

/// The worth of the last digit of a printed number.
fn last_digit(printed: &str) -> f64 {
    let (mantissa, power) =
        printed.split_once('·').map_or((printed, 1.0), |(mantissa, power)| (mantissa, calculate(power).unwrap()));
    power * 10_f64.powi(-(mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len()) as i32))
}

/// `printed` with the course's signs changed to those that the calculator knows.
fn in_usual_signs(printed: &Math, notation: &Notation) -> String {
    let call = |sign| format!("{}(", Math::Symbol(sign));
    notation.signs().fold(printed.to_string(), |printed, (sign, function)| {
        printed.replace(&call(sign.clone()), &call(Notation::usual().sign(function)))
    })
}

/// Redoes every line of the log, and gives their number.
fn redo(log: &Log) -> usize {
    let lines = log.sections.iter().flat_map(|section| section.blocks());
    let lines = lines.filter_map(|block| {
        if let Block::Line { key, index } = block { Some((key, log.worked(key, *index)?)) } else { None }
    });
    let mut count = 0;
    for (key, worked) in lines {
        for side in worked.substitution.iter().chain(&worked.readings) {
            let substitution = in_usual_signs(side, log.quantities.notation());
            // An abridged sum, an integral or a root cannot be keyed in.
            if substitution.contains(['…', '∫', '=']) {
                continue;
            }
            let result = worked.result.to_string();
            let place = format!("{} {:?}, {key}: {substitution} = {result}", log.workbook, log.variant);
            let redone = calculate(&substitution).unwrap_or_else(|rest| panic!("{place}: unreadable at {rest:?}"));
            assert!((redone - calculate(&result).unwrap()).abs() <= last_digit(&result), "{place}, redone as {redone}");
            count += 1;
        }
    }
    count
}

#[test]
fn in_every_variant_of_every_workbook() {
    let mut count = 0;
    for (id, _) in BUILT_IN {
        let definition = definition(id);
        for variant in super::variants::variants(&definition) {
            count += redo(&definition.run(variant.as_deref(), &Inputs::new(), Lang::En));
        }
    }
    assert!(count > 5000, "{count}");
}

#[test]
fn the_calculator_reads_what_is_printed() {
    assert_eq!(calculate("−2² + 6 / 2·3 − √(3² + 4²) + 1.5·10⁻¹"), Ok(-4.0 + 9.0 - 5.0 + 1.5 * 0.1));
    assert!(calculate("1 + x").is_err());
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..ProptestConfig::default() })]

    /// Samples of any scale, from very wide to so narrow that their first digits all agree.
    #[test]
    fn on_generated_samples(
        draws in prop::collection::vec(1..100_000_u32, 8..60),
        offset in prop::sample::select(vec![0.0, 3e4, 1e6, 1e8]),
        power in -9..7_i32,
        method in prop::sample::select(vec!["cntu", "cntu-practicum", "vlsu", "likelihood"]),
    ) {
        let failures: Vec<String> = draws.iter().map(|draw| format!("{}e{power}", offset + f64::from(*draw))).collect();
        let inputs = Inputs::from([("data.failures".to_owned(), failures.join(" ").into()), ("data.method".to_owned(), method.into())]);
        let log = definition("life-data").run(None, &inputs, Lang::En);
        prop_assert_eq!(log.sections.iter().flat_map(|section| section.gaps()).next(), None);
        prop_assert!(redo(&log) > 10);
    }
}
