//! The step `groups`: a law for each group, and the tests of whether the groups differ.

use super::cached;
use super::parts::{self, Part};
use crate::i18n::{Precision, Rich, msg};
use crate::input::Range;
use crate::log::Origin;
use crate::reliability::laws::Family;
use crate::reliability::likelihood::{Record, Sample, fit_one, logrank};
use crate::reliability::special::incomplete_gamma;
use crate::steps::life::{LifeData, SAMPLE};
use crate::steps::{Context, Def, Halt, Input, Kind};

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "groups",
    needs: &[SAMPLE.needed()],
    gives: None,
    inputs: &[
        Input::choice("law", "law-chosen", parts::laws).labels("law-short"),
        Input::number("alpha", "law-alpha", Range::open(0.0, 0.5)).symbol("α").or(0.05).advanced(),
    ],
    results: &[
        "names", "failed", "shape", "scale", "rate", "mean", "sd", "mu", "sigma", "loglik", "observed", "expected",
        "variance", "logrank", "df", "p_value", "common_loglik", "ratio", "ratio_p_value",
    ],
};

pub fn run(cx: &mut Context<'_, '_>) -> Result<(), Halt> {
    let data = cx.received(&SAMPLE);
    if !parts::applies(cx, data.as_ref().map(|data| &data.records.groups), msg!("groups-lacking"))? {
        return Ok(());
    }
    let data = cx.need(&SAMPLE)?;
    let (family, alpha) = (parts::family(cx), cx.number(&cx.input("alpha")));
    let (family, alpha) = (family?, alpha?);
    cx.text(msg!("groups-how"));
    let strays: f64 = members(&data, |group| group.is_none()).map(|record| record.count).sum();
    if strays > 0.0 {
        cx.warn(msg!("parts-unlabelled", count = strays as usize));
    }
    let sample_of = |own: usize| Sample::of(members(&data, |group| group == Some(own)));
    let Some(parts) = parts::fit(cx, (&data, &data.records.groups), family, sample_of)? else { return Ok(()) };
    parts::show(cx, &data, family, &parts, &msg!("records-group"));
    let by_ranks = by_ranks(cx, &data, &parts)?;
    let by_laws = by_laws(cx, &data, family, &parts)?;
    let (test, name) = match (by_ranks, by_laws) {
        (true, _) => (msg!("groups-by-ranks"), "p_value"),
        (false, true) => (msg!("groups-by-laws"), "ratio_p_value"),
        (false, false) => {
            cx.conclude(msg!("groups-untested"));
            return Ok(());
        }
    };
    let differ = cx.value(name).is_some_and(|p| p < alpha);
    let conclusion = if differ { "groups-differ" } else { "groups-alike" };
    cx.conclude(msg!(conclusion, test = test, p = cx.amount(name), alpha = cx.amount("alpha")));
    cx.headlines(&[name]);
    cx.question("groups-why-p", |cx, text| text.with("p", cx.amount(name)));
    Ok(())
}

fn members(data: &LifeData, wanted: impl Fn(Option<usize>) -> bool) -> impl Iterator<Item = Record> {
    let rows = data.records.rows.iter().enumerate();
    rows.filter(move |(row, _)| wanted(data.records.groups.position(*row))).map(|(_, record)| *record)
}

/// Defines and shows `name`, the probability that χ² with `freedom` degrees of freedom exceeds `statistic`.
pub fn p_value(cx: &mut Context<'_, '_>, name: &str, statistic: f64, freedom: f64) -> f64 {
    let p = incomplete_gamma(0.5 * freedom, 0.5 * statistic).1;
    let def = Def::new(name, "p", msg!("groups-p-value", freedom = freedom as usize));
    cx.define(&def.precision(Precision::Significant(3)), p, Origin::Found);
    cx.show(name);
    p
}

/// The log-rank test. Gives whether the data allow it.
fn by_ranks(cx: &mut Context<'_, '_>, data: &LifeData, parts: &[Part]) -> Result<bool, Halt> {
    let samples: Vec<&Sample> = parts.iter().map(|part| &part.sample).collect();
    let test = cached(cx, &cx.key("logrank"), data, (), || Ok(logrank(&samples)))?;
    let Some(test) = &*test else {
        cx.text(msg!("groups-no-logrank"));
        return Ok(false);
    };
    cx.heading(msg!("groups-logrank-heading"));
    cx.text(msg!("groups-logrank-how"));
    let observed: Vec<f64> = samples.iter().map(|sample| sample.failed()).collect();
    cx.define(&Def::new("observed", "O_i", msg!("data-count")), observed, Origin::Given);
    cx.define(&Def::new("expected", "E_i", msg!("groups-expected")), test.expected.clone(), Origin::Found);
    let names = parts.iter().map(|part| Rich::plain(&part.name)).collect();
    cx.table(&msg!("groups-logrank-table"), Some((cx.rich(&msg!("records-group")), names)), &["observed", "expected"]);
    if parts.len() == 2 {
        cx.define(&Def::new("variance", "V", msg!("groups-variance")), test.variance, Origin::Found);
        cx.show("variance");
    }
    let formula = cx.formula("(observed[1] - expected[1])^2 / variance");
    cx.settle(&Def::new("logrank", "χ^2", msg!("groups-logrank")), formula, test.chi2);
    cx.show("logrank");
    cx.define(&Def::new("df", "ν", msg!("groups-freedom")), test.freedom, Origin::Given);
    p_value(cx, "p_value", test.chi2, test.freedom);
    Ok(true)
}

/// The likelihood-ratio test of one law for all against a law for each. Gives whether the data allow it.
fn by_laws(cx: &mut Context<'_, '_>, data: &LifeData, family: &'static Family, parts: &[Part]) -> Result<bool, Halt> {
    let common = cached(cx, &cx.key("common"), data, family.id, || {
        let fit = fit_one(family, &Sample::of(members(data, |group| group.is_some())), cx.progress());
        cx.progress().check().map(|()| fit)
    })?;
    let (Ok(common), true) = (&*common, parts.iter().all(|part| part.fit.is_ok())) else { return Ok(false) };
    cx.heading(msg!("groups-ratio-heading"));
    let def = Def::new("common_loglik", "ln L_0", msg!("groups-common")).precision(Precision::Decimals(2));
    cx.define(&def, common.loglik, Origin::Found);
    cx.show("common_loglik");
    let ratio = cx.line(&Def::new("ratio", "Λ", msg!("ratio-statistic")), "2 * (sum(loglik) - common_loglik)")?;
    p_value(cx, "ratio_p_value", ratio, (family.parameters.len() * (parts.len() - 1)) as f64);
    Ok(true)
}
