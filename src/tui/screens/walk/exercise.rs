//! Practice on a step: the task that is being asked, the student's answer, its hints and its verdict.

use super::marks::{Marks, answered, first_error, review, sign};
use crate::export::text::{Line, Tone, width_of};
use crate::i18n::{Digits, Precision, Problem, Rich, msg};
use crate::log::{Choice, Log};
use crate::tui::input::{Input, Target};
use crate::tui::keys::Command;
use crate::tui::state::State;
use crate::tui::view::Document;
use crate::tui::widgets::Editor;
use crate::workbook::practice::{self, Mark, Verdict};

const ANSWER_WIDTH: usize = 36;

pub struct Exercise {
    /// The id of a task that is asked although it has an answer: a wrong one, which may be tried again or kept.
    held: Option<String>,
    /// The id of the task that was answered last, whose verdict stays in sight.
    last: Option<String>,
    editor: Editor,
    choice: Option<usize>,
    problem: Option<Problem>,
}

impl Default for Exercise {
    fn default() -> Self {
        Self { held: None, last: None, editor: Editor::line(""), choice: None, problem: None }
    }
}

fn choices(mark: &Mark) -> &[Choice] {
    if let practice::Target::Choice { choices, .. } = &mark.task.target { choices } else { &[] }
}

fn named<'m>(marks: &'m [Mark], id: Option<&String>) -> Option<&'m Mark> {
    marks.iter().find(|mark| Some(&mark.task.id) == id)
}

impl Exercise {
    pub fn asked<'m>(&self, marks: &'m [Mark]) -> Option<&'m Mark> {
        named(marks, self.held.as_ref()).or_else(|| marks.iter().find(|mark| mark.verdict == Verdict::Open))
    }

    /// Whether an answer has been given since the student came to the step.
    pub fn has_verdict(&self) -> bool {
        self.last.is_some()
    }

    pub fn is_typing(&self) -> bool {
        !self.editor.is_empty()
    }

    pub fn retry(&mut self, marks: &[Mark]) {
        let held = first_error(marks).map(|mark| mark.task.id.clone());
        *self = Self { last: held.clone(), held, ..Self::default() };
    }

    /// With nothing to check, Enter goes on as it always does.
    pub fn commands(&self, marks: &[Mark]) -> Vec<Command> {
        let enter = match self.is_typing() || self.choice.is_some() {
            true => Command::Check,
            false if self.held.is_some() => Command::Keep,
            false => Command::Next,
        };
        let switch = self.asked(marks).filter(|mark| !choices(mark).is_empty()).map(|_| Command::Switch);
        let retry = first_error(marks).filter(|_| self.held.is_none()).map(|_| Command::Retry);
        switch.into_iter().chain([enter, Command::Hint, Command::Back]).chain(retry).collect()
    }

    /// Gives whether `input` was for the exercise.
    pub fn update(&mut self, input: &Input, marks: &mut Marks, step: usize, state: &mut State) -> bool {
        let (Some(mark), Some(session)) = (self.asked(marks.of_step(step)).cloned(), &mut state.session) else {
            return false;
        };
        let (options, mut practice) = (choices(&mark), session.work().practice.clone());
        let count = options.len();
        match input {
            Input::Command(Command::Keep) => *self = Self::default(),
            Input::Command(Command::Hint) => practice.take_hint(&mark.task),
            Input::Command(Command::Check) => {
                let chosen = self.choice.and_then(|choice| options.get(choice)).map(|choice| choice.id.clone());
                self.problem = practice.answer(&mark.task, &chosen.unwrap_or_else(|| self.editor.text())).err();
            }
            Input::Command(Command::Switch) if count > 0 => {
                self.choice = Some(self.choice.map_or(0, |now| (now + 1) % count))
            }
            Input::Command(Command::Left) if count > 0 => {
                self.choice = Some((self.choice.unwrap_or(0) + count - 1) % count)
            }
            Input::Click(Target::Cell(_, choice), _) => self.choice = Some(*choice).filter(|choice| *choice < count),
            Input::Edit(_) | Input::Paste(_) if count == 0 => {
                self.editor.update(input);
                self.problem = None;
            }
            _ => return false,
        }
        if practice != session.work().practice {
            if let Some(log) = session.log() {
                marks.refresh(log, &practice);
            }
            session.keep(|work| work.practice = practice);
            self.settle(named(marks.of_step(step), Some(&mark.task.id)), *input == Input::Command(Command::Check));
        }
        true
    }

    /// Moves on from a task that has just had an answer or a hint, unless it still wants a right answer.
    fn settle(&mut self, mark: Option<&Mark>, was_answered: bool) {
        let Some(Mark { task, verdict, .. }) = mark else { return };
        if was_answered || *verdict == Verdict::Shown {
            let held = (*verdict == Verdict::Wrong).then(|| task.id.clone());
            *self = Self { held, last: Some(task.id.clone()), ..Self::default() };
        }
    }

    pub fn view(&self, marks: &[Mark], log: &Log, has_focus: bool, prompt: &mut Document) {
        let Some(mark) = self.asked(marks) else { return review(marks, prompt) };
        match named(marks, self.last.as_ref()) {
            Some(last) => {
                let (sign, tone) = sign(last.verdict);
                prompt.signed(sign, tone, &answered(last), tone);
            }
            None => prompt.lines.push(Line::default()),
        }
        let number = marks.iter().position(|other| other.task.id == mark.task.id).unwrap_or(0) + 1;
        prompt.paragraph(
            &msg!("exercise-task", number = number, count = marks.len(), label = &mark.task.label),
            Tone::Heading,
        );
        if choices(mark).is_empty() {
            self.field(mark, prompt)
        } else {
            self.options(choices(mark), prompt)
        }
        prompt.cursor = prompt.cursor.filter(|_| has_focus);
        let typed = self.editor.text();
        match (&self.problem, practice::calculate(&typed, log)) {
            (Some(problem), _) => prompt.signed("✗ ", Tone::Bad, problem, Tone::Bad),
            (None, Ok(value)) if crate::input::number(&typed).is_err() => {
                let value = Digits::new(value, Precision::Significant(7));
                prompt.signed("  = ", Tone::Accent, &value.rich(log.lang), Tone::Accent);
            }
            _ if self.held.is_some() && typed.is_empty() => {
                prompt.paragraph(&msg!("exercise-try-or-keep"), Tone::Faint)
            }
            _ if number == 1 && typed.is_empty() && mark.hints == 0 => {
                prompt.paragraph(&msg!("exercise-how"), Tone::Faint)
            }
            _ => {}
        }
    }

    fn field(&self, mark: &Mark, prompt: &mut Document) {
        let name = prompt.say(&Rich::join([mark.task.symbol.clone(), Rich::plain("= ")], " "));
        let (row, column, unit) = (prompt.height(), width_of(&name) + 2, prompt.say(&mark.task.unit));
        prompt.lines.push(Line::of(format!("  {name}"), Tone::Strong));
        let width = prompt.width.saturating_sub(column + width_of(&unit) + 1).clamp(8, ANSWER_WIDTH);
        prompt.place(self.editor.boxed(prompt.locale, width), row, column);
        if let Some(line) = prompt.lines.last_mut() {
            line.push(format!(" {unit}"), Tone::Plain);
        }
    }

    fn options(&self, choices: &[Choice], prompt: &mut Document) {
        for (number, choice) in choices.iter().enumerate() {
            let first = prompt.height();
            let (sign, tone) =
                if self.choice == Some(number) { ("  (•) ", Tone::Chosen) } else { ("  ( ) ", Tone::Plain) };
            prompt.signed(sign, Tone::Accent, &choice.label, tone);
            prompt.link_from(first, Target::Cell(0, number), false);
        }
    }
}
