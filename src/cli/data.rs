//! `--data FILE`, and the options that settle what is ambiguous in the file.

use std::path::Path;

use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};

use super::console::Console;
use crate::i18n::{Msg, Problem, msg};
use crate::input::{self, Setting, Unread};
use crate::log::{Block, Entry, Log, Role};
use crate::reliability::Progress;
use crate::steps::{Form, StepSpec};
use crate::workbook::{Definition, Work};

/// The id of `--data`.
const DATA: &str = "data";

/// An option for each of the reader's settings.
#[derive(Default)]
pub struct Answers(input::Options);

impl FromArgMatches for Answers {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut answers = Self::default();
        answers.update_from_arg_matches(matches).map(|()| answers)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        for setting in Setting::ALL {
            if let Some(value) = matches.get_one::<String>(setting.name()) {
                self.0.set(setting, value);
            }
        }
        Ok(())
    }
}

impl Args for Answers {
    fn augment_args(command: Command) -> Command {
        command.args(
            Setting::ALL.map(|setting| Arg::new(setting.name()).long(setting.name()).value_name("X").requires(DATA)),
        )
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

/// What the reader left out of a file or assumed about it.
#[derive(Default)]
pub struct Remarks {
    /// The step that took the data.
    step: String,
    texts: Vec<Msg>,
}

impl Remarks {
    /// Puts them among the step's notes, for a program that reads only the JSON. No report shows them.
    pub fn add_to(&self, log: &mut Log) {
        let lang = log.lang;
        let note = |text: &Msg| Entry { block: Block::Note(text.rich(lang)), role: Role::Advice };
        if let Some(section) = log.sections.iter_mut().find(|section| section.id == self.step) {
            section.entries.extend(self.texts.iter().map(note));
        }
    }
}

/// Reads the file into the first field of the workbook that takes a sample, and tells its remarks.
pub fn read(
    path: &Path,
    answers: &Answers,
    definition: &Definition,
    work: &mut Work,
    console: Console,
) -> Result<Remarks, Problem> {
    let takes_sample = |step: &StepSpec, name: &str| matches!(step.form_of(name), Some(Form::Sample));
    let (step, name) = definition
        .steps_of(work.variant.as_deref())
        .find_map(|step| Some((step, step.input_names().find(|name| takes_sample(step, name))?)))
        .ok_or_else(|| msg!("cli-takes-no-data", workbook = &definition.id))?;
    let about = |text| msg!("cli-of-file", path = path.display().to_string(), text = text);
    let reading = input::read_file(path, &answers.0, &Progress::default()).map_err(|unread| {
        let Problem { message, hint } = match unread {
            Unread::Ambiguous(question) => question.problem(),
            Unread::Refused(problem) => problem,
            Unread::Cancelled => msg!("cli-cancelled").into(),
        };
        Problem { message: about(message), hint }
    })?;
    let on_storing = reading.store(&format!("{}.{name}", step.id), &mut work.inputs);
    let sentence = reading.tally().sentence();
    let texts: Vec<Msg> =
        reading.remarks.into_iter().chain(reading.roles).chain(on_storing).chain([sentence]).map(about).collect();
    texts.iter().for_each(|text| console.tell(text));
    Ok(Remarks { step: step.id.clone(), texts })
}
