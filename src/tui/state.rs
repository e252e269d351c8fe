//! What all screens share.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::keys::Command;
use super::places::Places;
use super::session::Session;
use super::task::Runner;
use super::view::{Locale, Words};
use crate::export::text::Tone;
use crate::i18n::msg;
use crate::store::{Settings, Store};

pub struct State {
    pub store: Store,
    pub settings: Settings,
    pub places: Places,
    /// Where the last file was picked.
    pub last_folder: Option<PathBuf>,
    pub locale: Locale,
    pub runner: Runner,
    pub session: Option<Session>,
    /// Stands above the hint bar until the next key.
    pub notice: Option<(String, Tone)>,
    /// The quiz answers given while no work is open.
    pub quiz: BTreeMap<String, usize>,
}

impl State {
    pub fn new(store: Store, places: Places, locale: Locale, runner: Runner) -> Self {
        Self {
            settings: store.settings(),
            store,
            places,
            last_folder: None,
            locale,
            runner,
            session: None,
            notice: None,
            quiz: BTreeMap::new(),
        }
    }

    pub fn tell(&mut self, text: &impl Words) {
        self.notice = Some((self.locale.say(text), Tone::Accent));
    }

    pub fn warn(&mut self, text: &impl Words) {
        self.notice = Some((self.locale.say(text), Tone::Bad));
    }

    /// Does `action` with the open work, if there is one.
    pub fn with_session(&mut self, action: impl FnOnce(&mut Session)) {
        if let Some(session) = &mut self.session {
            action(session);
        }
    }

    /// Carries out [`Command::Undo`] or [`Command::Redo`].
    pub fn travel(&mut self, command: Command) {
        let is_back = command == Command::Undo;
        let has_moved = self.session.as_mut().is_some_and(|session| session.travel(is_back));
        self.tell(&match (is_back, has_moved) {
            (true, true) => msg!("screen-undone"),
            (true, false) => msg!("screen-nothing-to-undo"),
            (false, true) => msg!("screen-redone"),
            (false, false) => msg!("screen-nothing-to-redo"),
        });
    }

    /// Changes the settings, here and for the next time.
    pub fn remember(&mut self, change: impl FnOnce(&mut Settings)) {
        change(&mut self.settings);
        if let Err(problem) = self.store.save_settings(&self.settings) {
            self.warn(&problem);
        }
    }
}
