//! A dialog that stands while long work runs, and can stop it.

use std::time::Duration;

use super::Menu;
use crate::i18n::{Msg, Problem};
use crate::reliability::Progress;
use crate::tui::input::Input;
use crate::tui::keys::Command;
use crate::tui::screen::{Next, Screen};
use crate::tui::state::State;
use crate::tui::task::{LONG, Task};
use crate::tui::view::{Scroll, Surface, progress_bar};

type Then<T> = Box<dyn FnOnce(T, &mut State) -> Next>;

struct Waiting<T> {
    title: Msg,
    task: Task<T>,
    then: Option<Then<T>>,
}

/// Does `work` off the drawing thread, and `then` with its result. Only long work gets a dialog.
pub fn wait_for<T: Send + 'static>(
    title: Msg,
    state: &mut State,
    work: impl FnOnce(&Progress) -> T + Send + 'static,
    then: impl FnOnce(T, &mut State) -> Next + 'static,
) -> Next {
    let mut waiting = Waiting { title, task: state.runner.start(work), then: Some(Box::new(then)) };
    match waiting.task.wait(LONG) {
        Some(outcome) => waiting.finish(outcome, state),
        None => Next::open(waiting),
    }
}

impl<T> Waiting<T> {
    fn finish(&mut self, outcome: Result<T, Problem>, state: &mut State) -> Next {
        match outcome {
            Ok(result) => self.then.take().map_or(Next::Stay, |then| then(result, state)),
            Err(problem) => Next::open(Menu::problem(self.title.clone(), &problem, [])),
        }
    }
}

impl<T> Screen for Waiting<T> {
    fn commands(&self, _: &State) -> Vec<Command> {
        vec![Command::Stop]
    }

    fn update(&mut self, input: Input, _: &mut State) -> Next {
        if input == Input::Command(Command::Stop) { Next::close() } else { Next::Stay }
    }

    fn refresh(&mut self, state: &mut State) -> Next {
        self.task.wait(Duration::ZERO).map_or(Next::Stay, |outcome| self.finish(outcome, state).after_closing())
    }

    fn view(&mut self, surface: &mut Surface<'_>, _: &State) {
        let mut dialog = surface.dialog(40);
        dialog.body.lines.push(progress_bar(self.task.share(), self.task.age(), dialog.body.width));
        surface.show(&self.title, &dialog, false, &mut Scroll::default());
    }

    fn is_busy(&self) -> bool {
        true
    }
}
