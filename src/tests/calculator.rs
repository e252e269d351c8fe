//! A pocket calculator for mathematics as it is printed in English. It shares no code with the printer or the parser,
//! and borrows only the special functions.

use crate::formula::{Expr, Function};
use crate::i18n::Lang;

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉";

/// The value of `printed`, or the rest of it from where it could not be read.
pub fn calculate(printed: &str) -> Result<f64, String> {
    let text = printed.replace(' ', "");
    let mut rest = text.as_str();
    sum(&mut rest).filter(|_| rest.is_empty()).ok_or_else(|| rest.to_owned())
}

fn eat(rest: &mut &str, sign: &str) -> bool {
    rest.strip_prefix(sign).map(|after| *rest = after).is_some()
}

fn take<'a>(rest: &mut &'a str, wanted: impl Fn(char) -> bool) -> &'a str {
    let (taken, after) = rest.split_at(rest.find(|next| !wanted(next)).unwrap_or(rest.len()));
    *rest = after;
    taken
}

/// A whole number in raised or lowered `digits`.
fn small(rest: &mut &str, digits: &str) -> Option<f64> {
    let plain = |sign: char| "0123456789-".chars().nth(digits.chars().position(|known| known == sign)?);
    take(rest, |next| digits.contains(next)).chars().map(plain).collect::<Option<String>>()?.parse().ok()
}

fn sum(rest: &mut &str) -> Option<f64> {
    let mut total = if eat(rest, "−") { -product(rest)? } else { product(rest)? };
    loop {
        match () {
            () if eat(rest, "+") => total += product(rest)?,
            () if eat(rest, "−") => total -= product(rest)?,
            () => return Some(total),
        }
    }
}

fn product(rest: &mut &str) -> Option<f64> {
    let mut total = power(rest)?;
    loop {
        match () {
            () if eat(rest, "·") => total *= power(rest)?,
            () if eat(rest, "/") => total /= power(rest)?,
            () => return Some(total),
        }
    }
}

fn power(rest: &mut &str) -> Option<f64> {
    let base = atom(rest)?;
    if let Some(exponent) = small(rest, RAISED) {
        return Some(base.powf(exponent));
    }
    Some(match () {
        () if eat(rest, "^") => base.powf(atom(rest)?),
        () if eat(rest, "!") => (1..=base as u32).map(f64::from).product(),
        () => base,
    })
}

fn atom(rest: &mut &str) -> Option<f64> {
    type Fence = (&'static str, &'static str, fn(f64) -> f64);
    let fences: [Fence; 4] = [
        ("(", ")", |x| x),
        ("|", "|", f64::abs),
        ("⌈", "⌉", |x| (x - 1e-12).ceil()),
        ("⌊", "⌋", |x| (x + 1e-12).floor()),
    ];
    if let Some((_, close, apply)) = fences.into_iter().find(|(open, ..)| eat(rest, open)) {
        return sum(rest).filter(|_| eat(rest, close)).map(apply);
    }
    if eat(rest, "C") {
        let (all, taken) = (small(rest, LOWERED)?, small(rest, RAISED)?);
        return Some((0..taken as u32).map(f64::from).map(|before| (all - before) / (before + 1.0)).product());
    }
    if eat(rest, "√") {
        return atom(rest).map(f64::sqrt);
    }
    if let Ok(number) = take(rest, |next| next.is_ascii_digit() || next == '.').parse() {
        return Some(number);
    }
    call(rest).or_else(|| {
        [("e", std::f64::consts::E), ("π", std::f64::consts::PI)]
            .into_iter()
            .find(|(name, _)| eat(rest, name))
            .map(|(_, value)| value)
    })
}

fn call(rest: &mut &str) -> Option<f64> {
    let (name, mut after) = rest.split_once('(')?;
    let is_named = |function: &&'static Function| {
        let printed = Expr::Call(function, vec![Expr::Number(1.0); function.arity]).math(&(), Lang::En).to_string();
        printed.split_once('(').map_or(function.name, |(printed, _)| printed) == name
    };
    let named: Vec<&'static Function> = Function::all().iter().filter(is_named).collect();
    named.first()?;
    let mut args = vec![sum(&mut after)?];
    while eat(&mut after, ";") {
        args.push(sum(&mut after)?);
    }
    *rest = after.strip_prefix(')')?;
    match name {
        "max" => args.into_iter().reduce(f64::max),
        "min" => args.into_iter().reduce(f64::min),
        _ => named.into_iter().find(|function| function.arity == args.len())?.apply(&args).ok(),
    }
}
