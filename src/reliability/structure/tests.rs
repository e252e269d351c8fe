use proptest::prelude::*;

use super::testing::{config, enumerated, schemes, works};
use super::*;
use crate::reliability::laws::{Exponential, Normal, Weibull};
use crate::reliability::{Law, Progress};

fn compiled(scheme: &Scheme) -> Structure {
    Structure::new(&scheme.root, &Progress::default()).unwrap()
}

fn system(text: &str, laws: &[Law], time: f64) -> System {
    compiled(&Scheme::parse(text).unwrap()).with_laws(laws, time, &Progress::default()).unwrap()
}

fn exponential(rates: &[f64]) -> Vec<Law> {
    rates.iter().map(|&rate| Law::from(Exponential::new(rate))).collect()
}

fn is_near(found: f64, expected: f64, tolerance: f64) -> bool {
    (found - expected).abs() <= tolerance * expected.abs()
}

fn sum_at(terms: &[Term], rates: &[f64], time: f64) -> f64 {
    terms.iter().map(|term| term.coefficient * time.powi(term.power.into()) * (-term.rate(rates) * time).exp()).sum()
}

/// Rates from 0.0001 to 3, so that at the time 1 both P and Q may be small.
fn rates() -> impl Strategy<Value = Vec<f64>> {
    prop::collection::vec((-4.0..0.5).prop_map(|power| 10.0_f64.powf(power)), 10)
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn the_solver_agrees_with_the_enumeration_of_all_states(scheme in schemes(), rates in rates()) {
        let rates = &rates[..scheme.names.len()];
        let probabilities: Vec<f64> = rates.iter().map(|rate| (-rate).exp()).collect();
        let structure = compiled(&scheme);
        let system = structure.with_laws(&exponential(rates), 1.0, &Progress::default()).unwrap();
        let (state, (p, q)) = (system.at(1.0), enumerated(&scheme.root, &probabilities));
        prop_assert!(is_near(state.p, p, 1e-10) && is_near(state.q, q, 1e-10), "{state:?} against {p}, {q}");

        let parts = system.parts(1.0);
        let density: f64 = parts.iter().map(|part| part.importance * part.state.density).sum();
        prop_assert!(is_near(state.density, density, 1e-10));
        let Node::Element(first) = parts[0].node else { unreachable!() };
        let mut improved = probabilities.clone();
        improved[first] = 1.0;
        let gain = q - enumerated(&scheme.root, &improved).1;
        prop_assert!((parts[0].importance * parts[0].state.q - gain).abs() <= 1e-9 * q);

        if let Some(terms) = structure.expansion(rates) {
            prop_assert!((sum_at(&terms, rates, 1.0) - p).abs() < 1e-12);
            let mean: f64 = terms.iter().map(|term| term.coefficient / term.rate(rates)).sum();
            prop_assert!(is_near(system.mean().unwrap(), mean, 1e-7), "{:?} against {mean}", system.mean());
        }
    }

    #[test]
    fn minimal_sets_are_those_of_the_truth_table(scheme in schemes()) {
        let (count, structure) = (scheme.names.len(), compiled(&scheme));
        let table: Vec<bool> = (0..1 << count).map(|state| works(&scheme.root, state)).collect();
        let members = |set: usize| (0..count).filter(move |element| set >> element & 1 == 1);
        for (found, is_cut) in [(structure.paths(), false), (structure.cuts(), true)] {
            let does = |set: usize| if is_cut { !table[table.len() - 1 - set] } else { table[set] };
            let minimal = (0..table.len()).filter(|&set| does(set) && members(set).all(|gone| !does(set ^ 1 << gone)));
            let mut expected: Vec<Vec<usize>> = minimal.map(|set| members(set).collect()).collect();
            expected.sort_by_key(|set| (set.len(), set.clone()));
            prop_assert!(found.complete || expected.len() >= 100);
            prop_assert!(found.sets.iter().all(|set| expected.contains(set)));
            prop_assert!(!found.complete || found.sets == expected);
            let relevant = structure.relevant();
            prop_assert!((0..count).all(|element| relevant.contains(&element) == expected.concat().contains(&element)));
        }
    }

    #[test]
    fn a_printed_diagram_parses_back(scheme in schemes()) {
        let text = format!("{} - standby(spare, x | y)", scheme.root.written(&scheme.names));
        for scheme in [scheme, Scheme::parse(&text).unwrap()] {
            prop_assert_eq!(Scheme::parse(&scheme.root.written(&scheme.names)), Ok(scheme));
        }
    }

    #[test]
    fn a_fault_lies_inside_the_text(text in "(kofn|network|standby|in-out:|[-|(),;:12 яa])*") {
        if let Err(error) = Scheme::parse(&text) {
            prop_assert!(error.place <= text.chars().count());
        }
    }
}

#[test]
fn faults_are_named_at_their_place() {
    let chain = (1..=1001).map(|number| number.to_string()).collect::<Vec<_>>().join("-");
    for (text, place, flaw) in [
        ("1 - (2 | 3", 4, Flaw::Unclosed),
        ("я - | 3", 4, Flaw::ExpectedElement),
        ("1 + 2", 2, Flaw::ExpectedJoint('+')),
        ("1-2)", 3, Flaw::Unopened),
        ("kofn(4; 1, 2, 3)", 5, Flaw::Vote { needed: "4".into(), members: 3 }),
        ("bridge(1, 2)", 0, Flaw::BridgeSize(2)),
        ("1 - network(in-a: 2, b-out: 3)", 4, Flaw::NoWay),
        ("network(in-IN: 1)", 11, Flaw::Loop("IN".into())),
        ("standby(1, 2) - 1", 16, Flaw::SharedSpare("1".into())),
        (&"(".repeat(65), 64, Flaw::TooDeep { limit: 64 }),
        (&chain, chain.len() - 4, Flaw::TooManyElements { limit: 1000 }),
    ] {
        assert_eq!(Scheme::parse(text), Err(SchemeError { place, flaw }), "{text}");
    }
}

#[test]
fn elements_are_ordered_by_number_and_then_as_written() {
    let names = |text: &str| Scheme::parse(text).unwrap().names.join(" ");
    assert_eq!(names("pump - 10 - (2 | filter) - 02"), "2 10 pump filter");
    assert_eq!(names("e10 - e2 - e1"), "e1 e2 e10");
}

#[test]
fn standby_by_convolution_agrees_with_its_sum_of_exponentials() {
    let rates = [0.001, 0.003, 0.001, 0.0002, 0.007];
    for text in ["standby(1, 2, 3, 4, 5)", "standby(1 | 2, 3 - 4) - 5", "standby(standby(1, 3) | 2, 4) | 5"] {
        let terms = compiled(&Scheme::parse(text).unwrap()).expansion(&rates).unwrap();
        for time in [300.0, 4000.0, 60_000.0] {
            let state = system(text, &exponential(&rates), time).at(time);
            assert!(is_near(state.p, sum_at(&terms, &rates, time), 1e-7), "{text} at {time}: {state:?}");
        }
    }
}

#[test]
fn a_standby_group_keeps_a_small_q() {
    // Erlang's law of order 3 at λt = 10⁻⁶.
    let state = system("standby(1, 2, 3)", &exponential(&[1e-6; 3]), 1.0).at(1.0);
    assert!(is_near(state.q, 1e-18 / 6.0 * (1.0 - 0.75e-6), 1e-7), "{state:?}");
}

#[test]
fn a_narrow_peak_inside_a_standby_member_is_not_missed() {
    let laws = [Law::from(Normal { mean: 700.0, sd: 0.5 }), exponential(&[0.001])[0], exponential(&[0.002])[0]];
    let first = 1000.0 * (1.0 - (-0.7_f64 + 0.5 * 0.0005 * 0.0005).exp());
    assert!(is_near(system("standby(1 - 2, 3)", &laws, 900.0).mean().unwrap(), first + 500.0, 1e-7));
}

#[test]
fn work_past_the_budget_is_refused_and_can_be_cancelled() {
    let links = (0..9).flat_map(|from| (0..from).map(move |to| format!("n{from}-n{to}: e{from}{to}")));
    let text = format!("network({})", links.collect::<Vec<_>>().join(", ")).replace("n0", "in").replace("n8", "out");
    let (root, progress) = (Scheme::parse(&text).unwrap().root, Progress::default());
    assert_eq!(Structure::within(&root, 1000, &progress).err(), Some(Refusal::TooManyStates { limit: 1000 }));
    progress.cancel();
    assert_eq!(Structure::new(&root, &progress).err(), Some(Refusal::Cancelled));
}

#[test]
fn a_narrow_life_adds_to_a_wide_one() {
    let weibull = |shape| Law::from(Weibull::new(shape, 5.0));
    for narrow in [weibull(50.0), weibull(500.0), Law::from(Normal { mean: 1e6, sd: 0.001 })] {
        for wide in [weibull(0.15), exponential(&[1e-4])[0]] {
            let mean = system("standby(1, 2)", &[narrow, wide], 50.0).mean();
            assert!(is_near(mean.unwrap(), (*narrow).mean() + (*wide).mean(), 1e-7), "{narrow:?}, {wide:?}: {mean:?}");
        }
    }
}
