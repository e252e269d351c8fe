//! `--data FILE`, and the options that settle what is ambiguous in the file.

use std::path::Path;

use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};

use super::console::Console;
use crate::i18n::{Problem, msg};
use crate::input::{self, Setting, Unread};
use crate::log::FieldKind;
use crate::reliability::Progress;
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

/// Reads the file into the first field of the workbook that takes a sample.
pub fn read(
    path: &Path,
    answers: &Answers,
    definition: &Definition,
    work: &mut Work,
    console: Console,
) -> Result<(), Problem> {
    let form = definition.run(work.variant.as_deref(), &work.inputs, console.lang);
    let field = form.sections.iter().flat_map(|section| &section.fields).find(|field| field.kind == FieldKind::Sample);
    let field = field.ok_or_else(|| msg!("cli-takes-no-data", workbook = &definition.id))?;
    let about = |text| msg!("cli-of-file", path = path.display().to_string(), text = text);
    let reading = input::read_file(path, &answers.0, &Progress::default()).map_err(|unread| {
        let Problem { message, hint } = match unread {
            Unread::Ambiguous(question) => question.problem(),
            Unread::Refused(problem) => problem,
            Unread::Cancelled => msg!("cli-cancelled").into(),
        };
        Problem { message: about(message), hint }
    })?;
    for remark in &reading.remarks {
        console.tell(&about(remark.clone()));
    }
    reading.store(&field.key, &mut work.inputs);
    Ok(())
}
