//! The choice of the law by the coefficient of variation and by agreement, and the test of that choice.

mod candidate;
mod rule;
mod stricter;

pub use candidate::{Family, fit};

use super::series::{self, Series};
use super::{LifeData, Method};
use crate::i18n::{Arg, Msg, msg};
use crate::input::Range;
use crate::log::{Fact, Role};
use crate::steps::{Context, Def, Halt};
use Family::{Exponential, Weibull};
use candidate::Candidate;

/// What the law step shares.
#[derive(Clone, Copy, Debug)]
pub struct Chosen(pub Family);

pub fn run(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    let series = cx.need::<Series>()?;
    let rules: Vec<_> = Method::IDS.into_iter().filter(|(method, _)| *method != Method::Likelihood).collect();
    let rule = cx.choice(&Def::field("rule", msg!("law-rule")).advanced(), "law-rule", &rules, data.method);
    let tails = cx.flag(&Def::field("tails", msg!("law-tails")).advanced(), true);
    let alpha = cx.number_or(&Def::new("alpha", "α", msg!("law-alpha")).advanced(), Range::open(0.0, 0.5), 0.05);
    let (rule, tails, _) = (rule?, tails?, alpha?);

    let formula =
        if series.shift == 0.0 { "series.sd / series.mean" } else { "series.sd / (series.mean - series.shift)" };
    let variation = cx.line(&Def::new("variation", "V", msg!("law-variation")), formula)?;
    let candidates = Candidate::all(cx, &series, data, tails)?;
    let bands = rule::Band::all(rule);
    let Some(band) = bands.iter().find(|band| band.reaches(variation)) else { return Err(Halt) };
    let (pointed, band) = (band.laws, band.in_words());
    let best = candidates
        .iter()
        .filter(|candidate| pointed.contains(&candidate.family))
        .min_by(|a, b| a.chi2.total_cmp(&b.chi2));
    let recommended = best.map_or(Weibull, |best| best.family);
    let family = cx.choice(&Def::field("chosen", msg!("law-chosen")), "law-choice", &Family::IDS, recommended)?;
    cx.fact("chosen", Fact::Word(family.id().to_owned()));
    rule::decision(cx, &bands);
    match pointed {
        [first, second] => cx.text(msg!(
            "law-compare",
            band = band,
            first = first.name(),
            second = second.name(),
            law = recommended.name()
        )),
        _ => cx.text(msg!("law-pointed", band = band, law = recommended.name())),
    }
    if family != recommended {
        cx.text(msg!("law-overruled", law = family.name()));
    }

    cx.heading(msg!("law-pearson"));
    cx.text(if tails { msg!("law-expected-how") } else { msg!("law-expected-how-no-tails") });
    let is_shown = |other: Family| other != Exponential || rule != Method::Coursework || family == Exponential;
    let shown: Vec<&Candidate> = candidates.iter().filter(|candidate| is_shown(candidate.family)).collect();
    cx.show_item(&family.key("expected"), 1);
    let columns: Vec<String> = shown.iter().map(|candidate| candidate.family.key("expected")).collect();
    let names: Vec<&str> = ["series.counts"].into_iter().chain(columns.iter().map(String::as_str)).collect();
    cx.table(&msg!("law-table"), series::intervals(cx, &series, data), &names);
    for candidate in &shown {
        cx.show(&candidate.family.key("chi2"));
    }

    let Some(chosen) = candidates.iter().find(|candidate| candidate.family == family) else { return Err(Halt) };
    let outcome = judge(cx, &series, chosen, &shown)?;
    cx.with_role(Role::Aside, |cx| stricter::write(cx, &series, chosen))?;
    if rule == Method::Practicum && pointed.contains(&Exponential) {
        cx.note(msg!("law-band-of-one"));
    }
    cx.headlines(&["variation", &family.key("chi2")]);
    cx.conclude(msg!("law-conclusion", variation = variation, law = family.name(), outcome = &outcome));
    cx.question("law-why-variation", |_, text| text.with("variation", variation).with("law", recommended.name()));
    cx.question("law-why-test", |_, text| text.with("outcome", &outcome));
    cx.question("law-why-freedom", |_, text| {
        text.with("intervals", series.counts.len()).with("parameters", family.parameters())
    });
    cx.share(Chosen(family));
    Ok(())
}

/// Writes Pearson's test of the chosen law, and gives its outcome as a sentence.
fn judge(cx: &mut Context<'_, '_>, series: &Series, chosen: &Candidate, others: &[&Candidate]) -> Result<Msg, Halt> {
    use crate::log::Origin::Given;
    cx.define(&Def::new("intervals", "n", msg!("series-intervals")).internal(), series.counts.len() as f64, Given);
    cx.define(&Def::new("estimated", "r", msg!("law-estimated")).internal(), chosen.family.parameters() as f64, Given);
    let freedom = cx.line(&Def::new("df", "ν", msg!("law-freedom")), "intervals - 1 - estimated")?;
    if freedom < 1.0 {
        cx.warn(msg!("law-no-freedom"));
        return Ok(msg!("law-untested"));
    }
    let label = msg!("law-critical", alpha = cx.amount("alpha"));
    let critical =
        cx.line(&Def::new("critical", msg!("law-critical-symbol"), label), "chi2_quantile(1 - alpha, df)")?;
    let passed = chosen.chi2 <= critical;
    let key = match (passed, chosen.chi2.is_finite()) {
        (true, _) => "law-passes",
        (false, true) => "law-fails",
        (false, false) => "law-impossible",
    };
    let outcome = msg!(key, chi2 = chosen.chi2, critical = critical, alpha = cx.amount("alpha"));
    cx.verdict(passed, outcome.clone());
    // A law with fewer parameters has a higher critical value, so one below this value passes its own test too.
    let passing =
        |other: &&&Candidate| other.chi2 <= critical && other.family.parameters() <= chosen.family.parameters();
    let better: Vec<Msg> = others.iter().filter(passing).map(|other| other.family.name()).collect();
    match (passed, better.is_empty()) {
        (true, _) => {}
        (false, true) => cx.text(msg!("law-kept-anyway")),
        (false, false) => cx.advise(msg!("law-another-passes", laws = Arg::list(better))),
    }
    Ok(outcome)
}
