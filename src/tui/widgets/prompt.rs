//! A dialog that asks for one line.

use super::Editor;
use crate::export::text::Tone;
use crate::i18n::{Msg, Problem};
use crate::tui::input::Input;
use crate::tui::keys::Command;
use crate::tui::screen::{Next, Screen};
use crate::tui::state::State;
use crate::tui::view::{Scroll, Surface};

type Action = Box<dyn Fn(&str, &mut State) -> Result<Next, Problem>>;

pub struct Prompt {
    title: Msg,
    question: Msg,
    editor: Editor,
    problem: Option<Problem>,
    action: Action,
    scroll: Scroll,
}

impl Prompt {
    /// The prompt stays open unless `action` closes it. A problem stands under the text, which is there to be mended.
    pub fn new(
        title: Msg,
        question: Msg,
        text: &str,
        action: impl Fn(&str, &mut State) -> Result<Next, Problem> + 'static,
    ) -> Self {
        let (editor, action) = (Editor::line(text), Box::new(action));
        Self { title, question, editor, problem: None, action, scroll: Scroll::default() }
    }
}

impl Screen for Prompt {
    fn commands(&self, _: &State) -> Vec<Command> {
        vec![Command::Next, Command::Back]
    }

    fn update(&mut self, input: Input, state: &mut State) -> Next {
        match input {
            Input::Command(Command::Back) => return Next::close(),
            Input::Command(Command::Next) => match (self.action)(self.editor.text().trim(), state) {
                Ok(next) => return next,
                Err(problem) => {
                    self.problem = Some(problem);
                    self.editor.select_all();
                }
            },
            _ if self.editor.update(&input) => self.problem = None,
            _ => {}
        }
        Next::Stay
    }

    fn view(&mut self, surface: &mut Surface<'_>, _: &State) {
        let mut dialog = surface.dialog(68);
        let body = &mut dialog.body;
        body.paragraph(&self.question, Tone::Plain);
        body.gap();
        body.append(self.editor.boxed(body.locale, body.width));
        if let Some(problem) = &self.problem {
            dialog.foot.signed("✗ ", Tone::Bad, problem, Tone::Bad);
        }
        surface.show(&self.title, &dialog, false, &mut self.scroll);
    }
}
