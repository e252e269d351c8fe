//! The walk through a work, one page at a time. This file takes the keys; `view` draws.

mod actions;
mod essays;
mod exercise;
mod masking;
mod pages;
mod sidebar;
mod summary;
mod view;

use std::sync::Arc;

use actions::{add_copy, export, find, go_on, remove_copy, turn_to, write_notes};
use exercise::Exercise;
use pages::{Page, Pages};
pub use view::after_field_remarks;

use super::help::Help;
use super::{entry, leaving, quiz, title_page};
use crate::i18n::msg;
use crate::log::{Field, FieldKind, Log};
use crate::tui::input::{Edit, Input, Target};
use crate::tui::keys::{Command, SCROLLING};
use crate::tui::screen::{Next, Screen};
use crate::tui::session::Session;
use crate::tui::state::State;
use crate::tui::view::{Scroll, Surface};
use crate::tui::widgets::{Change, Form};
use crate::workbook::Definition;

#[derive(Default)]
pub struct Walk {
    /// The id of the page that `on_page` belongs to.
    page: String,
    on_page: OnPage,
    marks: exercise::Marks,
    sidebar_scroll: Scroll,
    epoch: u64,
}

/// What is forgotten when the page turns.
#[derive(Default)]
struct OnPage {
    form: Form,
    exercise: Exercise,
    essays: essays::Essays,
    scroll: Scroll,
    /// Of the form's own column, in a wide window.
    form_scroll: Scroll,
    /// Which part of a wide table or diagram shows.
    part: usize,
    drawn: Option<view::DrawnLog>,
}

/// The log and the workbook, held apart from the session so that it can change while they are read.
fn sources(state: &State) -> Option<(Arc<Log>, Arc<Definition>)> {
    let session = state.session.as_ref()?;
    Some((Arc::clone(session.log()?), Arc::clone(&session.definition)))
}

impl Walk {
    /// The page's fields with the texts that they have now, but for a decision that practice is still to ask for.
    fn fields(&self, page: Page<'_>, session: &Session) -> Vec<Field> {
        let Page::Step(section) = page else { return Vec::new() };
        let shown = section.fields.iter().filter(|field| !self.marks.is_open(&field.key));
        shown.map(|field| session.current(field)).collect()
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
        let marks = self.marks.of_step(pages.here);
        let opening = match pages.current() {
            Page::Step(_) if self.on_page.exercise.asked(marks).is_some() => self.on_page.exercise.commands(marks),
            Page::Step(_) if exercise::first_error(marks).is_some() => vec![Next, Back, Retry],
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
            .chain(source)
            .chain([Help, Export])
            .chain(notes)
            .chain(reading)
            .chain(scrolling)
            .collect()
    }

    /// Gives `None` if the form has no use for `input`.
    fn update_form(&mut self, input: &Input, fields: &[Field], state: &mut State) -> Option<Next> {
        let (form, session) = (&mut self.on_page.form, state.session.as_mut()?);
        match form.update(input, fields) {
            Change::Ignored => return None,
            Change::Typed { key, text } => session.type_input(&key, &text),
            Change::Chosen { key, text } => session.set_input(&key, &text),
            Change::Open { key, input } => return Some(entry::open(&key, input, state)),
            Change::Moved | Change::Finished => {
                form.editor().and_then(|editor| editor.refusal(input)).iter().for_each(|refusal| state.tell(refusal));
            }
        }
        self.on_page.scroll.follow();
        Some(Next::Stay)
    }

    /// Text that comes while nothing has the focus goes where it is plainly wanted.
    fn take_text(&mut self, input: Input, fields: &[Field], state: &mut State) -> Next {
        let is_pasted_sample = |field: &&Field| matches!(input, Input::Paste(_)) && field.kind == FieldKind::Sample;
        let wanted = fields.iter().find(|field| field.missing).or_else(|| fields.iter().find(is_pasted_sample));
        match wanted {
            Some(field) => {
                self.on_page.form.focus_on(field);
                self.update_form(&input, fields, state).unwrap_or(Next::Stay)
            }
            None => {
                state.tell(&if fields.is_empty() { msg!("walk-no-fields") } else { msg!("walk-how-to-type") });
                Next::Stay
            }
        }
    }

    fn run(&mut self, command: Command, pages: &Pages<'_>, fields: &[Field], state: &mut State) -> Next {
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
            Command::Reset => on_page.form.focused(fields).iter().for_each(|field| session.reset_input(&field.key)),
            Command::Retry => on_page.exercise.retry(self.marks.of_step(pages.here)),
            Command::File | Command::Patterns => {
                return source_field(&on_page.form, fields).map_or(Next::Stay, entry::choose_source);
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
                return Next::open(Help::on_step(&page.id(), exercise::has_open(self.marks.of_step(pages.here))));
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

/// The field that Ctrl+O fills: the focused one, or with no focus the first that can be filled so.
fn source_field<'f>(form: &Form, fields: &'f [Field]) -> Option<&'f Field> {
    form.focused(fields)
        .or_else(|| fields.iter().find(|field| !field.advanced && entry::source_command(field).is_some()))
}

impl Screen for Walk {
    fn commands(&self, state: &State) -> Vec<Command> {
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

    fn update(&mut self, input: Input, state: &mut State) -> Next {
        let (Some((log, definition)), Some(session)) = (sources(state), &state.session) else {
            return if input == Input::Command(Command::Stop) { leaving::to_start(state) } else { Next::Stay };
        };
        let pages = Pages::new(&log, &definition, session.work());
        let fields = self.fields(pages.current(), session);
        if let Page::Essays = pages.current()
            && let Some(next) = self.on_page.essays.update(&input, session)
        {
            self.on_page.scroll.follow();
            return next;
        }
        if let Some(next) = self.update_form(&input, &fields, state) {
            return next;
        }
        let has_focus = self.on_page.form.has_focus(&fields);
        if self.on_page.scroll.update(&input)
            || (!has_focus && self.on_page.exercise.update(&input, &mut self.marks, pages.here, state))
        {
            return Next::Stay;
        }
        match input {
            Input::Command(command) => self.run(command, &pages, &fields, state),
            Input::Click(Target::Page(page), _) => {
                pages.all.get(page).map_or(Next::Stay, |page| turn_to(page.id(), state))
            }
            Input::Edit(Edit::Yank) => {
                state.tell(&msg!("screen-how-to-paste"));
                Next::Stay
            }
            text if text.is_text() && !has_focus => self.take_text(text, &fields, state),
            _ => Next::Stay,
        }
    }

    fn refresh(&mut self, state: &mut State) -> Next {
        let (Some((log, definition)), Some(session)) = (sources(state), &state.session) else { return Next::Stay };
        self.marks.refresh(&log, &session.work().practice);
        let page = Pages::new(&log, &definition, session.work()).current();
        if self.page != page.id() {
            (self.page, self.on_page) = (page.id(), OnPage::default());
        }
        if std::mem::replace(&mut self.epoch, session.epoch()) != session.epoch() {
            self.on_page.form.reload(&self.fields(page, session));
        }
        Next::Stay
    }

    fn view(&mut self, surface: &mut Surface<'_>, state: &State) {
        if let Some(session) = &state.session {
            self.draw(surface, session);
        }
    }

    fn is_dialog(&self) -> bool {
        false
    }
}
