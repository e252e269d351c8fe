use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::sample::Point;
use super::*;
use crate::reliability::laws::Domain;
use crate::reliability::laws::{Normal, Weibull};

fn sorted(mut values: Vec<f64>) -> Vec<f64> {
    values.sort_by(f64::total_cmp);
    values
}

fn fits(failures: &[f64], suspensions: &[f64]) -> Fits {
    fit_all(failures, suspensions, &Progress::default()).unwrap()
}

/// A law with each parameter moved by a share of its natural size.
fn nudged(family: &Family, law: Law, shares: [f64; 3], first_failure: f64) -> Law {
    let spread = law.parameter("sd").max(law.parameter("sigma"));
    family.parameters.iter().zip(shares).fold(law, |nudged, (parameter, share)| {
        let value = law.parameter(parameter.name);
        let size = match parameter.domain {
            Domain::Any => spread,
            Domain::Positive => value,
            Domain::BelowFirstFailure => first_failure - value,
        };
        nudged.with(parameter.name, value + share * size)
    })
}

fn values(family: &Family, law: Law) -> Vec<f64> {
    family.parameters.iter().map(|parameter| law.parameter(parameter.name)).collect()
}

/// The log-likelihood by its definition, from the laws' own functions.
fn plain_loglik(law: Law, failures: &[f64], suspensions: &[f64]) -> f64 {
    let failed = failures.iter().map(|time| law.density(*time).ln());
    failed.chain(suspensions.iter().map(|time| law.survival(*time).ln())).sum()
}

/// Weibull lives of any shape and size, of which some are cut short, and some samples rounded into ties.
fn field_data() -> impl Strategy<Value = (Vec<f64>, Vec<f64>)> {
    let units = prop::collection::vec((0.001..0.999, 0.0..1.0), 3..60);
    (units, -1.9..3.9_f64, -6.0..12.0_f64, 0.0..0.9, any::<bool>()).prop_map(|(units, ln_shape, decades, cut, tied)| {
        let law = Law::from(Weibull::new(ln_shape.exp(), 10_f64.powf(decades)));
        let life = |share: f64| law.quantile(if tied { ((6.0 * share).floor() + 0.5) / 6.0 } else { share });
        let (suspended, failed): (Vec<_>, Vec<_>) =
            units.iter().enumerate().partition(|(index, (_, lot))| *index > 0 && *lot < cut);
        let lives =
            |units: Vec<(usize, &(f64, f64))>| sorted(units.into_iter().map(|(_, (share, _))| life(*share)).collect());
        (lives(failed), lives(suspended))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_nearby_point_is_likelier_than_the_fit(
        (failures, suspensions) in field_data(),
        nudges in prop::collection::vec([-1e-3..1e-3, -1e-3..1e-3, -1e-3..1e-3], 8),
    ) {
        let fits = fits(&failures, &suspensions);
        for (model, reason) in &fits.unfit {
            prop_assert!(model.id == "weibull3" || *reason == Unfit::NoSpread, "{model:?}: {reason:?}");
        }
        for (model, fit) in &fits.ranked {
            let peak = plain_loglik(fit.law, &failures, &suspensions);
            prop_assert!((peak - fit.loglik).abs() < 1e-6, "{model:?}: {peak} is not {}", fit.loglik);
            for nudge in &nudges {
                let near = nudged(model, fit.law, *nudge, failures[0]);
                prop_assert!(plain_loglik(near, &failures, &suspensions) <= peak + 1e-9, "{near:?} beats {:?}", fit.law);
            }
        }
    }

    #[test]
    fn the_general_fitter_finds_what_the_special_ones_do((failures, suspensions) in field_data()) {
        let (sample, progress) = (Sample::condensed(&failures, &suspensions), Progress::default());
        for family in FAMILIES.iter().filter(|family| family.parameters.len() < 3) {
            let Ok(special) = fit(family, &sample, &progress) else { continue };
            let general = general::fit(family, &sample, &progress);
            prop_assert!(general.is_ok(), "{}: {:?}", family.id, special.law);
            let general = general.unwrap();
            for name in family.parameters.iter().map(|parameter| parameter.name) {
                let scale = |law: Law| if name == "mean" || name == "mu" { law.parameter(name) } else { law.parameter(name).ln() };
                let (expected, found) = (special.standard_error(scale), general.standard_error(scale));
                prop_assert!((scale(general.law) - scale(special.law)).abs() < 1e-6 * expected, "{general:?} {special:?}");
                prop_assert!((found / expected - 1.0).abs() < 1e-3, "{} {name}: {found} is not {expected}", family.id);
            }
        }
    }

    #[test]
    fn rescaling_the_lives_rescales_every_law((failures, suspensions) in field_data(), factor in 1e-3..1e3) {
        let scaled = |lives: &[f64]| lives.iter().map(|life| life * factor).collect::<Vec<_>>();
        let (plain, scaled) = (fits(&failures, &suspensions), fits(&scaled(&failures), &scaled(&suspensions)));
        prop_assert_eq!(&plain.unfit, &scaled.unfit);
        for ((model, fit), (same, scaled)) in plain.ranked.iter().zip(&scaled.ranked) {
            prop_assert_eq!(model, same);
            for time in [failures[0], failures[failures.len() - 1]] {
                prop_assert!((scaled.law.cdf(time * factor) / fit.law.cdf(time) - 1.0).abs() < 1e-6, "{model:?}");
            }
        }
    }
}

#[test]
fn a_condensed_sample_fits_as_the_whole_one_does() {
    for (shape, shift) in [(0.15, 0.0), (1.5, 300.0), (50.0, 0.0)] {
        let law = Law::from(Weibull { shape, scale: 1000.0, shift });
        let lives = |count: u32, seed: f64| {
            sorted((1..=count).map(|index| law.quantile((f64::from(index).powi(2) * seed).fract())).collect())
        };
        let (failures, suspensions) = (lives(4000, 2_f64.sqrt()), lives(2500, 3_f64.sqrt()));
        let points = |lives: &[f64]| lives.iter().map(|at| Point { at: *at, weight: 1.0 }).collect();
        let whole = Sample { failures: points(&failures), suspensions: points(&suspensions) };
        let condensed = Sample::condensed(&failures, &suspensions);
        assert!(shape < 1.0 || condensed.failures.len() < 2000);
        for model in FAMILIES {
            let [exact, found] = [&whole, &condensed]
                .map(|sample| fit(model, sample, &Progress::default()).map(|fit| values(model, fit.law)));
            assert_eq!(exact.as_ref().err(), found.as_ref().err());
            for (exact, found) in exact.into_iter().flatten().zip(found.into_iter().flatten()) {
                assert!(
                    (found - exact).abs() <= 1e-8 * exact.abs(),
                    "{model:?}, shape {shape}: {found} is not {exact}"
                );
            }
        }
    }
}

#[test]
fn a_law_that_cannot_be_fitted_says_why_and_the_others_go_on() {
    let reason = |failures: &[f64], suspensions: &[f64], wanted: &str| {
        let fits = fits(failures, suspensions);
        assert!(!fits.ranked.is_empty());
        fits.unfit.into_iter().find(|(model, _)| model.id == wanted).map(|(_, reason)| reason)
    };
    assert_eq!(reason(&[0.0, 3.0, 7.0], &[], "weibull"), Some(Unfit::ZeroLife));
    assert_eq!(reason(&[3.0, 7.0], &[0.0], "lognormal"), None);
    assert_eq!(reason(&[5.0, 5.0], &[2.0, 5.0], "normal"), Some(Unfit::NoSpread));
    assert_eq!(reason(&[5.0], &[9.0], "weibull"), None);
    assert_eq!(reason(&[3.0, 7.0], &[9.0], "weibull3"), Some(Unfit::TooFew));
    assert_eq!(reason(&[1.0, 2.0, 9.0, 80.0, 900.0], &[], "weibull3"), Some(Unfit::Unbounded));
    assert_eq!(reason(&[1.0, 80.0, 95.0, 98.0, 99.0, 100.0], &[], "weibull3"), Some(Unfit::ShiftRunsAway));
    assert_eq!(reason(&[1e6, 1e6 + 1.0, 1e6 + 3.0], &[], "gamma"), Some(Unfit::TooNarrow));
}

#[test]
fn a_cancelled_fit_stops() {
    let progress = Progress::default();
    progress.cancel();
    assert!(fit_all(&[1.0, 2.0, 4.0], &[], &progress).is_err());
}

#[test]
fn suspensions_shrink_the_units_at_risk_and_raise_the_later_ranks() {
    let (failures, suspensions) = ([10.0, 30.0, 30.0, 50.0], [20.0, 30.0]);
    let steps: Vec<_> = kaplan_meier(&failures, &suspensions).map(|step| (step.at_risk, step.surviving)).collect();
    assert_eq!(steps, [(6, 5.0 / 6.0), (4, 5.0 / 12.0), (1, 0.0)]);
    for ((_, failed), rank) in median_ranks(&failures, &suspensions).zip([1.0, 2.2, 3.4, 5.2]) {
        assert!((failed - (rank - 0.3) / 6.4).abs() < 1e-15);
    }
}

#[test]
fn the_greatest_distance_is_that_over_every_step() {
    let law = Law::from(Weibull::new(1.5, 900.0));
    let lives =
        sorted((1..=3000).map(|index| law.quantile((f64::from(index).powi(2) * 2_f64.sqrt()).fract())).collect());
    for law in [law, Law::from(Normal { mean: 800.0, sd: 550.0 })] {
        let gap = |step: Step| (step.before - law.survival(step.time)).max(law.survival(step.time) - step.surviving);
        let steps: Vec<_> = kaplan_meier(&lives, &[]).map(|step| (step.time, step.surviving)).collect();
        assert_eq!(greatest_distance(law, &steps), kaplan_meier(&lives, &[]).map(gap).fold(0.0, f64::max));
    }
}
