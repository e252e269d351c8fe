use std::collections::HashSet;

use proptest::prelude::*;

use super::*;
use crate::reliability::structure::Scheme;
use crate::reliability::structure::testing::{config, schemes, works};

fn drawn(scheme: &Scheme) -> Diagram {
    draw(&scheme.root, &scheme.names, None, Rich::default())
}

fn lies_on((x, y): Point, wire: &Wire) -> bool {
    let [(x1, y1), (x2, y2)] = wire.points[..] else { unreachable!() };
    (x1.min(x2)..=x1.max(x2)).contains(&x) && (y1.min(y2)..=y1.max(y2)).contains(&y)
}

/// Reads a drawing as a person does: whether current passes from end to end through the boxes that `conduct`.
fn conducts(diagram: &Diagram, conduct: impl Fn(&DiagramBox) -> bool) -> bool {
    let through = |item: &DiagramBox| Wire { points: vec![item.left, (item.left.0 + item.width - 1, item.left.1)] };
    let closed = diagram.boxes.iter().filter(|item| conduct(item)).map(through);
    let (mut live, mut dead): (Vec<Wire>, Vec<Wire>) =
        diagram.wires.iter().cloned().chain(closed).partition(|wire| wire.points[0].0 == 0);
    let touches = |a: &Wire, b: &Wire| a.points.iter().any(|point| lies_on(*point, b));
    while let Some(wire) = live.pop() {
        if wire.points[1].0 == diagram.width - 1 {
            return true;
        }
        live.extend(dead.extract_if(.., |other| touches(&wire, other) || touches(other, &wire)));
    }
    false
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn a_drawing_is_the_circuit_that_was_typed(scheme in schemes(), states in prop::collection::vec(0..1024_u32, 12)) {
        let diagram = drawn(&scheme);
        let mut cells = HashSet::new();
        for DiagramBox { left: (x, y), width, .. } in &diagram.boxes {
            prop_assert!(x + width < diagram.width && (1..diagram.height - 1).contains(y));
            prop_assert!((*x..x + width).all(|x| (y - 1..=y + 1).all(|y| cells.insert((x, y)))), "boxes overlap");
        }
        for ((x, y), text) in &diagram.labels {
            let is_free = |cell: Point| !cells.contains(&cell) && !diagram.wires.iter().any(|wire| lies_on(cell, wire));
            prop_assert!((*x..x + text.width()).all(|x| is_free((x, *y))), "a label is covered");
        }
        // A vote is a box that counts, which no circuit does.
        if diagram.boxes.len() == scheme.root.mentions().len() {
            for state in states {
                let position = |item: &DiagramBox| scheme.names.iter().position(|name| *name == item.label).unwrap();
                prop_assert_eq!(conducts(&diagram, |item| state >> position(item) & 1 == 1), works(&scheme.root, state));
            }
        }
    }
}

#[test]
fn a_bridge_has_its_paths_above_and_below_the_element_across() {
    let diagram = drawn(&Scheme::parse("bridge(1, 2, 3, 4, 5)").unwrap());
    let [first, second, across, fourth, fifth] =
        ["1", "2", "3", "4", "5"].map(|name| diagram.boxes.iter().find(|item| item.label == name).unwrap().left);
    assert_eq!([first.0, fourth.0, first.1, second.1], [second.0, fifth.0, fourth.1, fifth.1]);
    assert!(first.0 < across.0 && across.0 < fourth.0 && first.1 < across.1 && across.1 < second.1);
}
