//! Writing a file whole or not at all: beside its place first, then renamed into it.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::i18n::{Problem, msg};

/// What to do about a file that is already there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Existing {
    Keep,
    Replace,
}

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
        // Replacing a link would leave the file that it names as it was.
        let place = if path.is_symlink() { fs::canonicalize(path).ok() } else { None };
        let place = place.unwrap_or_else(|| path.to_path_buf());
        drafts.push((draft(&place, bytes).map_err(|error| explain(path, &error))?, place));
    }
    for (draft, place) in drafts {
        let moved = if existing == Existing::Replace { draft.persist(&place) } else { draft.persist_noclobber(&place) };
        moved.map_err(|failure| match failure.error.kind() {
            ErrorKind::AlreadyExists => WriteError::Exists(place.clone()),
            // The folder took the draft, so it is the old file that will not go.
            ErrorKind::PermissionDenied => locked(&place),
            _ => explain(&place, &failure.error),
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

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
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

fn draft(place: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    // Opened as any new file is, since a temporary file's own permissions would hide the report from other users.
    let create = |path: &Path| File::options().write(true).create_new(true).open(path);
    let mut draft = tempfile::Builder::new().prefix(".relbook-").make_in(folder_of(place), create)?;
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    Ok(draft)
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
