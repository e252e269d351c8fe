use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::reliability::laws::Domain;
use crate::reliability::laws::{Normal, Weibull};

fn sorted(mut values: Vec<f64>) -> Vec<f64> {
    values.sort_by(f64::total_cmp);
    values
}

fn fits(failures: &[f64], suspensions: &[f64]) -> Fits {
    fit_all(&Sample::of_lives(failures, suspensions), &Progress::default()).unwrap()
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
        let (sample, progress) = (Sample::of_lives(&failures, &suspensions), Progress::default());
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
        let whole = Sample::of_lives(&failures, &suspensions);
        let condensed = condensed(&whole, Grain::FINE);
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
    assert!(fit_all(&Sample::of_lives(&[1.0, 2.0, 4.0], &[]), &progress).is_err());
}

#[test]
fn suspensions_shrink_the_units_at_risk_and_raise_the_later_ranks() {
    let sample = Sample::of_lives(&[10.0, 30.0, 30.0, 50.0], &[20.0, 30.0]);
    let steps: Vec<_> = kaplan_meier(&sample).map(|step| (step.at_risk, step.surviving)).collect();
    assert_eq!(steps, [(6.0, 5.0 / 6.0), (4.0, 5.0 / 12.0), (1.0, 0.0)]);
    for (position, rank) in median_ranks(&sample).iter().zip([1.0, 2.2, 3.4, 5.2]) {
        assert!((position.failed - (rank - 0.3) / 6.4).abs() < 1e-15);
    }
}

#[test]
fn the_greatest_distance_is_that_over_every_step() {
    let law = Law::from(Weibull::new(1.5, 900.0));
    let lives =
        sorted((1..=3000).map(|index| law.quantile((f64::from(index).powi(2) * 2_f64.sqrt()).fract())).collect());
    let sample = Sample::of_lives(&lives, &[]);
    for law in [law, Law::from(Normal { mean: 800.0, sd: 550.0 })] {
        let gap = |step: Step| (step.before - law.survival(step.time)).max(law.survival(step.time) - step.surviving);
        let steps: Vec<_> = kaplan_meier(&sample).map(|step| (step.time, step.surviving)).collect();
        assert_eq!(greatest_distance(law, &steps), kaplan_meier(&sample).map(gap).fold(0.0, f64::max));
    }
}

/// Numbers spread evenly over (0, 1) without a pattern.
fn shares(count: u32, seed: f64) -> impl Iterator<Item = f64> {
    (1..=count).map(move |index| (f64::from(index).powi(2) * seed.sqrt()).fract())
}

/// Weibull lives, each between two inspections of its own. Every fifth is exact, every seventh still runs, and with
/// `late` every third was watched from half of its age.
fn inspected(count: u32, late: bool) -> Sample {
    let law = Law::from(Weibull::new(1.8, 1000.0));
    let record = |(index, (share, offset)): (usize, (f64, f64))| {
        let life = law.quantile(share);
        let (from, to) = match index {
            _ if index % 5 == 0 => (life, life),
            _ if index % 7 == 0 => (life, f64::INFINITY),
            _ => ((life - 400.0 * offset).max(0.0), life + 300.0 * (1.0 - offset)),
        };
        Record { entry: if late && index % 3 == 0 { 0.5 * from } else { 0.0 }, ..Record::between(from, to) }
    };
    Sample::of(shares(count, 2.0).zip(shares(count, 3.0)).enumerate().map(record))
}

#[test]
fn condensed_intervals_fit_within_a_hundredth_of_a_standard_error() {
    let (whole, progress) = (inspected(6000, true), Progress::default());
    assert!(condensed(&whole, Grain::FINE).intervals.len() < whole.intervals.len() / 3);
    for family in FAMILIES.iter().filter(|family| ["weibull", "normal", "loglogistic"].contains(&family.id)) {
        let (exact, found) = (fit(family, &whole, &progress).unwrap(), fit_one(family, &whole, &progress).unwrap());
        assert!((exact.loglik - found.loglik).abs() < 0.5 * 0.01_f64.powi(2), "{found:?} is not {exact:?}");
    }
}

/// The estimate is the maximum if moving a little probability to any one age cannot raise ln L.
#[test]
fn no_other_distribution_is_likelier_than_turnbulls() {
    for late in [false, true] {
        let sample = inspected(150, late);
        let steps = turnbull(&sample, &Progress::default()).unwrap();
        let mut masses: Vec<(f64, f64)> = steps.iter().map(|step| (step.time, step.before - step.surviving)).collect();
        masses.push((f64::INFINITY, steps.last().unwrap().surviving));
        // The slope of the logarithm of the probability of (from, to] as mass moves to `age`.
        let slope = |age: f64, from: f64, to: f64| {
            let holds = |age: f64| age > from && age <= to;
            f64::from(holds(age)) / masses.iter().filter(|(at, _)| holds(*at)).map(|(_, mass)| mass).sum::<f64>() - 1.0
        };
        let ages = sample.intervals.iter().map(|it| it.to).chain(sample.failures.iter().map(|it| it.at));
        for age in ages {
            let beyond =
                |points: &[Point]| points.iter().map(|it| it.weight * slope(age, it.at, f64::INFINITY)).sum::<f64>();
            let between: f64 = sample.intervals.iter().map(|it| it.weight * slope(age, it.from, it.to)).sum();
            let total = between + sample.sum(|at| slope(age, at.next_down(), at)) + beyond(&sample.suspensions)
                - beyond(&sample.entries);
            assert!(total < 1e-4, "{total} at {age}");
        }
    }
}

#[test]
fn without_intervals_turnbulls_estimate_is_kaplan_and_meiers() {
    let sample =
        Sample { intervals: Vec::new(), entries: vec![Point { at: 600.0, weight: 4.0 }], ..inspected(200, false) };
    let steps = turnbull(&sample, &Progress::default()).unwrap();
    assert_eq!(steps.len(), sample.failures.len());
    assert!(steps.iter().zip(kaplan_meier(&sample)).all(|(own, plain)| (own.surviving - plain.surviving).abs() < 1e-9));
}

#[test]
fn the_line_through_counted_ranks_is_that_through_each_unit() {
    let counted = [(10.0, 3000.0), (25.0, 9000.0), (70.0, 4000.0)];
    let sample = Sample::of(counted.map(|(life, count)| Record { count, ..Record::between(life, life) }));
    let lives = counted.iter().flat_map(|(life, count)| std::iter::repeat_n(*life, *count as usize));
    let position =
        |(rank, time): (u32, f64)| ranks::Position { time, failed: (f64::from(rank) - 0.3) / 16_000.4, weight: 1.0 };
    let each: Vec<_> = (1..).zip(lives).map(position).collect();
    assert!(median_ranks(&sample).len() < each.len() / 2);
    for (found, exact) in regress(&median_ranks(&sample)).iter().zip(regress(&each)) {
        assert!((found.line.slope / exact.line.slope - 1.0).abs() < 1e-6, "{found:?} is not {exact:?}");
    }
}

#[test]
fn one_inspection_fixes_only_a_rate() {
    let counted = |from: f64, to: f64, count: f64| Record { count, ..Record::between(from, to) };
    let sample = Sample::of([counted(0.0, 100.0, 3.0), counted(100.0, f64::INFINITY, 7.0)]);
    let fits = fit_all(&sample, &Progress::default()).unwrap();
    let [(_, only)] = &fits.ranked[..] else { panic!("{fits:?}") };
    assert!((only.law.survival(100.0) - 0.7).abs() < 1e-9);
}

/// At a bound, no law on a fine grid that gives the same value is likelier than the level, and the best one nearly is.
#[test]
fn the_profile_falls_to_its_level_at_the_bounds_of_every_law() {
    let (sample, progress, z) = (inspected(25, true), Progress::default(), 1.645);
    for (family, fit) in fit_all(&sample, &progress).unwrap().ranked.iter().filter(|(it, _)| it.parameters.len() == 2) {
        let profile = Profile::new(family, fit, &sample);
        let lives = profile.bounds(Target::Life(0.2), z, &progress).map(|life| (life.unwrap(), 0.2));
        let shares = profile.bounds(Target::Survival(900.0), z, &progress).map(|p| (900.0, 1.0 - p.unwrap()));
        assert!(lives[0].0 < lives[1].0 && shares[0].1 > shares[1].1);
        let held = fit.law.through(900.0, 0.5).1;
        let free = family.parameters.iter().find(|parameter| parameter.name != held).unwrap().name;
        for (time, failed) in lives.into_iter().chain(shares) {
            let law = |step: i32| fit.law.with(free, fit.law.parameter(free) * (0.005 * f64::from(step)).exp());
            let best =
                (-150..150).map(|step| sample.loglik(law(step).through(time, failed).0)).fold(f64::MIN, f64::max);
            assert!((-1e-6..1e-3).contains(&(fit.loglik - 0.5 * z * z - best)), "{}: {best}", family.id);
        }
    }
}
