use proptest::prelude::*;

use crate::i18n::MISSING;
use crate::log::{Block, Log, Status};
use crate::reliability::Progress;
use crate::reliability::structure::Scheme;
use crate::reliability::structure::testing::{config, enumerated, texts};
use crate::steps::{Cache, Inputs, Plan, Presets, Run, StepSpec};

fn run(given: &[(&str, &str)]) -> Log {
    let inputs: Inputs = given.iter().map(|(name, text)| (format!("system.{name}"), (*text).into())).collect();
    let (presets, progress, cache) = (Presets::new(), Progress::default(), Cache::default());
    let specs: Vec<StepSpec> =
        crate::yaml::from_str("[{id: system, kind: structure}, {id: analysis, kind: structure-analysis}]").unwrap();
    let plan = Plan::new(specs.iter().map(|spec| (spec.id.clone(), spec)));
    let log = Run::new(Log::default(), &plan, &inputs, &presets, &progress, &cache).finish().unwrap();
    assert!(!format!("{log:?}").contains(MISSING));
    log
}

/// The value of a result's own formula, which it has only if the work arrived at it.
fn worked(log: &Log, name: &str) -> Option<f64> {
    log.quantities.get(&format!("system.{name}"))?.formula()?.eval_at(&log.quantities, None).ok()
}

fn is_near(found: Option<f64>, expected: f64) -> bool {
    found.is_some_and(|found| (found - expected).abs() <= 1e-9 * expected)
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn the_worked_solution_arrives_at_the_exact_number(
        text in texts(),
        failures in prop::collection::vec(0.01..0.9, 10),
        scale in prop_oneof![Just(1.0), Just(1e-7)],
    ) {
        let scheme = Scheme::parse(&text).unwrap();
        let probabilities: Vec<f64> = failures[..scheme.names.len()].iter().map(|q| 1.0 - scale * q).collect();
        let listed = probabilities.iter().map(f64::to_string).collect::<Vec<_>>().join(" ");
        let log = run(&[("scheme", &text), ("probabilities", &listed)]);
        let (p, q) = enumerated(&scheme.root, &probabilities);
        let is_summarised = format!("{:?}", log.sections[0].entries).contains("too long to write out");
        prop_assume!(!is_summarised);
        prop_assert!(is_near(worked(&log, "p"), p) && is_near(worked(&log, "q"), q), "{p}, {q}");

        if let Ok(formula) = scheme.formula(&|element| crate::formula::Expr::Number(probabilities[element])) {
            prop_assert!(is_near(formula.eval_at(&(), None).ok(), p));
        }
    }
}

#[test]
fn standby_has_its_closed_forms() {
    let timed = |scheme, rates| run(&[("scheme", scheme), ("rates", rates), ("time", "500")]);
    assert!(is_near(worked(&timed("standby(1, 2, 3)", "0.001"), "p"), 1.625 * (-0.5_f64).exp()));
    let unequal = timed("standby(1, 2)", "0.001 0.002");
    assert!(is_near(worked(&unequal, "p"), 2.0 * (-0.5_f64).exp() - (-1.0_f64).exp()));
    assert!(is_near(worked(&unequal, "mttf"), 1500.0));
    let bare = run(&[("scheme", "standby(1, 2)"), ("probabilities", "0.9")]);
    assert!(is_near(worked(&bare, "p"), 0.9 * (1.0 - 0.9_f64.ln())));
}

#[test]
fn the_diagram_is_drawn_while_the_data_are_missing() {
    let log = run(&[("scheme", "1 - 2")]);
    assert_eq!(log.sections[0].status, Status::Waiting);
    let first = log.sections[0].blocks().find(|block| !matches!(block, Block::Gap(_)));
    assert!(matches!(first, Some(Block::Diagram(diagram)) if diagram.boxes.len() == 2));
}
