//! The glossary, searched in any of the three languages.

use crate::export::text::Tone;
use crate::i18n::{Lang, Msg, msg};
use crate::tui::input::Input;
use crate::tui::keys::Command;
use crate::tui::screen::{Next, Screen};
use crate::tui::state::State;
use crate::tui::view::{Document, Scroll, Surface};
use crate::tui::widgets::Editor;
use crate::workbook::practice::glossary;

pub struct Glossary {
    query: Editor,
    scroll: Scroll,
}

impl Default for Glossary {
    fn default() -> Self {
        Self { query: Editor::line(""), scroll: Scroll::default() }
    }
}

fn terms(query: &str, document: &mut Document) {
    let lang = document.locale.lang;
    for term in glossary(query, lang) {
        let others = Lang::ALL.into_iter().filter(|other| *other != lang).map(|other| term.term.get(other));
        document.heading(&Msg::from(&term.term));
        document.paragraph(others.collect::<Vec<_>>().join(" · ").as_str(), Tone::Faint);
        document.paragraph(&Msg::from(&term.meaning), Tone::Plain);
    }
    if document.lines.is_empty() {
        document.paragraph(&msg!("menu-nothing-found"), Tone::Faint);
    }
}

impl Screen for Glossary {
    fn commands(&self, _: &State) -> Vec<Command> {
        vec![Command::Close, Command::Up, Command::Down, Command::PageUp, Command::PageDown]
    }

    fn update(&mut self, input: Input, _: &mut State) -> Next {
        if !self.scroll.update(&input) && self.query.update(&input) {
            self.scroll = Scroll::default();
        }
        if input == Input::Command(Command::Close) { Next::close() } else { Next::Stay }
    }

    fn view(&mut self, surface: &mut Surface<'_>, _: &State) {
        let mut dialog = surface.dialog(90);
        dialog.head.paragraph(&msg!("menu-search"), Tone::Plain);
        dialog.head.append(self.query.boxed(surface.locale, dialog.head.width));
        terms(&self.query.text(), &mut dialog.body);
        surface.show(&msg!("glossary-title"), &dialog, true, &mut self.scroll);
    }
}
