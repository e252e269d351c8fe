use super::*;
use crate::numeric::integral;

/// Each family at a narrow and a wide spread, and then laws that no guess gives.
fn laws() -> Vec<Law> {
    let samples = [
        Moments { mean: 500.0, sd: 20.0, log_mean: 6.2, log_sd: 0.04 },
        Moments { mean: 9e6, sd: 1e6, log_mean: 15.0, log_sd: 0.8 },
    ];
    let guessed = FAMILIES.iter().flat_map(|family| samples.each_ref().map(family.guess));
    let others: [Law; 4] = [
        Exponential { rate: 0.002, shift: 30.0 }.into(),
        Weibull { shape: 2.5, scale: 900.0, shift: 100.0 }.into(),
        Weibull::new(0.3, 1e-4).into(),
        Gamma { shape: 0.2, scale: 1e9 }.into(),
    ];
    guessed.chain(others).collect()
}

#[test]
fn density_distribution_quantile_and_mean_agree_for_every_law() {
    for law in laws() {
        let (early, late) = (law.quantile(0.1), law.quantile(0.9));
        assert!((law.cdf(early) - 0.1).abs() < 1e-9, "{law:?}");
        assert!((integral(|time| law.density(time), early, late, &[]).unwrap() - 0.8).abs() < 1e-8, "{law:?}");
        assert!((law.hazard(late) * 0.1 / law.density(late) - 1.0).abs() < 1e-8, "{law:?}");
        assert!((law.area_beyond(0.0).unwrap() / law.mean() - 1.0).abs() < 1e-8, "{law:?}");
        assert!((law.ln_between(early, late) - 0.8_f64.ln()).abs() < 1e-9, "{law:?}");
        assert!((law.ln_density(late) - law.ln_survival(late) - law.hazard(late).ln()).abs() < 1e-8, "{law:?}");
        assert!((law.through(late, 0.3).0.cdf(late) - 0.3).abs() < 1e-9, "{law:?}");
        assert!((law.state(early, late - early).p - 0.1).abs() < 1e-9, "{law:?}");
    }
}

#[test]
fn a_law_is_the_straight_line_on_its_paper() {
    for law in laws().into_iter().filter(|law| law.shift() == 0.0) {
        let Some(paper) = law.family().paper else { continue };
        let place = |failed: f64| if paper.is_logarithmic { law.quantile(failed).ln() } else { law.quantile(failed) };
        let slope = ((paper.height)(0.9) - (paper.height)(0.2)) / (place(0.9) - place(0.2));
        let read = (paper.law)((paper.height)(0.2) - slope * place(0.2), slope);
        for parameter in law.family().parameters {
            assert!((read.parameter(parameter.name) / law.parameter(parameter.name) - 1.0).abs() < 1e-9, "{law:?}");
        }
    }
}

#[test]
fn a_gamma_law_starts_as_its_shape_says() {
    let at_zero = [0.5, 1.0, 2.0].map(|shape| Gamma { shape, scale: 4.0 }.hazard(0.0));
    assert_eq!(at_zero, [f64::INFINITY, 0.25, 0.0]);
}
