//! The cells of an OpenDocument spreadsheet. calamine fills in every repeated empty cell, which takes gigabytes for
//! a sheet with one far-away value; here they are only counted.

use std::io::Read;

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::{Book, damaged};
use crate::i18n::msg;
use crate::input::Unread;
use crate::input::cell::Kind;
use crate::input::limits::{MAX_LINES, too_many_values};
use crate::input::number::{Shortest, trimmed};

struct Cell {
    column: usize,
    repeats: usize,
    text: String,
    /// `None` while the text is still to be read from the cell's content.
    kind: Option<Kind>,
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let value = tag.try_get_attribute(name).ok()??.value;
    Some(unescape(&value).ok()?.into_owned())
}

fn repeats(tag: &BytesStart<'_>, name: &str) -> usize {
    attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1)
}

/// Of a duration such as `PT123H30M00S`.
fn seconds(text: &str) -> Option<f64> {
    let (hours, rest) = text.strip_prefix("PT")?.split_once('H')?;
    let (minutes, seconds) = rest.strip_suffix('S')?.split_once('M')?;
    let total =
        [hours, minutes, seconds].iter().try_fold(0.0, |sum, part| Some(60.0 * sum + part.parse::<f64>().ok()?));
    total.filter(|total| total.is_finite())
}

impl Cell {
    fn open(tag: &BytesStart<'_>, column: usize, book: &mut Book<'_>) -> Self {
        let is_error = attribute(tag, "calcext:value-type").is_some_and(|kind| kind == "error");
        let number = attribute(tag, "office:value")
            .and_then(|value| value.parse().ok())
            .filter(|value: &f64| value.is_finite() && !is_error);
        let other = || {
            ["office:date-value", "office:time-value", "office:boolean-value"]
                .iter()
                .find_map(|name| attribute(tag, name))
        };
        let duration = attribute(tag, "office:time-value").and_then(|text| seconds(&text)).map(|it| book.duration(it));
        let is_typed = attribute(tag, "office:value-type").is_some();
        let unsaved = attribute(tag, "table:formula").filter(|_| !is_typed).map(|text| text.replacen("of:", "", 1));
        let stored = number.map(|value| Shortest(value).to_string()).or(duration).map(|text| (text, Kind::Stored));
        let value = stored.or_else(|| Some((other().or(unsaved)?, Kind::Text)));
        let (text, kind) = value.unzip();
        Self { column, repeats: repeats(tag, "table:number-columns-repeated"), text: text.unwrap_or_default(), kind }
    }
}

pub fn read(mut content: impl Read, book: &mut Book<'_>) -> Result<(), Unread> {
    let mut xml = String::new();
    content.read_to_string(&mut xml).map_err(damaged)?;
    if !xml.contains("<office:spreadsheet") {
        return Err(msg!("input-not-a-table").into());
    }
    let mut reader = Reader::from_str(&xml);
    reader.config_mut().expand_empty_elements = true;
    let (mut row, mut row_repeats, mut column) = (0_usize, 1, 0_usize);
    let (mut filled, mut open): (Vec<Cell>, Option<Cell>) = (Vec::new(), None);
    loop {
        let event = reader.read_event().map_err(damaged)?;
        let mut write =
            |text: &str| open.iter_mut().filter(|cell| cell.kind.is_none()).for_each(|cell| cell.text.push_str(text));
        match event {
            Event::Start(tag) => match tag.name().as_ref() {
                "table:table" => {
                    book.open_sheet(attribute(&tag, "table:name").unwrap_or_default())?;
                    row = 0;
                }
                "table:table-row" => (row_repeats, column) = (repeats(&tag, "table:number-rows-repeated"), 0),
                "table:table-cell" | "table:covered-table-cell" => open = Some(Cell::open(&tag, column, book)),
                "office:annotation" | "draw:frame" => {
                    reader.read_to_end(tag.name()).map_err(damaged)?;
                }
                "text:p" | "text:s" | "text:tab" | "text:line-break" => write(" "),
                _ => {}
            },
            Event::Text(text) => write(&text),
            Event::GeneralRef(name) => write(&unescape(&format!("&{};", &*name)).unwrap_or_default()),
            Event::End(tag) => match tag.name().as_ref() {
                "table:table-cell" | "table:covered-table-cell" => {
                    column = column.saturating_add(open.as_ref().map_or(0, |cell| cell.repeats));
                    filled.extend(open.take().filter(|cell| cell.repeats > 0 && !trimmed(&cell.text).is_empty()));
                }
                "table:table-row" => {
                    push_rows(book, row, row_repeats, &std::mem::take(&mut filled))?;
                    row = row.saturating_add(row_repeats);
                }
                _ => {}
            },
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

fn push_rows(book: &mut Book<'_>, first: usize, count: usize, cells: &[Cell]) -> Result<(), Unread> {
    if cells.is_empty() {
        return Ok(());
    }
    if cells.iter().any(|cell| count.saturating_mul(cell.repeats) > MAX_LINES) {
        return Err(too_many_values().into());
    }
    let kinds: Vec<Kind> =
        cells.iter().map(|cell| cell.kind.unwrap_or_else(|| Kind::of(trimmed(&cell.text)))).collect();
    for row in first..first.saturating_add(count) {
        for (cell, kind) in cells.iter().zip(&kinds) {
            for column in cell.column..cell.column.saturating_add(cell.repeats) {
                book.push((row, column), trimmed(&cell.text), *kind)?;
            }
        }
    }
    Ok(())
}
