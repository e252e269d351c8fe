//! The data step's form, and the reading of what stands in it.

use std::sync::Arc;

use crate::formula::MAX_ITEMS;
use crate::i18n::{Msg, Problem, Rich, msg};
use crate::input::{self, Grouped, Reading, Unread};
use crate::log::FieldKind;
use crate::steps::life::Method;
use crate::steps::{Context, Def, Halt};

/// The most values of a sample that a log lists.
const MAX_LISTED: usize = 200;

pub struct Entered {
    pub sample: Arc<Sample>,
    pub edges: Option<Vec<f64>>,
    pub counts: Option<Vec<f64>>,
    pub method: Method,
    pub unit: Msg,
}

/// What the two sample fields hold.
#[derive(Default)]
pub struct Sample {
    pub failures: Lives,
    pub suspensions: Lives,
    /// A grouped table that was pasted in place of the failures.
    grouped: Option<Grouped>,
    /// What the reader left out, by field.
    remarks: Vec<(&'static str, Vec<Msg>)>,
}

#[derive(Default)]
pub struct Lives {
    /// As entered, and no more than a sheet's list can hold.
    pub first: Vec<f64>,
    pub sorted: Arc<Vec<f64>>,
}

impl Lives {
    fn new(mut values: Vec<f64>) -> Self {
        let first = values.iter().take(MAX_ITEMS).copied().collect();
        values.sort_unstable_by(f64::total_cmp);
        Self { first, sorted: Arc::new(values) }
    }

    pub fn listed(&self) -> &[f64] {
        &self.first[..self.first.len().min(MAX_LISTED)]
    }
}

pub fn ask(cx: &mut Context<'_, '_>) -> Result<Entered, Halt> {
    // A course that hands out the sample has settled the rest too, so its form stays short.
    let handed_out = cx.spec.defaults.contains_key("failures")
        || cx.spec.variants.iter().any(|table| table.columns.iter().any(|column| column == "failures"));
    let settled = |def: Def| Def { advanced: handed_out, ..def };
    let unit = unit(cx.peek("unit").as_deref());
    let failures = cx.ask(&cx.input("failures").unit(&unit), FieldKind::Sample);
    let suspensions = cx.ask(&settled(cx.input("suspensions")).unit(&unit), FieldKind::Sample);
    let sample = read_sample(cx, failures.as_deref(), suspensions.as_deref());
    let pasted = sample.as_ref().ok().and_then(|sample| sample.grouped.clone());
    let edges = cx.optional_numbers(&cx.input("edges").unit(&unit));
    let counts = cx.optional_numbers(&settled(cx.input("counts")));
    let usual = if pasted.is_some() || cx.peek("counts").is_some() { Method::Coursework } else { Method::Likelihood };
    let method = cx.choice(&settled(cx.input("method")), &Method::IDS, Method::of_course(cx.spec).unwrap_or(usual));
    cx.ask(&settled(cx.input("unit")), FieldKind::Text);

    let (sample, mut edges, mut counts, method) = (sample?, edges?, counts?, method?);
    if let Some(table) = pasted {
        if counts.is_some() {
            return Err(cx.reject("counts", msg!("data-two-tables")));
        }
        (edges, counts) = (Some(table.edges), Some(table.counts));
    }
    Ok(Entered { sample, edges, counts, method, unit })
}

/// A unit of the catalogue by its id, or else the user's own word.
fn unit(text: Option<&str>) -> Msg {
    let Some(text) = text.map(str::trim) else { return msg!("data-unit-none") };
    let known = Msg::key(format!("unit-{text}"));
    if !["per", "ratio"].contains(&text) && known.exists() { known } else { Msg::value(text) }
}

fn read_sample(
    cx: &mut Context<'_, '_>,
    failures: Option<&str>,
    suspensions: Option<&str>,
) -> Result<Arc<Sample>, Halt> {
    let progress = cx.progress();
    let read = |field: &'static str, text: Option<&str>| match text {
        Some(text) => input::read_field(text, progress).map_err(|unread| (field, unread)),
        None => Ok(Reading::default()),
    };
    let sample = cx.cache().get_or_try(&cx.key("sample"), (failures, suspensions), || {
        joined(read("failures", failures)?, read("suspensions", suspensions)?).map_err(|fault| ("suspensions", fault))
    });
    let sample = sample.map_err(|(field, unread)| match unread {
        // A word among the numbers comes with its own advice.
        Unread::Ambiguous(question) if question.is_about_a_word() => cx.reject(field, question.text),
        Unread::Ambiguous(question) => cx.reject(field, Problem::from(question.text).hint(msg!("data-ambiguous"))),
        Unread::Refused(problem) => cx.reject(field, problem),
        Unread::Cancelled => Halt,
    })?;
    for (name, remarks) in sample.remarks.iter().filter(|(_, remarks)| !remarks.is_empty()) {
        let warning = Rich::join(remarks.iter().map(|remark| cx.rich(remark)), " ");
        if let Some(field) = cx.field(name) {
            field.warning = Some(warning);
        }
    }
    Ok(sample)
}

/// The two fields as one sample. A status column in the first adds to the suspensions of the second.
fn joined(first: Reading, second: Reading) -> Result<Sample, Unread> {
    if second.grouped.is_some() || !(second.failures.is_empty() || second.suspensions.is_empty()) {
        return Err(msg!("data-table-among-suspensions").into());
    }
    let suspensions = [first.suspensions, second.failures, second.suspensions].concat();
    if first.failures.len() + suspensions.len() > input::MAX_VALUES {
        return Err(input::too_many_values().into());
    }
    Ok(Sample {
        failures: Lives::new(first.failures),
        suspensions: Lives::new(suspensions),
        grouped: first.grouped,
        remarks: vec![("failures", first.remarks), ("suspensions", second.remarks)],
    })
}
