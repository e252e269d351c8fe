//! The title page's details: asked once, kept in the work, and remembered for the next one.

use crate::export::text::Tone;
use crate::i18n::{Localized, Msg, msg};
use crate::log::{Field, FieldKind};
use crate::tui::input::Input;
use crate::tui::keys::Command;
use crate::tui::screen::{Next, Screen};
use crate::tui::state::State;
use crate::tui::view::{Scroll, Surface};
use crate::tui::widgets::{Change, Form, plain_field};
use crate::workbook::TitlePage;

fn entries(page: &mut TitlePage) -> [(&'static str, &mut String); 7] {
    let TitlePage { university, department, student, group, teacher, city, year } = page;
    [
        ("student", student),
        ("group", group),
        ("teacher", teacher),
        ("university", university),
        ("department", department),
        ("city", city),
        ("year", year),
    ]
}

pub struct TitleForm {
    form: Form,
    /// What was waiting for the title page.
    then: Option<Command>,
    scroll: Scroll,
}

fn fields(state: &State) -> Vec<Field> {
    let Some(session) = &state.session else { return Vec::new() };
    let (lang, report) = (state.locale.lang, &session.definition.report);
    let usual = |text: &Option<Localized>| text.as_ref().map(|text| Msg::from(text).rich(session.report_lang(lang)));
    let field = |(name, text): (&str, &mut String)| {
        let fallback = match name {
            "university" => usual(&report.university),
            "department" => usual(&report.department),
            _ => None,
        };
        let label = Msg::key(format!("title-form-{name}")).rich(lang);
        Field { fallback: fallback.unwrap_or_default(), ..plain_field(name, label, FieldKind::Text, text) }
    };
    entries(&mut session.work().title_page.clone()).into_iter().map(field).collect()
}

/// Whether the student has never been asked.
pub fn is_unasked(state: &State) -> bool {
    state.session.as_ref().is_some_and(|session| session.work().title_page == TitlePage::default())
}

pub fn open(then: Option<Command>, state: &mut State) -> Next {
    if is_unasked(state) {
        let mut page = state.settings.title_page.clone();
        page.year = jiff::tz::TimeZone::system().to_datetime(jiff::Timestamp::now()).year().to_string();
        state.with_session(|session| session.keep(|work| work.title_page = page));
    }
    let mut form = Form::default();
    form.focus_first(&fields(state));
    Next::open(TitleForm { form, then, scroll: Scroll::default() })
}

impl Screen for TitleForm {
    fn commands(&self, state: &State) -> Vec<Command> {
        self.form.commands(&fields(state))
    }

    fn update(&mut self, input: Input, state: &mut State) -> Next {
        let fields = fields(state);
        let Some(session) = &mut state.session else { return Next::close() };
        match self.form.update(&input, &fields) {
            Change::Typed { key, text } => session.type_in(&key, |work| {
                entries(&mut work.title_page)
                    .into_iter()
                    .filter(|(name, _)| *name == key)
                    .for_each(|(_, own)| own.clone_from(&text));
            }),
            _ if self.form.has_focus(&fields) => {}
            change if matches!(change, Change::Finished) || input == Input::Command(Command::Done) => {
                // A later work may be of another year.
                let page = TitlePage { year: String::new(), ..session.work().title_page.clone() };
                state.remember(|settings| settings.title_page = page);
                return self.then.map_or(Next::Stay, Next::Run).after_closing();
            }
            _ => self.form.focus_first(&fields),
        }
        Next::Stay
    }

    fn view(&mut self, surface: &mut Surface<'_>, state: &State) {
        let mut dialog = surface.dialog(72);
        dialog.body.paragraph(&msg!("title-form-about"), Tone::Plain);
        dialog.body.gap();
        self.form.view(&fields(state), &mut dialog.body);
        surface.show(&Command::TitlePage.description(), &dialog, false, &mut self.scroll);
    }
}
