//! The folders that a student knows by name, and paths as a student gives them.

use std::path::{Path, PathBuf};

use directories::UserDirs;

use crate::i18n::{Msg, msg};

pub struct Places {
    /// Where a report goes and a search starts, unless the student says otherwise.
    pub documents: PathBuf,
    pub named: Vec<(Msg, PathBuf)>,
}

impl Places {
    pub fn of_user() -> Self {
        let current = std::env::current_dir().unwrap_or_default();
        let Some(user) = UserDirs::new() else { return Self { documents: current, named: Vec::new() } };
        let usual = user.home_dir().join("Documents");
        let known = [user.document_dir(), Some(&usual), Some(user.home_dir())];
        let documents = known.into_iter().flatten().find(|folder| folder.is_dir()).unwrap_or(&current).to_owned();
        let named = [
            (msg!("picker-downloads"), user.download_dir()),
            (msg!("picker-documents"), Some(documents.as_path()).filter(|folder| *folder != user.home_dir())),
            (msg!("picker-desktop"), user.desktop_dir()),
            (msg!("picker-home"), Some(user.home_dir())),
            (msg!("picker-current"), Some(current.as_path()).filter(|folder| *folder != user.home_dir())),
        ];
        let existing =
            |(label, place): (Msg, Option<&Path>)| Some((label, place.filter(|place| place.is_dir())?.to_owned()));
        Self { named: named.into_iter().filter_map(existing).collect(), documents }
    }
}

/// A path as a terminal writes a dropped file, or as a person types one.
pub fn dropped_path(text: &str) -> PathBuf {
    let bare = text.trim().trim_matches(['"', '\'']);
    let bare = if cfg!(windows) { bare.to_owned() } else { bare.replace("\\ ", " ") };
    let from_home = bare.strip_prefix("~/").and_then(|rest| Some(UserDirs::new()?.home_dir().join(rest)));
    from_home.unwrap_or_else(|| bare.into())
}
