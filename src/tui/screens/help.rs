//! Help: the idea behind the step and its defence questions, then the keys.

use super::{glossary, quiz};
use crate::export::text::{Line, Tone, width_of};
use crate::i18n::msg;
use crate::log::Section;
use crate::tui::input::Input;
use crate::tui::keys::{Command, SCROLLING};
use crate::tui::screen::{Next, Screen};
use crate::tui::state::State;
use crate::tui::view::{Document, Scroll, Surface};

#[derive(Default)]
pub struct Help {
    step: Option<String>,
    /// The questions hold the student's numbers, which practice keeps back.
    hides_numbers: bool,
    scroll: Scroll,
}

impl Help {
    pub fn on_step(step: &str, hides_numbers: bool) -> Self {
        Self { step: Some(step.to_owned()), hides_numbers, ..Self::default() }
    }

    fn idea(&self, section: &Section, document: &mut Document) {
        document.heading(&section.title);
        document.gap();
        document.paragraph(if section.help.is_empty() { &section.purpose } else { &section.help }, Tone::Plain);
        if section.questions.is_empty() {
            return;
        }
        document.heading(&msg!("help-questions"));
        if self.hides_numbers {
            return document.paragraph(&msg!("help-questions-later"), Tone::Plain);
        }
        for (number, question) in (1..).zip(&section.questions) {
            document.gap();
            document.signed(&format!("{number}. "), Tone::Accent, &question.question, Tone::Strong);
            document.signed("   ", Tone::Plain, &question.answer, Tone::Plain);
        }
    }
}

fn keys(document: &mut Document) {
    document.heading(&msg!("help-keys"));
    document.gap();
    let column = Command::documented().map(|command| width_of(&command.key_names())).max().unwrap_or(0) + 2;
    for command in Command::documented() {
        let keys = Line::of(command.key_names(), Tone::Accent).padded(column.min(document.width / 2));
        document.lines.extend(keys.hanging(&document.say(&command.description()), Tone::Plain, document.width));
    }
}

impl Screen for Help {
    fn commands(&self, _: &State) -> Vec<Command> {
        [&[Command::Close, Command::Glossary, Command::Quiz, Command::ReadOn, Command::Accept][..], &SCROLLING].concat()
    }

    fn update(&mut self, input: Input, state: &mut State) -> Next {
        self.scroll.update(&input);
        match input {
            Input::Command(Command::Close | Command::Accept) => Next::close(),
            Input::Command(Command::Glossary) => Next::open(glossary::Glossary::default()),
            Input::Command(Command::Quiz) => quiz::topics(state),
            _ => Next::Stay,
        }
    }

    fn view(&mut self, surface: &mut Surface<'_>, state: &State) {
        let area = surface.column();
        let mut document = surface.document(area.width);
        let log = state.session.as_ref().and_then(|session| session.log());
        if let Some(section) = log.zip(self.step.as_ref()).and_then(|(log, step)| log.section(step)) {
            self.idea(section, &mut document);
        }
        document.heading(&msg!("help-how"));
        document.gap();
        document.paragraph(&msg!("help-how-text"), Tone::Plain);
        keys(&mut document);
        surface.pane(area, &document, &mut self.scroll);
    }

    fn is_dialog(&self) -> bool {
        false
    }
}
