//! The menus that every screen has: its commands, and the language.

use crate::i18n::{Lang, Msg, msg};
use crate::tui::keys::Command;
use crate::tui::screen::Next;
use crate::tui::state::State;
use crate::tui::widgets::{Item, Menu};

pub fn commands(offered: &[Command]) -> Next {
    let listed = Command::documented().filter(|command| command.is_shortcut() && offered.contains(command));
    let item =
        |command: Command| Item::new(command.description(), move |_| Next::Run(command)).aside(command.key_names());
    Next::open(Menu::new(msg!("menu-commands"), listed.map(item)))
}

pub fn language(state: &State) -> Next {
    let item = |lang: Lang| {
        Item::new(Msg::value(lang.name()), move |state| {
            state.locale.lang = lang;
            state.remember(|settings| settings.language = Some(lang));
            Next::Stay
        })
    };
    Next::open(Menu::new(msg!("menu-language"), Lang::ALL.map(item)).at(state.locale.lang as usize))
}
