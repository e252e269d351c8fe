//! The list of the sections that the guide wants in the student's own words. Each opens with its outline and editor.

use crate::export::text::Tone;
use crate::i18n::{Msg, msg};
use crate::tui::input::{Input, Target};
use crate::tui::keys::Command;
use crate::tui::screen::Next;
use crate::tui::screens::writing::Writing;
use crate::tui::session::Session;
use crate::tui::view::Document;
use crate::tui::widgets::List;
use crate::workbook::report::Part;

/// Until the list has the focus, Enter goes on to the summary.
#[derive(Default)]
pub struct Essays(Option<List>);

pub fn open(id: &str, part: &Part, session: &Session) -> Next {
    Next::open(Writing::new(id, Msg::from(&part.title), part.outline.iter().map(Msg::from).collect(), session))
}

impl Essays {
    pub fn commands(&self) -> Vec<Command> {
        match self.0 {
            Some(_) => [&[Command::Choose, Command::Done][..], &List::COMMANDS].concat(),
            None => vec![Command::Next, Command::Back, Command::Write],
        }
    }

    /// Gives `None` if the list has no use for `input`.
    pub fn update(&mut self, input: &Input, session: &Session) -> Option<Next> {
        let essays = session.definition.report.essays();
        match (input, &self.0) {
            (Input::Command(Command::Write | Command::Down), None) => self.0 = Some(List::default()),
            (Input::Command(Command::Done), _) => self.0 = None,
            (Input::Command(command), Some(_)) if !self.commands().contains(command) => return None,
            (Input::Command(_), Some(_)) | (Input::Click(Target::Item(_), _), _) => {
                let list = self.0.get_or_insert_default();
                if list.update(input, essays.len()) {
                    return essays.get(list.cursor).map(|(id, part)| open(id, part, session));
                }
            }
            _ => return None,
        }
        Some(Next::Stay)
    }

    pub fn view(&self, session: &Session, document: &mut Document) {
        document.paragraph(&msg!("walk-essays-about"), Tone::Plain);
        document.gap();
        let unfocused = List { cursor: usize::MAX, ..List::default() };
        for (number, (id, part)) in session.definition.report.essays().into_iter().enumerate() {
            let words = session.work().prose.get(id).map(|prose| prose.text.split_whitespace().count());
            let state = words.map_or_else(|| msg!("walk-essay-empty"), |count| msg!("writing-words", count = count));
            let (title, state) = (document.say(&Msg::from(&part.title)), document.say(&state));
            self.0.as_ref().unwrap_or(&unfocused).entry(number, &title, &state, document);
        }
    }
}
