use proptest::prelude::*;

use super::{Gate, Logic, Operand, Tree};
use crate::reliability::Progress;
use crate::reliability::structure::testing::config;
use crate::reliability::structure::{Life, Node, State, Structure};

const EVENTS: usize = 8;

/// Trees of the first `kinds` kinds of gate, with shared events and gates.
fn trees(kinds: usize) -> impl Strategy<Value = Tree> {
    let gate = (0..kinds, prop::collection::vec(0..1000_usize, 1..4));
    prop::collection::vec(gate, 1..9).prop_map(|drawn| {
        let (mut gates, mut unused) = (Vec::new(), Vec::new());
        for (place, (kind, picks)) in drawn.into_iter().enumerate() {
            let operand = |pick: &usize| match pick % (EVENTS + place) {
                event @ ..EVENTS => Operand::Event(event),
                gate => Operand::Gate(gate - EVENTS),
            };
            let mut inputs: Vec<Operand> = picks.iter().map(operand).collect();
            inputs.extend(unused.pop_if(|_| picks[0] % 3 > 0));
            let logic = [Logic::And, Logic::Or, Logic::AtLeast(inputs.len().min(2)), Logic::Xor, Logic::Not][kind];
            if logic == Logic::Not {
                unused.extend(inputs.drain(1..));
            }
            gates.push(Gate { logic, inputs });
            unused.push(Operand::Gate(place));
        }
        gates.push(Gate { logic: Logic::Or, inputs: unused });
        Tree { gates, events: EVENTS }
    })
}

fn occurs(tree: &Tree, set: usize) -> bool {
    tree.occurs(&Vec::from_iter((0..EVENTS).map(|event| set >> event & 1 == 1)))
}

fn enumerated(tree: &Tree, chances: &[f64]) -> f64 {
    let factor = |set: usize, event: usize| if set >> event & 1 == 1 { chances[event] } else { 1.0 - chances[event] };
    let sets = (0..1 << EVENTS).filter(|set| occurs(tree, *set));
    sets.map(|set| (0..EVENTS).map(|event| factor(set, event)).product::<f64>()).sum()
}

fn states(chances: &[f64]) -> Vec<State> {
    chances.iter().map(|p| State { p: *p, q: 1.0 - p, density: 0.0 }).collect()
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn the_top_event_is_as_likely_as_enumeration_finds(tree in trees(5), chances in prop::collection::vec(1e-9..0.9, EVENTS)) {
        let structure = Structure::of_tree(&tree, &Progress::default()).unwrap();
        let expected = enumerated(&tree, &chances);
        prop_assert!((structure.with_states(&states(&chances)).at(0.0).p - expected).abs() <= 1e-12 * expected);
    }

    #[test]
    fn cut_sets_and_importances_are_those_of_enumeration(tree in trees(3), chances in prop::collection::vec(0.01..0.9, EVENTS)) {
        let members = |set: usize| Vec::from_iter((0..EVENTS).filter(|event| set >> event & 1 == 1));
        let is_minimal = |set: &usize| occurs(&tree, *set) && members(*set).iter().all(|event| !occurs(&tree, set ^ 1 << event));
        let mut cuts: Vec<Vec<usize>> = (0..1 << EVENTS).filter(is_minimal).map(members).collect();
        cuts.sort_by_key(|cut| (cut.len(), cut.clone()));
        let sum: f64 = cuts.iter().map(|cut| cut.iter().map(|event| chances[*event]).product::<f64>()).sum();

        let structure = Structure::of_tree(&tree, &Progress::default()).unwrap();
        let tally = structure.tally(true, &chances, 100_000, &Progress::default()).unwrap();
        prop_assert!(tally.count == cuts.len() as f64 && (tally.weight / sum - 1.0).abs() < 1e-12);
        prop_assert_eq!(&structure.paths().sets, &cuts);
        let paths = structure.tally(false, &chances, 100_000, &Progress::default()).unwrap();
        prop_assert_eq!(paths.count, structure.cuts().sets.len() as f64);
        if let Some(expansions) = tree.expansions() {
            prop_assert_eq!(&expansions[tree.top()].minimal, &cuts);
        }
        for part in structure.with_states(&states(&chances)).parts(0.0) {
            let Node::Element(event) = part.node else { unreachable!() };
            let with = |chance: f64| enumerated(&tree, &[&chances[..event], &[chance], &chances[event + 1..]].concat());
            prop_assert!((part.importance - (with(1.0) - with(0.0))).abs() < 1e-12);
        }
    }
}
