//! Replacing a file so that a kill or a power cut leaves the old one or the new one, never a part of either.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

const DRAFT_EXTENSION: &str = "tmp";

/// Whether the bytes must be on the disk itself before the write counts as done.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Durability {
    Synced,
    Cached,
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Writes `bytes` beside `path`, then renames them over it. A folder that is gone is made again.
pub fn replace(path: &Path, bytes: &[u8], durability: Durability) -> io::Result<()> {
    // Renaming over a link would leave the file that it names as it was.
    let target = path.is_symlink().then(|| fs::canonicalize(path)).transpose()?;
    let path = target.as_deref().unwrap_or(path);
    fs::create_dir_all(folder_of(path))?;
    let draft = draft_of(path);
    let replaced = write_draft(&draft, path, bytes, durability).and_then(|()| rename(&draft, path));
    if replaced.is_err() {
        // On a full disk the draft holds the last of the room.
        let _ = fs::remove_file(&draft);
    } else if durability == Durability::Synced {
        // This makes the rename itself last. Windows and some network disks cannot sync a folder.
        let _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
    }
    replaced
}

fn draft_prefix(path: &Path) -> OsString {
    [".".as_ref(), path.file_name().unwrap_or_default(), ".".as_ref()].into_iter().collect()
}

fn draft_of(path: &Path) -> PathBuf {
    let mut name = draft_prefix(path);
    name.push(format!("{}.{DRAFT_EXTENSION}", std::process::id()));
    path.with_file_name(name)
}

fn write_draft(draft: &Path, path: &Path, bytes: &[u8], durability: Durability) -> io::Result<()> {
    let permissions = fs::metadata(path).ok().map(|old| old.permissions());
    if permissions.as_ref().is_some_and(fs::Permissions::readonly) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    let mut file = File::create(draft)?;
    // The disk of a memory stick keeps no permissions.
    let _ = permissions.map(|permissions| file.set_permissions(permissions));
    file.write_all(bytes)?;
    if durability == Durability::Synced { file.sync_all() } else { Ok(()) }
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
        let rest =
            name.as_encoded_bytes().strip_prefix(prefix.as_encoded_bytes()).and_then(|rest| str::from_utf8(rest).ok());
        let parts = rest.and_then(|rest| rest.split_once('.'));
        if parts.is_some_and(|(process, extension)| process.parse::<u32>().is_ok() && extension == DRAFT_EXTENSION) {
            // One that stays does no harm.
            let _ = fs::remove_file(entry.path());
        }
    }
}
