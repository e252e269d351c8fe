use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::formula::Expr;
use crate::i18n::Lang;
use crate::numeric;

fn typed(text: &str) -> Expr {
    Typed::parse(text, 0).unwrap().formula
}

fn product(text: &str) -> Product {
    Product::of(&typed(text)).unwrap()
}

fn shown(formula: &Expr) -> String {
    formula.math(&(), Lang::En).to_string()
}

fn agree(found: f64, expected: f64) -> bool {
    (found - expected).abs() <= 1e-7 * expected.abs() + 1e-9
}

#[test]
fn reads_what_students_type() {
    for (text, strict) in [
        ("3e^(-kt)", "3*exp(-k*t)"),
        ("3E^-2kt - e^-kt", "3*exp(-(2*k*t)) - exp(-(k*t))"),
        ("k^2t e^{−kt};", "k^2*t*exp(-k*t)"),
        ("k²te^-kt(1+kt)", "k^2*t*exp(-(k*t))*(1+k*t)"),
        ("0,2ехр[-3·10⁻³т]", "0.2*exp(-3*10^(-3)*t)"),
        ("1/2 lambda t**2 + 2e-3t", "1/2*k*t^2 + 0.002*t"),
        ("√t ln2 - ½λ", "sqrt(t)*ln(2) - 1/2*k"),
    ] {
        assert_eq!(shown(&typed(text)), shown(&Expr::parse(strict).unwrap()), "{text}");
    }
}

#[test]
fn points_at_the_character_at_fault() {
    for (text, column) in [("3e-kt", 3), ("2x", 2), ("kλ", 2), ("(1-t", 5), ("1-t)", 4), ("k2", 2), ("1,2,3", 1)] {
        assert_eq!(Typed::parse(text, 0).unwrap_err().column, column, "{text}");
    }
    for deep in ["(", "-", "e^", "ln", "t^"] {
        assert!(Typed::parse(&deep.repeat(20_000), 0).is_err());
    }
}

/// The answers of the worked example in the SUSU guide, with the square that its failure rate lacks.
#[test]
fn derives_the_guides_example() {
    let survival = product("3e^-kt - 3e^-2kt + e^-3kt");
    let density = survival.derivative().unwrap().scaled(-1.0);
    assert_eq!(shown(&density.formula()), shown(&typed("3k e^-kt (1 - e^-kt)^2")));
    let hazard = density.over(&survival).unwrap();
    assert_eq!(shown(&hazard.formula()), shown(&typed("3k(1 - e^-kt)^2 / (3 - 3e^-kt + e^-2kt)")));
    let parts = survival.integral_to_infinity().unwrap();
    assert_eq!(shown(&signed_sum(&parts)), shown(&typed("3/k - 3/(2k) + 1/(3k)")));
    assert_eq!(shown(&parts.iter().fold(Sum::default(), |sum, part| sum.plus(part)).formula()), "11 / (6·k)");
}

#[test]
fn rates_integrate_to_polynomials_and_logarithms() {
    for (rate, integral) in [
        ("k^2t/(1+kt)", "kt - ln(1+kt)"),
        ("k(e^-kt - 1)/(1/2 e^-kt - 1)", "kt - ln(2 - e^-kt)"),
        ("k + 2k^2t", "kt + k^2t^2"),
        ("k^3t^2/(2 + 2kt + k^2t^2)", "kt - ln(1 + kt + k^2t^2/2)"),
        ("k/(1 + 3kt + 2k^2t^2)", "-ln(1+kt) + ln(1+2kt)"),
    ] {
        assert_eq!(shown(&RateIntegral::of(&product(rate)).unwrap().formula()), shown(&typed(integral)), "{rate}");
    }
}

#[test]
fn says_why_there_is_no_closed_form() {
    let outside = |text: &str| Product::of(&typed(text)).unwrap_err();
    assert_eq!(outside("1 - normal_cdf(kt - 3)"), Outside::Function("normal_cdf"));
    assert_eq!(outside("exp(1 - e^kt)"), Outside::Shape);
    assert_eq!(outside("sqrt((1 - kt)^2)"), Outside::Shape);
    assert_eq!(outside("1 - (1 - e^-kt)^60"), Outside::Size);
    assert_eq!(RateIntegral::of(&product("k/(1 + k^2t^2)")).unwrap_err(), Outside::Integral);
}

/// Sums of c·(kt)ⁿ·e^(−mkt), with `coefficients` in tenths.
fn sums(coefficients: std::ops::Range<i32>) -> impl Strategy<Value = String> {
    let term = (coefficients, 0..4, 1..9).prop_map(|(c, n, m)| format!("({c}/10)(kt)^{n} e^(-{m}kt/2)"));
    prop::collection::vec(term, 1..5).prop_map(|terms| terms.join(" + "))
}

fn config() -> ProptestConfig {
    ProptestConfig { cases: 128, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..ProptestConfig::default() }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn derivatives_agree_with_differences(over in sums(-30..30), under in sums(1..30), power in -4..3, k in 0.2..2.0, t in 0.1..3.0) {
        let formula = typed(&format!("({over})(1 + {under})^({power}/2)"));
        let at = |t: f64| slope(&formula, k, t).value;
        let difference = (8.0 * (at(t + 1e-4) - at(t - 1e-4)) - at(t + 2e-4) + at(t - 2e-4)) / 12e-4;
        prop_assert!(agree(slope(&formula, k, t).slope, difference));
        match Product::of(&formula).and_then(|product| product.derivative()) {
            Ok(derivative) => prop_assert!(agree(slope(&derivative.formula(), k, t).value, difference)),
            Err(outside) => prop_assert_eq!(outside, Outside::Size),
        }
    }

    #[test]
    fn integrals_agree_with_quadrature(text in sums(-30..30), k in 0.2..2.0, t in 0.1..6.0) {
        let formula = typed(&text);
        let at = |t: f64| slope(&formula, k, t).value;
        let product = Product::of(&formula).unwrap();
        let integral = product.expanded().unwrap().integral().unwrap();
        prop_assert!(agree(slope(&integral.factored().formula(), k, t).value, numeric::integral(at, 0.0, t, &[]).unwrap()));
        let whole = signed_sum(&product.integral_to_infinity().unwrap());
        prop_assert!(agree(slope(&whole, k, t).value, numeric::integral(at, 0.0, 150.0 / k, &[]).unwrap()));
    }

    #[test]
    fn survival_agrees_with_quadrature_of_the_rate(
        (constant, growth, first, second) in (0..4, 0..3, -3..4, -3..4),
        (a, b, m) in (1..6, 2..6, 1..4),
        k in 0.2..2.0,
        t in 0.1..2.0,
    ) {
        let fractions = format!("({first})k/(1 + {a}kt) + ({second})k e^-{m}kt/({b} - e^-{m}kt)");
        let rate = typed(&format!("{constant}k + {growth}k^2t + {fractions}"));
        let area = numeric::integral(|t| slope(&rate, k, t).value, 0.0, t, &[]).unwrap();
        let integral = RateIntegral::of(&Product::of(&rate).unwrap()).unwrap();
        prop_assert!(agree(slope(&integral.integrand(), k, t).value, slope(&rate, k, t).value));
        prop_assert!(agree(slope(&integral.formula(), k, t).value, area));
        prop_assert!(agree(slope(&integral.survival().unwrap().formula(), k, t).value, (-area).exp()));
    }

    #[test]
    fn a_printed_formula_reads_back_as_itself(over in sums(-30..30), under in sums(1..30), k in 0.2..2.0, t in 0.1..3.0) {
        let formula = product(&format!("({over})/({under})")).formula();
        let read = typed(&formula.math(&(), Lang::Ru).to_string());
        prop_assert!(agree(slope(&read, k, t).value, slope(&formula, k, t).value));
    }

    #[test]
    fn any_text_is_read_or_refused(text in "[-+*/^()ekt0-3,; λ²]{0,24}") {
        if let Ok(Ok(product)) = Typed::parse(&text, 0).map(|typed| Product::of(&typed.formula)) {
            let rate = RateIntegral::of(&product).and_then(|integral| integral.survival());
            for derived in [product.derivative(), product.complement(), rate].into_iter().flatten() {
                prop_assert!(!shown(&derived.formula()).is_empty());
            }
        }
    }
}
