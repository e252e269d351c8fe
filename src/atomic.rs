//! Writing a file so that a kill or a power cut leaves the old one or the new one, never a part of either.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use tempfile::TempPath;

const DRAFT_EXTENSION: &str = "tmp";
/// Of the bytes of a file's name that its draft repeats, so that the draft's name is never too long.
const MAX_NAME: usize = 200;

/// What to do about a file that is already there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Existing {
    Keep,
    Replace,
}

/// Whether the bytes must be on the disk itself before the write counts as done.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Durability {
    Synced,
    Cached,
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Writes `bytes` in place of `path`. A folder that is gone is made again.
pub fn replace(path: &Path, bytes: &[u8], durability: Durability) -> io::Result<()> {
    fs::create_dir_all(folder_of(path))?;
    Draft::write(path, bytes, durability)?.put_in_place(Existing::Replace)
}

/// A whole file that waits beside its place. If it is dropped it is removed, since on a full disk it holds the last of
/// the room.
pub struct Draft {
    file: TempPath,
    place: PathBuf,
    durability: Durability,
}

impl Draft {
    pub fn write(path: &Path, bytes: &[u8], durability: Durability) -> io::Result<Self> {
        // Renaming over a link would leave the file that it names as it was.
        let place = if path.is_symlink() { fs::canonicalize(path)? } else { path.to_owned() };
        let permissions = fs::metadata(&place).ok().map(|old| old.permissions());
        if permissions.as_ref().is_some_and(fs::Permissions::readonly) {
            return Err(ErrorKind::PermissionDenied.into());
        }
        let name = format!("{}{}.{DRAFT_EXTENSION}", draft_prefix(&place), std::process::id());
        let path = place.with_file_name(name);
        // A killed process of the same number may have left one.
        let _ = fs::remove_file(&path);
        let mut file = File::create_new(&path)?;
        let draft = Self { file: TempPath::try_from_path(path)?, place, durability };
        // The disk of a memory stick keeps no permissions.
        let _ = permissions.map(|permissions| file.set_permissions(permissions));
        let written = file
            .write_all(bytes)
            .and_then(|()| if durability == Durability::Synced { file.sync_all() } else { Ok(()) });
        drop(file);
        written.map(|()| draft)
    }

    pub fn put_in_place(self, existing: Existing) -> io::Result<()> {
        match existing {
            Existing::Replace => rename(&self.file, &self.place)?,
            Existing::Keep => self.file.persist_noclobber(&self.place)?,
        }
        if self.durability == Durability::Synced {
            // This makes the rename itself last. Windows and some network disks cannot sync a folder.
            let _ = File::open(folder_of(&self.place)).and_then(|folder| folder.sync_all());
        }
        Ok(())
    }
}

fn draft_prefix(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    format!(".{}.", &name[..name.floor_char_boundary(MAX_NAME)])
}

/// On Windows a virus scanner or a cloud folder holds a new file for a moment, and it cannot be renamed meanwhile.
fn rename(draft: &Path, path: &Path) -> io::Result<()> {
    let retries = if cfg!(windows) { 10 } else { 0 };
    for _ in 0..retries {
        if fs::rename(draft, path).is_ok() {
            return Ok(());
        }
        std::thread::sleep(Duration::from_millis(30));
    }
    fs::rename(draft, path)
}

/// Removes the drafts of `path` that a killed relbook left. The caller holds the lock, so none is being written.
pub fn sweep(path: &Path) {
    let prefix = draft_prefix(path);
    for entry in fs::read_dir(folder_of(path)).into_iter().flatten().flatten() {
        let name = entry.file_name();
        let rest = name.as_encoded_bytes().strip_prefix(prefix.as_bytes()).and_then(|rest| str::from_utf8(rest).ok());
        let parts = rest.and_then(|rest| rest.split_once('.'));
        if parts.is_some_and(|(process, extension)| process.parse::<u32>().is_ok() && extension == DRAFT_EXTENSION) {
            // One that stays does no harm.
            let _ = fs::remove_file(entry.path());
        }
    }
}
