//! A dialog for finding a file or a folder: by walking, by typing part of a name, or by dropping it on the window.

use std::fs;
use std::path::{Path, PathBuf, is_separator};

use super::{Editor, List};
use crate::export::text::Tone;
use crate::i18n::{Msg, msg};
use crate::tui::input::{Edit, Input};
use crate::tui::keys::Command;
use crate::tui::places::dropped_path;
use crate::tui::screen::{Next, Screen};
use crate::tui::state::State;
use crate::tui::view::Surface;

/// A folder with more entries is searched by typing.
const MAX_SHOWN: usize = 300;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    Folder,
    /// One with any of these extensions. A file with another can be given by its name.
    File(&'static [&'static str]),
}

struct Entry {
    label: Msg,
    path: PathBuf,
    /// Choosing it ends the search; any other entry is a folder to go to.
    is_answer: bool,
}

type Action = Box<dyn Fn(PathBuf, &mut State) -> Next>;

pub struct Picker {
    title: Msg,
    wanted: Wanted,
    folder: PathBuf,
    places: Vec<(Msg, PathBuf)>,
    /// The names in the folder, each with whether it is a folder itself.
    names: Vec<(bool, String)>,
    entries: Vec<Entry>,
    typed: Editor,
    list: List,
    action: Action,
}

impl Picker {
    /// `action` is done once the picker has closed.
    pub fn new(
        title: Msg,
        wanted: Wanted,
        state: &State,
        action: impl Fn(PathBuf, &mut State) -> Next + 'static,
    ) -> Self {
        let (names, entries, typed, list) = (Vec::new(), Vec::new(), Editor::line(""), List::default());
        let (folder, places, action) = (PathBuf::new(), state.places.named.clone(), Box::new(action));
        let mut picker = Self { title, wanted, folder, places, names, entries, typed, list, action };
        picker.enter(state.last_folder.clone().unwrap_or_else(|| state.places.documents.clone()));
        picker
    }

    fn enter(&mut self, folder: PathBuf) {
        let is_wanted = |path: &Path| match self.wanted {
            Wanted::File(known) => {
                path.extension().is_some_and(|own| known.iter().any(|one| own.eq_ignore_ascii_case(one)))
            }
            Wanted::Folder => false,
        };
        let paths = fs::read_dir(&folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let named = |path: PathBuf| {
            let (is_folder, name) = (path.is_dir(), path.file_name()?.to_str()?.to_owned());
            (!name.starts_with(['.', '$']) && (is_folder || is_wanted(&path))).then_some((is_folder, name))
        };
        self.names = paths.filter_map(named).collect();
        self.names.sort_by_cached_key(|(is_folder, name)| (*is_folder, name.to_lowercase()));
        self.folder = std::path::absolute(&folder).unwrap_or(folder);
        self.typed = Editor::line("");
        self.list_entries();
    }

    fn list_entries(&mut self) {
        let typed = self.typed.text();
        let folder = |label: Msg, path: &Path| Entry { label, path: path.to_owned(), is_answer: false };
        let mut entries = Vec::new();
        let path = self.folder.join(dropped_path(&typed));
        let is_listed = self.names.iter().any(|(_, name)| *name == typed);
        if typed.is_empty() && self.wanted == Wanted::Folder {
            entries.push(Entry { label: msg!("picker-this-folder"), path: self.folder.clone(), is_answer: true });
        } else if !typed.is_empty() && !is_listed && path.is_dir() {
            entries.push(folder(Msg::value(path.display().to_string()), &path));
        } else if self.wanted != Wanted::Folder && !is_listed && (path.is_file() || typed.contains(is_separator)) {
            entries.push(Entry { label: Msg::value(path.display().to_string()), path, is_answer: true });
        }
        let part = typed.to_lowercase();
        let matching = self.names.iter().filter(|(_, name)| name.to_lowercase().contains(&part)).take(MAX_SHOWN);
        entries.extend(matching.map(|(is_folder, name)| Entry {
            label: Msg::value(if *is_folder { format!("{name}{}", std::path::MAIN_SEPARATOR) } else { name.clone() }),
            path: self.folder.join(name),
            is_answer: !is_folder,
        }));
        if typed.is_empty() {
            entries.extend(self.folder.parent().map(|parent| folder(msg!("picker-up"), parent)));
            entries.extend(
                self.places
                    .iter()
                    .filter(|(_, place)| *place != self.folder)
                    .map(|(label, place)| folder(label.clone(), place)),
            );
        }
        (self.entries, self.list) = (entries, List::default());
    }
}

impl Screen for Picker {
    fn commands(&self, _: &State) -> Vec<Command> {
        [Command::Choose, Command::Close].into_iter().chain(List::COMMANDS).collect()
    }

    fn update(&mut self, input: Input, state: &mut State) -> Next {
        match &input {
            Input::Command(Command::Close) => return Next::close(),
            Input::Edit(Edit::Backspace) if self.typed.is_empty() => {
                self.enter(self.folder.parent().unwrap_or(&self.folder).to_owned());
            }
            _ if self.typed.update(&input) => self.list_entries(),
            _ => {}
        }
        let is_chosen = self.list.update(&input, self.entries.len());
        match self.entries.get(self.list.cursor).filter(|_| is_chosen) {
            Some(entry) if entry.is_answer => {
                state.last_folder = Some(self.folder.clone());
                return (self.action)(entry.path.clone(), state).after_closing();
            }
            Some(entry) => self.enter(entry.path.clone()),
            None => {}
        }
        Next::Stay
    }

    fn view(&mut self, surface: &mut Surface<'_>, _: &State) {
        let mut dialog = surface.dialog(68);
        dialog.head.paragraph(&self.folder, Tone::Strong);
        dialog.head.append(self.typed.boxed(surface.locale, dialog.head.width));
        for (number, entry) in self.entries.iter().enumerate() {
            self.list.entry(number, &surface.locale.say(&entry.label), "", &mut dialog.body);
        }
        if self.entries.is_empty() {
            dialog.body.paragraph(&msg!("menu-nothing-found"), Tone::Faint);
        }
        dialog.foot.rule();
        dialog.foot.paragraph(&msg!("picker-how"), Tone::Faint);
        surface.show(&self.title, &dialog, true, &mut self.list.scroll);
    }
}
