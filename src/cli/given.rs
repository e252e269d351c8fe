//! A work from the command line: the workbook, the variant, `--set` and `--data`.

use super::args::Given;
use super::{Session, data};
use crate::i18n::{Arg, Msg, Problem, msg};
use crate::log::{Log, Section, Status};
use crate::workbook::{Definition, TitlePage, Work, Workbook};
use crate::yaml::nearest;

/// `--set title.student=…` fills the title page, unless the workbook has a step of this name.
const TITLE: &str = "title";

impl Given {
    pub fn start(&self, title_page: TitlePage, session: &Session) -> Result<(Workbook, Work, data::Remarks), Problem> {
        let workbook = session.store.library().load(&self.workbook)?;
        let variant = workbook.definition.variant(self.variant.as_deref()).map_err(|problem| match &problem.hint {
            Some(range) if self.variant.is_none() => problem.clone().hint(msg!("cli-give-variant", range = &**range)),
            _ => problem,
        })?;
        let mut work = Work { title_page, ..workbook.start(String::new(), variant) };
        self.apply_settings(&workbook.definition, &mut work)?;
        let mut remarks = data::Remarks::default();
        if let Some(path) = &self.data {
            // The settings decide which step asks for a sample, and they also prevail over the file.
            remarks = data::read(path, &self.answers, &workbook.definition, &mut work, session.console)?;
            self.apply_settings(&workbook.definition, &mut work)?;
        }
        Ok((workbook, work, remarks))
    }

    fn apply_settings(&self, definition: &Definition, work: &mut Work) -> Result<(), Problem> {
        for (key, value) in &self.set {
            match title_line(key, definition) {
                Some(line) => value.clone_into(title_slot(&mut work.title_page, line)?),
                None => drop(work.inputs.insert(key.clone(), value.as_str().into())),
            }
        }
        Ok(())
    }

    /// Refuses a `--set` that had no effect on `log`, since a slip in a name must not pass for a result.
    pub fn check_used(&self, definition: &Definition, log: &Log, session: &Session) -> Result<(), Problem> {
        let fields = || log.sections.iter().flat_map(|section| &section.fields);
        let keys = self.set.iter().map(|(key, _)| key).filter(|key| title_line(key, definition).is_none());
        for key in keys.filter(|key| fields().all(|field| field.key != **key)) {
            let section = key.split_once('.').and_then(|(step, _)| log.section(step));
            if section.is_some_and(|section| may_ask_later(section, key)) {
                session.console.tell(&msg!("cli-set-unused", key = key));
                continue;
            }
            let near = section.and_then(|section| nearest_input(key, section)).or_else(|| {
                let whole = nearest(key, fields().map(|field| field.key.as_str())).filter(|_| section.is_none());
                whole.or_else(|| fields().map(|field| field.key.as_str()).find(|known| input(known) == input(key)))
            });
            let hint = near.map_or_else(|| known(section, log), |near| msg!("yaml-did-you-mean", name = near));
            return Err(Problem::from(msg!("cli-set-unknown", key = key)).hint(hint));
        }
        Ok(())
    }
}

/// A key without its step.
fn input(key: &str) -> &str {
    key.split_once('.').map_or(key, |(_, input)| input)
}

fn nearest_input<'a>(key: &str, section: &'a Section) -> Option<&'a str> {
    let keys = || section.fields.iter().map(|field| field.key.as_str());
    let near = nearest(input(key), keys().map(input))?;
    keys().find(|known| input(known) == near)
}

/// A step that stopped early has not asked for all its inputs. But a slip in the name of an empty one is what stopped it.
fn may_ask_later(section: &Section, key: &str) -> bool {
    let is_empty = |near| section.fields.iter().any(|field| field.key == near && field.text.is_empty());
    section.status != Status::Done && !nearest_input(key, section).is_some_and(is_empty)
}

fn known(section: Option<&Section>, log: &Log) -> Msg {
    match section {
        Some(section) if section.fields.is_empty() => msg!("cli-step-without-inputs", step = &section.id),
        Some(section) => msg!("cli-step-inputs", known = Arg::list(section.fields.iter().map(|field| &field.key))),
        None => steps(log),
    }
}

pub fn steps(log: &Log) -> Msg {
    msg!("cli-steps", known = Arg::list(log.sections.iter().map(|section| &section.id)))
}

fn title_line<'a>(key: &'a str, definition: &Definition) -> Option<&'a str> {
    let line = key.strip_prefix(TITLE)?.strip_prefix('.')?;
    definition.steps.iter().all(|step| step.id != TITLE).then_some(line)
}

fn title_slot<'a>(page: &'a mut TitlePage, line: &str) -> Result<&'a mut String, Problem> {
    let TitlePage { university, department, student, group, teacher, city, year } = page;
    let slots = [
        ("university", university),
        ("department", department),
        ("student", student),
        ("group", group),
        ("teacher", teacher),
        ("city", city),
        ("year", year),
    ];
    let known = Arg::list(slots.iter().map(|(name, _)| format!("{TITLE}.{name}")));
    let slot = slots.into_iter().find_map(|(name, slot)| (name == line).then_some(slot));
    slot.ok_or_else(|| {
        Problem::from(msg!("cli-set-unknown", key = format!("{TITLE}.{line}"))).hint(msg!("yaml-known", known = known))
    })
}
