//! Generated diagrams, and the plain method that the clever ones are tested against.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{IN, Node, OUT, Scheme};

pub fn config(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::default() }
}

/// The text of a diagram of up to ten elements, some named twice, of every kind but standby.
pub fn texts() -> impl Strategy<Value = String> {
    let element = prop_oneof![4 => Just("#".to_owned()), 1 => (1..=10_u8).prop_map(|number| number.to_string())];
    let text = element.prop_recursive(3, 12, 4, |inner| {
        let members = |count| prop::collection::vec(inner.clone(), count);
        let link = (0..6_usize, 1..6_usize, inner.clone()).prop_map(|(from, step, member)| {
            let junctions = ["in", "out", "a", "b", "c", "d"];
            format!("{}-{}: {member}", junctions[from], junctions[(from + step) % 6])
        });
        prop_oneof![
            members(2..4).prop_map(|members| format!("({})", members.join(" - "))),
            members(2..4).prop_map(|members| format!("({})", members.join(" | "))),
            (members(2..6), 0..60_usize).prop_map(|(members, pick)| format!(
                "kofn({}; {})",
                1 + pick % members.len(),
                members.join(", ")
            )),
            members(5..6).prop_map(|members| format!("bridge({})", members.join(", "))),
            prop::collection::vec(link, 4..12).prop_map(|links| format!("network({})", links.join(", "))),
        ]
    });
    text.prop_map(numbered).prop_filter("a way from in to out", |text| Scheme::parse(text).is_ok())
}

/// Gives each `#` the next number.
fn numbered(text: String) -> String {
    let mut numbers = (1..=10).cycle();
    text.chars().map(|sign| if sign == '#' { numbers.next().unwrap().to_string() } else { sign.to_string() }).collect()
}

pub fn schemes() -> impl Strategy<Value = Scheme> {
    texts().prop_map(|text| Scheme::parse(&text).unwrap())
}

/// Whether the diagram works when the elements whose bits are set in `state` do.
pub fn works(node: &Node, state: u32) -> bool {
    let working = || node.members().iter().filter(|member| works(member, state)).count();
    match node {
        Node::Element(element) => state >> element & 1 == 1,
        Node::Series(members) => working() == members.len(),
        Node::Parallel(_) | Node::Standby(_) => working() > 0,
        Node::Voting(needed, _) => working() >= *needed,
        Node::Network(network) => {
            let mut reached = 1_u64 << IN;
            let live: Vec<_> = network.ends.iter().zip(&network.links).filter(|(_, link)| works(link, state)).collect();
            for ((from, to), _) in live.iter().cycle().take(live.len() * network.junctions.len()) {
                let ends = 1 << from | 1 << to;
                reached |= if reached & ends == 0 { 0 } else { ends };
            }
            reached >> OUT & 1 == 1
        }
    }
}

/// P and Q by the enumeration of all states.
pub fn enumerated(root: &Node, probabilities: &[f64]) -> (f64, f64) {
    let (mut p, mut q) = (0.0, 0.0);
    for state in 0..1 << probabilities.len() {
        let factor = |(element, p): (usize, &f64)| if state >> element & 1 == 1 { *p } else { 1.0 - p };
        *if works(root, state) { &mut p } else { &mut q } +=
            probabilities.iter().enumerate().map(factor).product::<f64>();
    }
    (p, q)
}
