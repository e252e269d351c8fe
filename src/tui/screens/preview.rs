//! What the reader made of a file or a paste: its columns with their roles, each of which can be changed.

use std::rc::Rc;

use crate::export::text::{Line, Tone, width_of};
use crate::i18n::{Msg, msg, printable};
use crate::input::{ColumnRole, Role};
use crate::tui::input::Input;
use crate::tui::keys::Command;
use crate::tui::screen::{Next, Screen};
use crate::tui::state::State;
use crate::tui::view::{Document, Surface, clipped};
use crate::tui::widgets::{Item, List, Menu};

/// The rows of the source that are shown.
const ROWS: usize = 3;
const MAX_CELL_WIDTH: usize = 20;
const GAP: usize = 2;

/// Reads the data again, with a role for the column that has this number.
pub type Assign = Rc<dyn Fn(usize, Role, &mut State) -> Next>;

pub struct Preview {
    pub title: Msg,
    /// What was read, in a sentence and in its first and last values.
    pub summary: Vec<Msg>,
    pub columns: Vec<ColumnRole>,
    pub remarks: Vec<Msg>,
    pub accept: Box<dyn Fn(&mut State)>,
    pub assign: Assign,
    pub list: List,
}

fn name(column: &ColumnRole) -> Msg {
    let place = msg!("input-column", number = column.number);
    if column.heading.is_empty() { place } else { msg!("input-named", place = place, text = &column.heading) }
}

impl Preview {
    /// The entries are: accept, each column, cancel.
    fn focused(&self) -> Option<&ColumnRole> {
        self.columns.get(self.list.cursor.checked_sub(1)?)
    }

    fn roles(&self, column: &ColumnRole) -> Menu {
        let item = |role: Role| {
            let (assign, number) = (Rc::clone(&self.assign), column.number);
            Item::new(role.name(), move |state| assign(number, role, state)).detail(role.about())
        };
        let current = Role::ALL.iter().position(|role| *role == column.role).unwrap_or(0);
        Menu::new(msg!("preview-role-of", column = name(column)), Role::ALL.map(item)).at(current)
    }

    /// As many columns as fit, with the focused one among them.
    fn table(&self, document: &mut Document) {
        let texts = |column: &ColumnRole| {
            let heading = if column.heading.is_empty() { column.number.to_string() } else { column.heading.clone() };
            let cells = column.cells.iter().take(ROWS).cloned();
            let all = [document.say(&column.role.name()), heading].into_iter().chain(cells);
            all.map(|text| document.say(&*printable(&text))).collect::<Vec<_>>()
        };
        let texts: Vec<Vec<String>> = self.columns.iter().map(texts).collect();
        let width =
            |texts: &Vec<String>| texts.iter().map(|text| width_of(text)).max().unwrap_or(0).min(MAX_CELL_WIDTH) + GAP;
        let widths: Vec<usize> = texts.iter().map(width).collect();
        let focus = self.list.cursor.saturating_sub(1).min(widths.len().saturating_sub(1));
        let fits = |first: &usize| widths.iter().take(focus + 1).skip(*first).sum::<usize>() <= document.width;
        let first = (0..focus).find(fits).unwrap_or(focus);
        for row in 0..texts.iter().map(Vec::len).max().unwrap_or(0) {
            let mut line = Line::default();
            for (index, column) in self.columns.iter().enumerate().skip(first) {
                let tone = match row {
                    0 if index + 1 == self.list.cursor => Tone::Chosen,
                    _ if column.role == Role::Unused => Tone::Faint,
                    0 => Tone::Accent,
                    1 => Tone::Strong,
                    _ => Tone::Plain,
                };
                let text = texts[index].get(row).map_or("", String::as_str);
                line = line.then(clipped(Line::of(text, tone), widths[index] - GAP).padded(widths[index]));
            }
            document.lines.push(clipped(line, document.width));
        }
    }
}

impl Screen for Preview {
    fn commands(&self, _: &State) -> Vec<Command> {
        [Command::Choose, Command::Close].into_iter().chain(List::COMMANDS).collect()
    }

    fn update(&mut self, input: Input, state: &mut State) -> Next {
        if input == Input::Command(Command::Close) {
            return Next::close();
        }
        if !self.list.update(&input, self.columns.len() + 2) {
            return Next::Stay;
        }
        if let Some(column) = self.focused() {
            return Next::open(self.roles(column));
        }
        if self.list.cursor == 0 {
            (self.accept)(state);
        }
        Next::close()
    }

    fn view(&mut self, surface: &mut Surface<'_>, _: &State) {
        let mut dialog = surface.dialog(76);
        self.summary.iter().for_each(|line| dialog.body.paragraph(line, Tone::Strong));
        dialog.body.gap();
        self.table(&mut dialog.body);
        dialog.body.gap();
        let say = |text: &Msg| surface.locale.say(text);
        self.list.entry(0, &say(&msg!("import-accept")), "", &mut dialog.body);
        for (index, column) in self.columns.iter().enumerate() {
            let label = say(&msg!("preview-change", column = name(column)));
            self.list.entry(index + 1, &label, &say(&column.role.name()), &mut dialog.body);
        }
        self.list.entry(self.columns.len() + 1, &say(&msg!("menu-cancel")), "", &mut dialog.body);
        dialog.body.gap();
        self.remarks.iter().for_each(|remark| dialog.body.paragraph(remark, Tone::Plain));
        surface.show(&self.title, &dialog, false, &mut self.list.scroll);
    }
}
