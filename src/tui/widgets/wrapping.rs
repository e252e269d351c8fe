//! Soft wrapping for the editor, whose library only scrolls sideways.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

/// One row on the screen: some characters of one line of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub line: usize,
    pub characters: Range<usize>,
    pub bytes: Range<usize>,
}

/// A tab is shown as one cell.
pub fn cells(character: char) -> usize {
    character.width().unwrap_or(1)
}

/// Breaks after spaces where it can. The last column stays free for the cursor.
pub fn rows(lines: &[String], width: usize) -> Vec<Row> {
    let room = width.saturating_sub(1).max(1);
    let mut rows = Vec::new();
    for (line, text) in lines.iter().enumerate() {
        // Places are a character's number, its byte, and the cells before it.
        let (mut start, mut place, mut after_space) = ((0, 0, 0), (0, 0, 0), None);
        for character in text.chars() {
            if place.2 + cells(character) - start.2 > room && place.0 > start.0 {
                let end: (usize, usize, usize) = after_space.take().unwrap_or(place);
                rows.push(Row { line, characters: start.0..end.0, bytes: start.1..end.1 });
                start = end;
            }
            place = (place.0 + 1, place.1 + character.len_utf8(), place.2 + cells(character));
            if matches!(character, ' ' | '\t') {
                after_space = Some(place);
            }
        }
        rows.push(Row { line, characters: start.0..place.0, bytes: start.1..place.1 });
    }
    rows
}
