//! Writing an export whole or not at all, and saying why a place cannot take it.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

pub use crate::atomic::Existing;
use crate::atomic::{Draft, Durability, folder_of};
use crate::i18n::{Problem, msg};

#[derive(Clone, Debug, PartialEq)]
pub enum WriteError {
    /// This file is in the way. The front end says how to have it replaced.
    Exists(PathBuf),
    Failed(Problem),
}

impl From<Problem> for WriteError {
    fn from(problem: Problem) -> Self {
        Self::Failed(problem)
    }
}

impl From<WriteError> for Problem {
    fn from(error: WriteError) -> Self {
        match error {
            WriteError::Exists(path) => msg!("export-exists", path = shown(&path)).into(),
            WriteError::Failed(problem) => problem,
        }
    }
}

pub fn write_file(path: &Path, bytes: &[u8], existing: Existing) -> Result<(), WriteError> {
    write_files(&[(path, bytes)], existing)
}

/// Writes all the files beside their places before it moves any in, so that a failure changes none.
pub(super) fn write_files(files: &[(&Path, &[u8])], existing: Existing) -> Result<(), WriteError> {
    let mut drafts = Vec::new();
    for (path, bytes) in files {
        check_place(path, existing)?;
        drafts.push((Draft::write(path, bytes, Durability::Synced).map_err(|error| explain(path, &error))?, *path));
    }
    for (draft, path) in drafts {
        draft.put_in_place(existing).map_err(|error| match error.kind() {
            ErrorKind::AlreadyExists => WriteError::Exists(path.to_owned()),
            // The folder took the draft, so it is the old file that will not go.
            ErrorKind::PermissionDenied => locked(path),
            _ => explain(path, &error),
        })?;
    }
    Ok(())
}

/// Refuses a place that cannot take a file, before any time goes into making one.
pub(super) fn check_place(path: &Path, existing: Existing) -> Result<(), WriteError> {
    let folder = folder_of(path);
    if !folder.is_dir() {
        return Err(Problem::from(msg!("export-no-folder", folder = shown(folder))).into());
    }
    match fs::metadata(path) {
        Err(_) => Ok(()),
        Ok(old) if !old.is_file() => Err(Problem::from(msg!("export-not-a-file", path = shown(path))).into()),
        Ok(_) if existing == Existing::Keep => Err(WriteError::Exists(path.to_owned())),
        Ok(old) if old.permissions().readonly() => {
            Err(Problem::from(msg!("export-file-read-only", path = shown(path))).into())
        }
        Ok(_) if is_locked(path) => Err(locked(path)),
        Ok(_) => Ok(()),
    }
}

fn shown(path: &Path) -> String {
    path.display().to_string()
}

/// Whether another program has the file open for editing. LibreOffice says so with a file beside it.
fn is_locked(path: &Path) -> bool {
    let marker = format!(".~lock.{}#", path.file_name().unwrap_or_default().to_string_lossy());
    let is_held = match File::options().write(true).open(path) {
        Ok(file) => matches!(file.try_lock(), Err(TryLockError::WouldBlock)),
        Err(error) => is_sharing_violation(&error),
    };
    is_held || path.with_file_name(marker).exists()
}

fn is_sharing_violation(error: &io::Error) -> bool {
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    cfg!(windows) && matches!(error.raw_os_error(), Some(SHARING_VIOLATION | LOCK_VIOLATION))
}

fn locked(path: &Path) -> WriteError {
    Problem::from(msg!("export-locked", path = shown(path))).into()
}

fn explain(path: &Path, error: &io::Error) -> WriteError {
    let message = match error.kind() {
        _ if is_sharing_violation(error) => return locked(path),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            msg!("export-folder-read-only", folder = shown(folder_of(path)))
        }
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => msg!("export-disk-full", path = shown(path)),
        _ => msg!("export-not-written", path = shown(path), reason = error.to_string()),
    };
    Problem::from(message).into()
}
