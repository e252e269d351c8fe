//! The encoding of a text file.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};

use crate::i18n::{Msg, msg};
use crate::input::vocabulary::{is_known, words_of};
use crate::input::{Options, Setting};

/// How much of a file is looked at to tell what it is.
const SAMPLED: usize = 16 * 1024;

pub fn decode<'b>(bytes: &'b [u8], options: &Options) -> Result<Cow<'b, str>, Msg> {
    let encoding = match options.get(Setting::Encoding) {
        Some(label) => Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| Setting::Encoding.refuse(label, "utf-8, utf-16le, windows-1251, koi8-u, cp866"))?,
        None => detect(bytes),
    };
    // A byte-order mark overrules the encoding.
    let (text, ..) = encoding.decode(bytes);
    let start = &text[..text.floor_char_boundary(SAMPLED)];
    let controls = start.chars().filter(|next| next.is_control() && !next.is_whitespace()).count();
    let is_document = ["%PDF", "{\\rtf", "<?xml", "<html", "<!DOCTYPE", "<table"]
        .iter()
        .any(|mark| start.trim_start().starts_with(mark));
    if is_document || start.contains('\0') || controls > 4 + start.len() / 50 {
        return Err(msg!("input-not-a-table"));
    }
    Ok(text)
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16, every other byte of digits and line ends is zero.
    let start = &bytes[..bytes.len().min(SAMPLED)];
    let zeros = |parity: usize| start.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > start.len() / 16 && even <= odd / 16 => UTF_16LE,
        (even, odd) if even > start.len() / 16 && odd <= even / 16 => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => code_page(bytes),
    }
}

/// A table has too few words for statistics alone, so the code page that makes sense of the most of them wins.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split(|byte| matches!(byte, b'\n' | b'\r')).filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.flat_map(|line| line.iter().chain(b"\n")).take(SAMPLED).copied().collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    let sense = |encoding: &&'static Encoding| {
        let (text, _) = encoding.decode_without_bom_handling(&sample);
        let known = text.lines().flat_map(words_of).filter(|word| word.chars().count() > 2 && is_known(word)).count();
        known + text.split('\u{a0}').skip(1).filter(|rest| rest.starts_with(|next: char| next.is_ascii_digit())).count()
    };
    // Of equals, the last is taken.
    [IBM866, KOI8_U, WINDOWS_1251, detector.guess(Some(b"ua"), Utf8Detection::Deny)]
        .into_iter()
        .max_by_key(sense)
        .unwrap_or(WINDOWS_1251)
}
