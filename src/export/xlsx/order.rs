//! rust_xlsxwriter writes a scatter series' marker before its line, and the schema wants the line first.

use std::io::{self, Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

/// The workbook `package` with its charts in the schema's order.
pub fn mended(package: &[u8]) -> io::Result<Vec<u8>> {
    let mut archive = ZipArchive::new(Cursor::new(package))?;
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    for place in 0..archive.len() {
        let mut part = archive.by_index(place)?;
        let name = String::from_utf8_lossy(part.name_raw()).into_owned();
        if name.starts_with("xl/charts/") {
            let mut chart = String::new();
            part.read_to_string(&mut chart)?;
            copy.start_file(name, SimpleFileOptions::default())?;
            copy.write_all(line_first(&chart).as_bytes())?;
        } else {
            copy.raw_copy_file(part)?;
        }
    }
    Ok(copy.finish()?.into_inner())
}

fn line_first(chart: &str) -> String {
    let swapped = |piece: &str| {
        let (marker, after) = piece.split_once("</c:marker><c:spPr>")?;
        let (line, after) = after.split_once("</c:spPr>")?;
        Some(format!("<c:spPr>{line}</c:spPr><c:marker>{marker}</c:marker>{after}"))
    };
    let mut pieces = chart.split("<c:marker>");
    let head = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(head, |chart, piece| chart + &swapped(piece).unwrap_or_else(|| format!("<c:marker>{piece}")))
}
