//! The command line. Results go to standard output or a file, and all else to standard error.

mod args;
mod console;
mod given;
mod help;
mod output;
mod report;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::Parser;
use clap::error::ErrorKind;

use self::args::{Cli, Command};
use self::console::Console;
use crate::i18n::{Lang, Problem};
use crate::workbook::Library;

/// Why a command ends with a status other than zero.
enum Failure {
    /// Bad data or a bad file.
    Data(Problem),
    /// The same, where the command has already said what is wrong.
    Told,
    Usage(Problem),
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self::Data(problem)
    }
}

type Outcome = Result<(), Failure>;

/// What every command works with.
struct Session {
    console: Console,
    /// The language that `--lang` gave. It overrides the report's own too.
    lang: Option<Lang>,
    library: Library,
}

pub fn main() -> ExitCode {
    let words: Vec<OsString> = std::env::args_os().collect();
    let parsed = Cli::try_parse_from(&words);
    let lang = parsed.as_ref().map_or_else(|_| help::language(&words), |cli| cli.lang);
    let console =
        Console { lang: lang.unwrap_or_else(Lang::system), ascii: parsed.as_ref().is_ok_and(|cli| cli.ascii) };
    let outcome = match parsed {
        Ok(cli) => run(cli.command, &Session { console, lang, library: Library::new("workbooks".into()) }),
        Err(error) => explain(&error, words.get(1..).unwrap_or_default(), console),
    };
    let (problem, status) = match outcome {
        Ok(()) => (None, 0),
        Err(Failure::Told) => (None, 1),
        Err(Failure::Data(problem)) => (Some(problem), 1),
        Err(Failure::Usage(problem)) => (Some(problem), 2),
    };
    if let Some(problem) = problem {
        console.complain(&problem);
    }
    ExitCode::from(status)
}

fn run(command: Option<Command>, session: &Session) -> Outcome {
    match command {
        None => Ok(session.console.print(&help::page(&[], session.console.lang))?),
        Some(Command::Solve { given, report }) => report::solve(&given, &report, session),
    }
}

/// Answers arguments that the parser did not turn into a command.
fn explain(error: &clap::Error, words: &[OsString], console: Console) -> Outcome {
    match error.kind() {
        ErrorKind::DisplayHelp => Ok(console.print(&help::page(words, console.lang))?),
        ErrorKind::DisplayVersion => Ok(console.print(&error.to_string())?),
        _ => Err(Failure::Usage(help::mistake(error, words))),
    }
}
