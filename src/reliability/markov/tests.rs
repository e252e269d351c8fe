use proptest::prelude::*;

use super::{CURVE_STEPS, Chain, Transition};
use crate::reliability::Progress;
use crate::reliability::structure::testing::config;

fn chain(is_up: &[bool], transitions: impl IntoIterator<Item = (usize, usize, f64)>) -> Chain {
    let transitions = transitions.into_iter().map(|(from, to, rate)| Transition { from, to, rate }).collect();
    Chain { is_up: is_up.to_vec(), transitions, start: 0 }
}

fn at(chain: &Chain, time: f64) -> Vec<f64> {
    chain.course(time, &Progress::default()).unwrap().unwrap().swap_remove(CURVE_STEPS)
}

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-7 * expected, "{found} is not {expected}");
}

/// The number of failed ones among `count` independent elements.
fn independent(count: usize, failure: f64, repair: f64) -> Chain {
    let both_ways =
        |down: usize| [(down, down + 1, (count - down) as f64 * failure), (down + 1, down, (down + 1) as f64 * repair)];
    chain(&Vec::from_iter((0..=count).map(|down| down < count)), (0..count).flat_map(both_ways))
}

#[test]
fn a_tiny_probability_keeps_its_digits_at_every_time() {
    for time in [1e-6, 0.3, 40.0, 1e13] {
        let one = 1e-7 / (1e-7 + 5.0) * -f64::exp_m1(-(5.0 + 1e-7) * time);
        assert_near(at(&independent(4, 1e-7, 5.0), time)[4], one.powi(4));
    }
    assert_near(independent(4, 1e-7, 5.0).steady(&Progress::default()).unwrap()[4], (1e-7_f64 / (5.0 + 1e-7)).powi(4));
}

#[test]
fn a_stiff_graph_fails_at_the_rate_that_its_mean_life_gives() {
    let pair = independent(2, 1e-9, 10.0);
    let mean = (10.0 + 3e-9) / 2e-18;
    assert_near(pair.mean_time_to_failure(&Progress::default()).unwrap().unwrap(), mean);
    assert_near(at(&pair.until_failure(), mean)[2], 1.0 - (-1.0_f64).exp());
}

#[test]
fn a_large_graph_is_extrapolated_once_it_has_settled() {
    // A star whose every state fails at one rate.
    let size = 900;
    let rays = (1..size).flat_map(|ray| [(0, ray, 0.001), (ray, 0, 1.0)]);
    let star = chain(
        &Vec::from_iter((0..=size).map(|state| state < size)),
        rays.chain((0..size).map(|from| (from, size, 1e-7))),
    );
    let later = at(&star, 2e7);
    assert_near(later[size], 1.0 - (-2.0_f64).exp());
    assert_near(later[0], (-2.0_f64).exp() / 1.899);
}

#[test]
fn weights_beyond_all_numbers_do_not_overflow() {
    let steady = independent(200, 1000.0, 0.001).steady(&Progress::default()).unwrap();
    assert_near(steady[200], (1000.0_f64 / 1000.001).powi(200));
}

#[test]
fn several_ends_share_the_probability_and_a_working_one_leaves_no_mean_life() {
    let forked = chain(&[true, true, false, true], [(0, 1, 3.0), (0, 2, 1.0), (3, 0, 1.0)]);
    let steady = forked.steady(&Progress::default()).unwrap();
    steady.into_iter().zip([0.0, 0.75, 0.25, 0.0]).for_each(|(found, expected)| assert_near(found, expected));
    assert_eq!(forked.mean_time_to_failure(&Progress::default()), Ok(None));
}

proptest! {
    #![proptest_config(config(60))]

    /// Against Euler's method with a very short step, and the limit against a very long time.
    #[test]
    fn any_graph_follows_kolmogorovs_equations(arcs in prop::collection::vec((0..12_usize, 1..12_usize, 0.1..1.0), 1..24)) {
        let graph = chain(&[true; 12], arcs.into_iter().map(|(from, step, rate)| (from, (from + step) % 12, rate)));
        let mut plain = Vec::from_iter((0..12).map(|state| f64::from(state == 0)));
        for _ in 0..5000 {
            let before = plain.clone();
            for Transition { from, to, rate } in &graph.transitions {
                plain[*from] -= before[*from] * rate * 2e-4;
                plain[*to] += before[*from] * rate * 2e-4;
            }
        }
        prop_assert!(at(&graph, 1.0).iter().zip(plain).all(|(found, plain)| (found - plain).abs() < 3e-4));
        let steady = graph.steady(&Progress::default()).unwrap();
        prop_assert!(at(&graph, 1e9).iter().zip(steady).all(|(late, steady)| (late - steady).abs() < 1e-9));
    }
}
