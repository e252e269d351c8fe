//! Which commands a page of the walk offers, in the order of the hint bar, and what each one does.

use super::actions::{add_copy, export, find, go_on, remove_copy, turn_to, write_notes};
use super::pages::{Page, Pages};
use super::{OnPage, Walk, marks};
use crate::i18n::msg;
use crate::log::Field;
use crate::tui::keys::{Command, SCROLLING};
use crate::tui::screen::Next;
use crate::tui::screens::help::Help;
use crate::tui::screens::{entry, leaving, quiz, title_page};
use crate::tui::session::Session;
use crate::tui::state::State;
use crate::tui::widgets::Form;

/// With more pages than this, a search is the way to a step, and the hint bar says so.
const LONG_LIST: usize = 14;

/// The field that Ctrl+O fills: the focused one, or with no focus the first that can be filled so.
fn source_field<'f>(form: &Form, fields: &'f [Field]) -> Option<&'f Field> {
    form.focused(fields)
        .or_else(|| fields.iter().find(|field| !field.advanced && entry::source_command(field).is_some()))
}

impl Walk {
    pub(super) fn offered(&self, state: &State) -> Vec<Command> {
        use Command::{Another, Export, Find, Practice, Quiz, Redo, Remove, Stop, TitlePage, Undo, Works};
        let Some((session, log)) = state.session.as_ref().and_then(|session| Some((session, session.log()?))) else {
            return vec![Stop];
        };
        let stop = session.solver.long_run().map(|_| Stop);
        let pages = Pages::new(log, &session.definition, session.work());
        let (id, definition) = (pages.current().id(), &session.definition);
        let copies = [(Another, definition.can_copy(&id)), (Remove, definition.original(&id) != id)];
        let copies = copies.into_iter().filter_map(|(command, applies)| applies.then_some(command));
        let always = [Export, Find, Practice, Undo, Redo, Quiz, Works, TitlePage];
        stop.into_iter().chain(self.page_commands(&pages, session)).chain(always).chain(copies).collect()
    }

    fn page_commands(&self, pages: &Pages<'_>, session: &Session) -> Vec<Command> {
        use Command::{Back, Done, Export, Help, Make, Next, Notes, Reset, Retry, TitlePage};
        let (form, fields) = (&self.on_page.form, self.fields(pages.current(), session));
        let source = source_field(form, &fields).and_then(entry::source_command);
        let mut commands = form.commands(&fields);
        if form.has_focus(&fields) {
            let place = commands.iter().position(|command| *command == Done).map_or(0, |done| done + 1);
            commands.splice(place..place, source.into_iter().chain(form.focused(&fields).map(|_| Reset)));
            return [commands, vec![Help, Notes, Command::PageUp, Command::PageDown]].concat();
        }
        let tasks = self.marks.of_step(pages.here);
        let opening = match pages.current() {
            Page::Step(_) if self.on_page.exercise.asked(tasks).is_some() => self.on_page.exercise.commands(tasks),
            Page::Step(_) if marks::first_error(tasks).is_some() => vec![Next, Back, Retry],
            Page::Step(_) => vec![Next, Back],
            Page::Essays => self.on_page.essays.commands(),
            Page::Summary if session.exported.is_some() => vec![Back, Export, Command::Quiz, TitlePage],
            Page::Summary => vec![Make, Back, Command::Quiz, TitlePage],
        };
        let notes = matches!(pages.current(), Page::Step(_)).then_some(Notes);
        let typing = self.on_page.exercise.is_typing();
        let reading = [Command::ReadOn, Command::Left, Command::Right].into_iter().filter(|_| !typing);
        let scrolling =
            SCROLLING.into_iter().filter(|command| !(typing && matches!(command, Command::Top | Command::Bottom)));
        opening
            .into_iter()
            .chain(commands)
            .chain(source.filter(|_| fields.iter().any(|field| field.missing)))
            .chain([Help])
            .chain((pages.all.len() > LONG_LIST).then_some(Command::Find))
            .chain([Export])
            .chain(notes)
            .chain(source)
            .chain(reading)
            .chain(scrolling)
            .collect()
    }

    pub(super) fn run(&mut self, command: Command, pages: &Pages<'_>, fields: &[Field], state: &mut State) -> Next {
        let (page, on_page) = (pages.current(), &mut self.on_page);
        let Some(session) = &mut state.session else { return Next::Stay };
        match command {
            Command::Next => go_on(pages, session),
            Command::Back => match pages.here.checked_sub(1) {
                Some(before) => return turn_to(pages.all[before].id(), state),
                None => return leaving::to_start(state),
            },
            Command::Stop => {
                session.stop();
                state.tell(&msg!("walk-stopped"));
            }
            Command::Left => on_page.part = on_page.part.saturating_sub(1),
            Command::Right => {
                on_page.part = (on_page.part + 1).min(on_page.drawn.as_ref().map_or(0, |log| log.last_part))
            }
            Command::Reset => {
                if let Some(field) = on_page.form.focused(fields) {
                    session.reset_input(&field.key);
                }
            }
            Command::Retry => on_page.exercise.retry(self.marks.of_step(pages.here)),
            Command::File | Command::Patterns => {
                return source_field(&on_page.form, fields)
                    .map_or(Next::Stay, |field| entry::choose_source(field, state));
            }
            Command::Undo | Command::Redo => state.travel(command),
            Command::Practice => {
                session.keep(|work| work.practice.on ^= true);
                let said =
                    if session.work().practice.on { msg!("walk-practice-on") } else { msg!("walk-practice-off") };
                *on_page = OnPage::default();
                state.tell(&said);
            }
            Command::Help => {
                return Next::open(Help::on_step(&page.id(), !marks::is_solved(self.marks.of_step(pages.here))));
            }
            Command::Another => add_copy(&page.id(), state),
            Command::Remove => remove_copy(&page.id(), state),
            Command::Notes => return write_notes(page, session),
            Command::Find => return find(pages, state),
            Command::Export | Command::Make => return export(page, state),
            Command::TitlePage => return title_page::open(None, state),
            Command::Quiz => return quiz::topics(state),
            Command::Works => return leaving::to_start(state),
            _ => {}
        }
        Next::Stay
    }
}
