//! The walk through a work, one page at a time. This file passes input to the part that wants it; `view` and `step`
//! draw.

mod actions;
mod commands;
mod essays;
mod exercise;
mod marks;
mod masking;
mod pages;
mod sidebar;
mod step;
mod summary;
mod view;

use std::sync::Arc;
use std::time::{Duration, Instant};

use actions::turn_to;
use exercise::Exercise;
use pages::{Page, Pages};
pub use step::after_field_remarks;
pub use summary::unfinished;

use super::{entry, leaving};
use crate::i18n::msg;
use crate::log::{Field, FieldKind, Log};
use crate::tui::clipboard;
use crate::tui::input::{Edit, Input, Target};
use crate::tui::keys::Command;
use crate::tui::screen::{Next, Screen};
use crate::tui::session::Session;
use crate::tui::state::State;
use crate::tui::view::{Scroll, Surface};
use crate::tui::widgets::{Change, Form};
use crate::workbook::Definition;

/// Keys that follow one another faster than this were pasted, not pressed.
const PASTE_PACE: Duration = Duration::from_millis(15);

#[derive(Default)]
pub struct Walk {
    /// The id of the page that `on_page` belongs to.
    page: String,
    on_page: OnPage,
    marks: marks::Marks,
    sidebar_scroll: Scroll,
    epoch: u64,
    /// When text last came that no field wanted.
    stray_text: Option<Instant>,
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
    drawn: Option<step::DrawnLog>,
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

    /// Gives `None` if the form has no use for `input`.
    fn update_form(&mut self, input: &Input, fields: &[Field], state: &mut State) -> Option<Next> {
        let (form, session) = (&mut self.on_page.form, state.session.as_mut()?);
        match form.update(input, fields) {
            Change::Ignored => return None,
            Change::Typed { key, text } => session.type_input(&key, &text),
            Change::Chosen { key, text } => session.set_input(&key, &text),
            Change::Open { key, input } => return Some(entry::open(&key, input, state)),
            Change::Moved | Change::Finished => {
                if let Some(editor) = form.editor() {
                    state.explain(editor, input);
                }
            }
        }
        self.on_page.scroll.follow();
        Some(Next::Stay)
    }

    /// Text that comes while nothing has the focus goes where it is plainly wanted.
    fn take_text(&mut self, input: Input, fields: &[Field], state: &mut State) -> Next {
        let is_pasted_sample = |field: &&Field| matches!(input, Input::Paste(_)) && field.kind == FieldKind::Sample;
        let wanted = fields.iter().find(|field| field.missing).or_else(|| fields.iter().find(is_pasted_sample));
        let Some(field) = wanted else { return self.refuse_text(fields, state) };
        // A pasted sample has a preview of its own, after which Enter should go on as usual.
        if is_pasted_sample(&field) {
            return entry::open(&field.key, Some(input), state);
        }
        self.on_page.form.focus_on(field);
        self.update_form(&input, fields, state).unwrap_or(Next::Stay)
    }

    fn refuse_text(&mut self, fields: &[Field], state: &mut State) -> Next {
        self.stray_text = Some(Instant::now());
        state.tell(&if fields.is_empty() { msg!("walk-no-fields") } else { msg!("walk-how-to-type") });
        Next::Stay
    }
}

impl Screen for Walk {
    fn commands(&self, state: &State) -> Vec<Command> {
        self.offered(state)
    }

    fn update(&mut self, input: Input, state: &mut State) -> Next {
        let (Some((log, definition)), Some(session)) = (sources(state), &state.session) else {
            return if input == Input::Command(Command::Stop) { leaving::to_start(state) } else { Next::Stay };
        };
        let pages = Pages::new(&log, &definition, session.work());
        let fields = self.fields(pages.current(), session);
        // The line ends and tabs of a paste that has missed its field must not walk on through the work.
        let is_separator = matches!(input, Input::Command(Command::Next | Command::Make | Command::Field));
        if is_separator && self.stray_text.is_some_and(|time| time.elapsed() < PASTE_PACE) {
            return self.refuse_text(&fields, state);
        }
        self.on_page.form_scroll.update(&input);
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
                state.tell(&clipboard::how_to_paste());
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
