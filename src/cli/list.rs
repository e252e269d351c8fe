//! `list`: the workbooks and the saved works, or the inputs of one workbook.

use super::{Outcome, Session};
use crate::i18n::{Arg, Lang, Msg, Rich, msg};
use crate::log::{Field, FieldKind};
use crate::steps::Inputs;
use crate::store::Listed;
use crate::workbook::Head;

pub fn everything(session: &Session) -> Outcome {
    let lang = session.console.lang;
    let workbooks: Vec<_> = session.store.library().list().iter().map(|head| workbook_row(head, lang)).collect();
    let works: Vec<_> = session.store.list().iter().map(|work| work_row(work, lang)).collect();
    let mut page = session.console.page();
    page.heading(&msg!("cli-workbooks"));
    page.terms(&workbooks);
    page.heading(&msg!("cli-works"));
    page.terms(&works);
    let folder = session.store.works().display().to_string();
    if works.is_empty() {
        page.paragraph(2, &msg!("cli-no-works"));
    } else {
        page.gap();
        page.paragraph(0, &msg!("cli-works-folder", folder = folder));
    }
    Ok(session.console.print(&page.text)?)
}

fn workbook_row(head: &Head, lang: Lang) -> (String, String) {
    let name = |number: fn(&u32) -> u32| {
        head.variants.iter().map(|count| number(count).to_string()).collect::<Vec<_>>().join(".")
    };
    let text = match head.variants.as_slice() {
        [] => Msg::from(&head.title),
        _ => msg!("cli-with-variants", title = &head.title, first = name(|_| 1), last = name(|count| *count)),
    };
    (head.id.clone(), text.text(lang))
}

fn work_row(work: &Listed, lang: Lang) -> (String, String) {
    let local =
        jiff::Timestamp::try_from(work.modified).map(|time| time.to_zoned_datetime(jiff::tz::TimeZone::system()));
    let saved = local.map(|time| time.strftime("%Y-%m-%d %H:%M").to_string()).unwrap_or_default();
    let text = match &work.summary {
        Ok(summary) => {
            let variant = summary.variant.as_ref().map(|variant| msg!("cli-variant", variant = variant));
            let what = Arg::list([Some(Msg::from(&summary.title)), variant].into_iter().flatten());
            msg!("cli-work", what = what, walked = summary.walked, steps = summary.steps, saved = saved)
        }
        Err(problem) => msg!("cli-work-unreadable", cause = &problem.message),
    };
    (work.name.clone(), text.text(lang))
}

/// The inputs that `--set` can give, as the steps ask for them with the figures of a variant.
pub fn inputs(workbook: &str, variant: Option<&str>, session: &Session) -> Outcome {
    let (definition, lang) = (session.store.library().load(workbook)?.definition, session.console.lang);
    let first = vec!["1"; definition.variants.len()].join(".");
    let variant = definition.variant(variant.or(Some(&first)))?;
    let log = definition.run(variant.as_deref(), &Inputs::new(), lang);
    let mut page = session.console.page();
    page.paragraph(
        0,
        &Msg::value(Rich::join([log.title.clone(), Msg::from(&definition.description).rich(lang)], ". ")),
    );
    for section in &log.sections {
        page.heading(&msg!("field-says", field = &section.id, text = &section.title));
        page.terms(&section.fields.iter().map(|field| (field.key.clone(), meaning(field))).collect::<Vec<_>>());
    }
    if log.sections.iter().any(|section| section.gaps().next().is_some()) {
        page.gap();
        page.paragraph(0, &msg!("cli-more-inputs"));
    }
    Ok(session.console.print(&page.text)?)
}

fn meaning(field: &Field) -> String {
    let label = Rich::join([field.label.clone(), field.unit.clone()], ", ");
    match &field.kind {
        FieldKind::Choice { choices, .. } => {
            format!("{label}: {}", choices.iter().map(|choice| choice.id.as_str()).collect::<Vec<_>>().join(" | "))
        }
        _ => label.to_string(),
    }
}
