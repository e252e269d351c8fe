//! The running of steps. What a step reads through its [`Context`] is in `ask`, and what it writes is in `write`.

use std::any::{Any, TypeId};
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::{Cache, StepSpec, kinds};
use crate::i18n::{Arg, Lang, Localized, Msg, Problem, Rich, msg};
use crate::log::{Block, Entry, Log, Role, Section, Status};
use crate::reliability::{Cancelled, Progress};

/// What the student gave, by `step.name`, as it was written.
pub type Inputs = BTreeMap<String, Arc<str>>;

/// What the workbook and the variant give for an input that the student has not touched.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Preset {
    pub text: Arc<str>,
    /// The source of this figure is damaged, so the student is asked to check it.
    pub doubtful: bool,
}

pub type Presets = BTreeMap<String, Preset>;

/// The step cannot go on. Its section already says why.
#[derive(Clone, Copy, Debug)]
pub struct Halt;

impl From<Cancelled> for Halt {
    fn from(_: Cancelled) -> Self {
        Self
    }
}

/// One pass through a workbook's steps.
pub struct Run<'a> {
    pub log: Log,
    pub(super) inputs: &'a Inputs,
    pub(super) presets: &'a Presets,
    progress: &'a Progress,
    cache: &'a Cache,
    /// What steps hand on to later ones, by type.
    shared: HashMap<TypeId, Arc<dyn Any + Send + Sync>>,
    /// The id of the latest step of each kind.
    pub(super) ids: HashMap<&'static str, String>,
}

impl<'a> Run<'a> {
    pub fn new(log: Log, inputs: &'a Inputs, presets: &'a Presets, progress: &'a Progress, cache: &'a Cache) -> Self {
        Self { log, inputs, presets, progress, cache, shared: HashMap::new(), ids: HashMap::new() }
    }

    /// Runs the step `spec` under the name `id`, and adds its section to the log.
    pub fn step(&mut self, id: &str, spec: &StepSpec) -> Result<(), Cancelled> {
        let lang = self.log.lang;
        let text = |own: Option<&Localized>, suffix: &str| {
            let built_in = Some(Msg::key(format!("step-{}{suffix}", spec.kind))).filter(|message| message.exists(lang));
            own.map(Msg::from).or(built_in).map(|message| message.rich(lang)).unwrap_or_default()
        };
        let section = Section {
            id: id.to_owned(),
            kind: spec.kind.clone(),
            name: text(spec.name.as_ref().or(spec.title.as_ref()), ""),
            title: text(spec.title.as_ref(), "-title"),
            purpose: text(spec.purpose.as_ref(), "-purpose"),
            help: text(spec.help.as_ref(), "-help"),
            ..Section::default()
        };
        let mut context = Context { run: self, spec, section, role: Role::Work };
        match kinds().find(|(name, _)| *name == spec.kind) {
            Some((kind, work)) => {
                context.run.ids.insert(kind, id.to_owned());
                // A halt has left its reason in the section.
                let _ = work(&mut context);
            }
            None => {
                let known = Arg::list(kinds().map(|(name, _)| *name));
                context.fail(msg!("step-unknown-kind", kind = &spec.kind, known = known));
            }
        }
        let section = context.finish();
        self.log.sections.push(section);
        self.progress.check()
    }
}

/// A step's view of the run.
pub struct Context<'r, 'a> {
    pub(super) run: &'r mut Run<'a>,
    pub spec: &'r StepSpec,
    pub(super) section: Section,
    pub(super) role: Role,
}

impl<'a> Context<'_, 'a> {
    pub fn lang(&self) -> Lang {
        self.run.log.lang
    }

    pub fn rich(&self, message: &Msg) -> Rich {
        message.rich(self.lang())
    }

    pub fn progress(&self) -> &'a Progress {
        self.run.progress
    }

    pub fn cache(&self) -> &'a Cache {
        self.run.cache
    }

    /// The key of this step's input or result `name`.
    pub fn key(&self, name: &str) -> String {
        format!("{}.{name}", self.section.id)
    }

    /// Hands `value` on to the later steps.
    pub fn share<T: Any + Send + Sync>(&mut self, value: T) {
        self.run.shared.insert(TypeId::of::<T>(), Arc::new(value));
    }

    pub fn shared<T: Any + Send + Sync>(&self) -> Option<Arc<T>> {
        Arc::clone(self.run.shared.get(&TypeId::of::<T>())?).downcast().ok()
    }

    /// What an earlier step shared. Without it, this step waits, and names the first step that is not done.
    pub fn need<T: Any + Send + Sync>(&mut self) -> Result<Arc<T>, Halt> {
        self.shared().ok_or_else(|| {
            let cause = self.run.log.sections.iter().find(|section| section.status != Status::Done);
            let reason = cause
                .map_or_else(|| msg!("step-lacks-earlier"), |cause| msg!("step-waits-for-step", step = &cause.name));
            self.wait(reason)
        })
    }

    /// Marks the step as waiting, for a reason other than an empty field.
    pub fn wait(&mut self, reason: Msg) -> Halt {
        self.gap(Status::Waiting, &reason.into())
    }

    /// Marks the step as failed, for a reason that belongs to no single field.
    pub fn fail(&mut self, problem: impl Into<Problem>) -> Halt {
        self.gap(Status::Failed, &problem.into())
    }

    fn gap(&mut self, status: Status, problem: &Problem) -> Halt {
        self.section.status = self.section.status.max(status);
        self.section.entries.push(Entry { block: Block::Gap(problem.rich(self.lang())), role: Role::Work });
        Halt
    }

    /// Opens the section with what its fields lack or have wrong.
    fn finish(self) -> Section {
        let (lang, mut section) = (self.lang(), self.section);
        let mut opening = Vec::new();
        for field in &section.fields {
            let about = |text: &Rich| msg!("field-says", field = &field.label, text = text).rich(lang);
            opening.extend(
                field.problem.as_ref().map(|problem| Entry { block: Block::Gap(about(problem)), role: Role::Work }),
            );
            opening.extend(
                field
                    .warning
                    .as_ref()
                    .map(|warning| Entry { block: Block::Warning(about(warning)), role: Role::Advice }),
            );
        }
        let missing: Vec<Rich> =
            section.fields.iter().filter(|field| field.missing).map(|field| field.label.clone()).collect();
        if !missing.is_empty() {
            let text = msg!("step-waits-for-fields", fields = Rich::join(missing, "; ")).rich(lang);
            opening.push(Entry { block: Block::Gap(text), role: Role::Work });
            section.status = section.status.max(Status::Waiting);
        }
        if section.fields.iter().any(|field| field.problem.is_some()) {
            section.status = Status::Failed;
        }
        section.entries.splice(0..0, opening);
        if self.spec.extra {
            for entry in section.entries.iter_mut().filter(|entry| entry.role == Role::Work) {
                entry.role = Role::Extra;
            }
        }
        section
    }
}
