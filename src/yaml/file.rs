//! A YAML file as an editor left it.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};

use crate::i18n::{Msg, Problem, msg};

const MEGABYTE: usize = 1 << 20;

/// The text of a file of at most `megabytes`, without a byte-order mark and with line feeds between its lines.
pub fn read(path: &Path, megabytes: usize) -> Result<String, Problem> {
    let limit = (megabytes * MEGABYTE) as u64;
    let too_large = || Problem::from(msg!("yaml-too-large", limit = megabytes));
    let file = File::open(path).map_err(|error| cause(&error))?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    if size > limit {
        return Err(too_large());
    }
    // A pipe has no size to go by.
    let mut bytes = Vec::with_capacity(size as usize);
    if file.take(limit + 1).read_to_end(&mut bytes).map_err(|error| cause(&error))? as u64 > limit {
        return Err(too_large());
    }
    decode(&bytes)
}

/// A code page is never guessed, since damage to UTF-8 would pass for one.
fn decode(bytes: &[u8]) -> Result<String, Problem> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or((UTF_8, 0));
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if is_damaged {
        let line = text.lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER)).unwrap_or(0) + 1;
        return Err(Problem::from(msg!("yaml-encoding", line = line)).hint(msg!("yaml-encoding-hint")));
    }
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into_owned() })
}

/// Why the system would not read or write a file, as a sentence.
pub fn cause(error: &io::Error) -> Msg {
    match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => msg!("file-absent"),
        ErrorKind::IsADirectory => msg!("file-is-folder"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => msg!("file-forbidden"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => msg!("file-no-room"),
        _ => msg!("file-failed", cause = error.to_string()),
    }
}
