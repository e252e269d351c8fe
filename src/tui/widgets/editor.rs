//! Text that is being typed. This is the only module that knows tui-textarea.

use std::cell::Cell;

use tui_textarea::{CursorMove, TextArea};

use super::wrapping::{self, Row, cells};
use crate::export::text::{Line, Tone};
use crate::i18n::{msg, printable};
use crate::tui::clipboard;
use crate::tui::input::{Edit, Input, Motion, Target};
use crate::tui::keys::Command;
use crate::tui::state::State;
use crate::tui::view::{Document, Locale};

/// An editor takes no more than this, so that typing stays quick.
pub const MAX_BYTES: usize = 256 * 1024;

pub struct Editor {
    area: TextArea<'static>,
    is_multiline: bool,
    /// As of the last frame, for moving by rows.
    width: Cell<usize>,
}

impl Editor {
    /// One line, all selected, so that typing replaces it.
    pub fn line(text: &str) -> Self {
        let mut editor = Self::new(text, false);
        editor.area.select_all();
        editor
    }

    /// Many lines, with the cursor at the end.
    pub fn page(text: &str) -> Self {
        Self::new(text, true)
    }

    fn new(text: &str, is_multiline: bool) -> Self {
        let mut area = TextArea::from(cleaned(text, is_multiline).split('\n'));
        // Undo belongs to the whole work.
        area.set_max_histories(0);
        area.move_cursor(CursorMove::Bottom);
        area.move_cursor(CursorMove::End);
        Self { area, is_multiline, width: Cell::new(80) }
    }

    pub fn text(&self) -> String {
        self.area.lines().join("\n")
    }

    pub fn is_empty(&self) -> bool {
        self.area.is_empty()
    }

    pub fn has_selection(&self) -> bool {
        self.area.selection_range().is_some_and(|(start, end)| start != end)
    }

    /// Whether what comes next would be the whole text.
    pub fn is_replaced_by_input(&self) -> bool {
        let last = self.area.lines().iter().enumerate().next_back().map(|(row, line)| (row, line.chars().count()));
        self.is_empty() || self.area.selection_range() == last.map(|end| ((0, 0), end))
    }

    /// Tells the student if `input` would bring in nothing, or more than there is room for.
    pub fn explain_refusal(&self, input: &Input, state: &mut State) {
        state.tell(&match input {
            Input::Edit(Edit::Yank) if self.area.yank_text().is_empty() => clipboard::how_to_paste(),
            Input::Paste(text) if !self.has_room(text.len()) => msg!("screen-paste-too-long"),
            Input::Edit(Edit::Type(typed)) if !self.has_room(typed.len_utf8()) => msg!("screen-editor-full"),
            _ => return,
        });
    }

    fn has_room(&self, bytes: usize) -> bool {
        self.area.lines().iter().map(|line| line.len() + 1).sum::<usize>() + bytes <= MAX_BYTES
    }

    /// Gives whether the text has changed.
    pub fn update(&mut self, input: &Input) -> bool {
        match input {
            Input::Edit(Edit::Type('\n' | '\t')) if !self.is_multiline => false,
            Input::Edit(Edit::Type(typed)) => self.insert(&typed.to_string()),
            Input::Paste(text) => self.insert(if self.is_multiline { text } else { text.trim() }),
            Input::Edit(Edit::Yank) => self.insert(&self.area.yank_text()),
            Input::Edit(Edit::Backspace) => self.area.delete_char(),
            Input::Edit(Edit::Delete) => self.area.delete_next_char(),
            Input::Edit(Edit::DeleteWord) => self.area.delete_word(),
            Input::Edit(Edit::Cut) => self.copy() && self.area.cut(),
            other => {
                match other {
                    Input::Edit(Edit::SelectAll) => self.select_all(),
                    Input::Edit(Edit::Move(motion, selects)) => self.go(*motion, *selects),
                    Input::Command(Command::Copy) => {
                        self.copy();
                    }
                    Input::Click(Target::Text(row), column) => {
                        self.area.cancel_selection();
                        self.jump(*row, *column);
                    }
                    _ => {}
                }
                false
            }
        }
    }

    pub fn select_all(&mut self) {
        self.area.select_all();
    }

    /// Gives whether there was a selection, which stays.
    fn copy(&mut self) -> bool {
        if !self.has_selection() {
            return false;
        }
        let mut copied = self.area.clone();
        copied.copy();
        clipboard::write(&copied.yank_text());
        self.area.set_yank_text(copied.yank_text());
        true
    }

    fn insert(&mut self, text: &str) -> bool {
        !text.is_empty() && self.has_room(text.len()) && self.area.insert_str(cleaned(text, self.is_multiline))
    }

    fn go(&mut self, motion: Motion, selects: bool) {
        match (selects, self.area.is_selecting()) {
            (true, false) => self.area.start_selection(),
            (false, true) => self.area.cancel_selection(),
            _ => {}
        }
        let (column, row) = self.cursor(&self.rows());
        match motion {
            Motion::Left => self.area.move_cursor(CursorMove::Back),
            Motion::Right => self.area.move_cursor(CursorMove::Forward),
            Motion::WordLeft => self.area.move_cursor(CursorMove::WordBack),
            Motion::WordRight => self.area.move_cursor(CursorMove::WordForward),
            Motion::Rows(rows) => self.jump(row.saturating_add_signed(rows), column),
            Motion::RowStart => self.jump(row, 0),
            Motion::RowEnd => self.jump(row, usize::MAX),
            Motion::Start => self.jump(0, 0),
            Motion::End => self.jump(usize::MAX, usize::MAX),
        }
    }

    fn rows(&self) -> Vec<Row> {
        wrapping::rows(self.area.lines(), self.width.get())
    }

    fn row_text(&self, row: &Row) -> &str {
        &self.area.lines()[row.line][row.bytes.clone()]
    }

    /// The cursor's column and row on the screen.
    fn cursor(&self, rows: &[Row]) -> (usize, usize) {
        let (line, character) = self.area.cursor();
        let found = rows.iter().enumerate().rfind(|(_, row)| row.line == line && row.characters.start <= character);
        found.map_or((0, 0), |(number, row)| {
            (self.row_text(row).chars().take(character - row.characters.start).map(cells).sum(), number)
        })
    }

    fn jump(&mut self, number: usize, column: usize) {
        let rows = self.rows();
        let Some(row) = rows.get(number).or(rows.last()) else { return };
        let ends = self.row_text(row).chars().scan(0, |used, character| {
            *used += cells(character);
            Some(*used)
        });
        // The end of a wrapped row is the start of the next.
        let is_wrapped = row.bytes.end < self.area.lines()[row.line].len();
        let passed = ends.take_while(|end| *end <= column).count().min(row.characters.len() - usize::from(is_wrapped));
        let [line, character] =
            [row.line, row.characters.start + passed].map(|at| u16::try_from(at).unwrap_or(u16::MAX));
        self.area.move_cursor(CursorMove::Jump(line, character));
    }

    /// The text in rows of `width`. `fault` is the number of a character to point out.
    pub fn view(&self, locale: Locale, width: usize, fault: Option<usize>) -> Document {
        self.width.set(width);
        let rows = self.rows();
        let (column, cursor_row) = self.cursor(&rows);
        let selection = self.area.selection_range();
        let fault = fault.and_then(|fault| self.place_of(fault));
        let mut document = Document::new(locale, width);
        for (number, row) in rows.iter().enumerate() {
            let (mut line, mut marker, mut buffer) = (Line::default(), None, [0; 4]);
            for (character, place) in self.row_text(row).chars().zip(row.characters.clone().map(|at| (row.line, at))) {
                marker = marker.or((fault == Some(place)).then(|| line.width()));
                let is_selected = selection.is_some_and(|(start, end)| (start..end).contains(&place));
                let tone = if is_selected {
                    Tone::Chosen
                } else if fault == Some(place) {
                    Tone::Bad
                } else {
                    Tone::Plain
                };
                line.push(if character == '\t' { " " } else { character.encode_utf8(&mut buffer) }, tone);
            }
            let is_last = row.bytes.end == self.area.lines()[row.line].len();
            marker = marker.or((is_last && fault == Some((row.line, row.characters.end))).then(|| line.width()));

            if cursor_row == number {
                document.cursor = Some((column, document.height()));
            }
            document.lines.push(line);
            document.link_last(0..width, Target::Text(number));
            document.lines.extend(marker.map(|column| Line::default().padded(column).with("^", Tone::Bad)));
        }
        document
    }

    /// The line and the place in it of the character with this number.
    fn place_of(&self, mut number: usize) -> Option<(usize, usize)> {
        self.area.lines().iter().enumerate().find_map(|(line, text)| {
            match number.checked_sub(text.chars().count() + 1) {
                Some(left) => {
                    number = left;
                    None
                }
                None => Some((line, number)),
            }
        })
    }

    /// The text between brackets, as a field `width` columns wide.
    pub fn boxed(&self, locale: Locale, width: usize) -> Document {
        let text = self.view(locale, width.saturating_sub(3), None);
        text.bracketed(width, Tone::Accent)
    }
}

/// Terminals paste a line's end as a carriage return. Tabs stay, since they part the cells of a pasted table.
fn cleaned(text: &str, is_multiline: bool) -> String {
    let cells: Vec<_> = text.replace("\r\n", "\n").replace('\r', "\n").split('\t').map(printable).collect();
    if is_multiline { cells.join("\t") } else { cells.join(" ").replace('\n', " ") }
}
