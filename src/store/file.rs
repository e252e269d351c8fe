//! The file of an open work.

use std::fs;
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};

use rustc_hash::FxBuildHasher;

use super::lock::{Lock, identity};
use super::{format, name, shown};
use crate::atomic::{self, Durability, folder_of};
use crate::i18n::{Msg, Problem, msg};
use crate::workbook::{Work, is_yaml};
use crate::yaml;

#[derive(Debug)]
pub struct WorkFile {
    path: PathBuf,
    lock: Lock,
    /// The fingerprint of the text that was last read or written here.
    known: Option<u64>,
}

fn fingerprint(text: &str) -> u64 {
    FxBuildHasher.hash_one(text)
}

/// Where each save of the work at `path` is repeated, out of the way of an editor or a faulty transfer.
pub(super) fn last_good_copy(path: &Path) -> PathBuf {
    path.with_added_extension("bak")
}

pub(super) fn unsaved(path: &Path, cause: Msg) -> Problem {
    msg!("store-unsaved", path = shown(path), cause = cause).into()
}

impl WorkFile {
    pub(super) fn new(path: PathBuf, lock: Lock, text: Option<&str>) -> Self {
        Self { path: std::path::absolute(&path).unwrap_or(path), lock, known: text.map(fingerprint) }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn sweep(&self) {
        atomic::sweep(&self.path);
        atomic::sweep(&last_good_copy(&self.path));
    }

    /// Once this returns, `work` is on the disk. After a failure the file is as it was.
    pub fn save(&mut self, work: &Work) -> Result<(), Problem> {
        let text = format::write(work).map_err(|problem| unsaved(&self.path, problem.message))?;
        let failed = |error| unsaved(&self.path, yaml::cause(&error));
        fs::create_dir_all(folder_of(&self.path)).map_err(failed)?;
        self.lock.renew(&self.path)?;
        if self.path.exists() && format::read(&self.path).map_or(true, |found| Some(fingerprint(&found)) != self.known)
        {
            return Err(unsaved(&self.path, msg!("store-changed")));
        }
        atomic::replace(&self.path, text.as_bytes(), Durability::Synced).map_err(failed)?;
        self.known = Some(fingerprint(&text));
        // The work is safe without its copy.
        let _ = atomic::replace(&last_good_copy(&self.path), text.as_bytes(), Durability::Cached);
        Ok(())
    }

    /// Saves `work` in a folder or as a new file, where later saves go too. It replaces no other file.
    pub fn save_as(&mut self, place: &Path, work: &Work) -> Result<(), Problem> {
        let path = if place.is_dir() || place.to_string_lossy().ends_with(std::path::is_separator) {
            let free = name::free(place, &work.name, None).next();
            free.ok_or_else(|| unsaved(place, msg!("store-no-free-name")))?.1
        } else if is_yaml(place) {
            place.to_owned()
        } else {
            place.with_added_extension(name::EXTENSION)
        };
        if identity(&path) == identity(&self.path) {
            return self.save(work);
        }
        if path.exists() {
            return Err(unsaved(&path, msg!("store-in-the-way")));
        }
        fs::create_dir_all(folder_of(&path)).map_err(|error| unsaved(&path, yaml::cause(&error)))?;
        let lock = self.lock.another(&path)?;
        let mut moved = Self::new(path, lock, None);
        moved.save(work)?;
        *self = moved;
        Ok(())
    }
}
