//! A form over the fields that a step asked for. It holds the focus; the values stay with whoever owns them.

use super::Editor;
use super::field_row::{FieldRow, chosen, label_width, unit_width};
use crate::export::text::Tone;
use crate::i18n::{Rich, msg};
use crate::log::{Field, FieldKind};
use crate::tui::input::{Edit, Input, Target};
use crate::tui::keys::Command;
use crate::tui::view::Document;

/// Stands for the row "more options" where a field's key would.
const MORE: &str = "";

#[derive(Default)]
pub struct Form {
    /// The key of the row that has the focus.
    focus: Option<String>,
    /// For a field that is typed in place.
    editor: Option<Editor>,
    shows_all: bool,
}

/// What an input did, for the form's owner to carry out.
pub enum Change {
    /// The input was not for the form.
    Ignored,
    Moved,
    /// The focus has gone on past the last field.
    Finished,
    Typed {
        key: String,
        text: String,
    },
    Chosen {
        key: String,
        text: String,
    },
    /// The field needs an editor of its own, which starts with this input.
    Open {
        key: String,
        input: Option<Input>,
    },
}

/// A field that no step asked for.
pub fn plain_field(key: &str, label: Rich, kind: FieldKind, text: &str) -> Field {
    let [unit, hint, fallback] = Default::default();
    let (key, text) = (key.to_owned(), text.into());
    Field {
        key,
        label,
        unit,
        hint,
        kind,
        text,
        fallback,
        missing: false,
        problem: None,
        warning: None,
        advanced: false,
    }
}

fn is_choice(field: &Field) -> bool {
    matches!(field.kind, FieldKind::Choice { .. })
}

fn is_typed_in_place(field: &Field) -> bool {
    matches!(field.kind, FieldKind::Number | FieldKind::Text)
}

impl Form {
    /// The rows in order; `None` is "more options". An advanced field that needs mending is never hidden.
    fn rows<'f>(&self, fields: &'f [Field]) -> Vec<Option<&'f Field>> {
        let needs_care = |field: &Field| field.missing || field.problem.is_some() || field.warning.is_some();
        let shown = |field: &&Field| self.shows_all || needs_care(field) || self.focus.as_ref() == Some(&field.key);
        let (advanced, usual): (Vec<_>, Vec<_>) = fields.iter().partition(|field| field.advanced);
        let more = (!advanced.is_empty()).then_some(None);
        usual.into_iter().map(Some).chain(more).chain(advanced.into_iter().filter(shown).map(Some)).collect()
    }

    fn position(&self, rows: &[Option<&Field>]) -> Option<usize> {
        let focus = self.focus.as_deref()?;
        rows.iter().position(|row| row.map_or(MORE, |field| &field.key) == focus)
    }

    pub fn has_focus(&self, fields: &[Field]) -> bool {
        self.position(&self.rows(fields)).is_some()
    }

    pub fn focused<'f>(&self, fields: &'f [Field]) -> Option<&'f Field> {
        fields.iter().find(|field| self.focus.as_ref() == Some(&field.key))
    }

    /// The key of the field that has the focus, even if the form is not given that field.
    pub fn focused_key(&self) -> Option<&str> {
        self.focus.as_deref().filter(|key| *key != MORE)
    }

    pub fn editor(&self) -> Option<&Editor> {
        self.editor.as_ref()
    }

    pub fn focus_on(&mut self, field: &Field) {
        self.focus = Some(field.key.clone());
        self.editor = is_typed_in_place(field).then(|| Editor::line(&field.text));
    }

    pub fn focus_first(&mut self, fields: &[Field]) {
        self.go(&self.rows(fields), Some(0));
    }

    /// Reads the focused field's text again, after it has changed by other means.
    pub fn reload(&mut self, fields: &[Field]) {
        if let Some(field) = self.focused(fields) {
            self.focus_on(field);
        }
    }

    fn go(&mut self, rows: &[Option<&Field>], position: Option<usize>) {
        (self.focus, self.editor) = (None, None);
        match position.and_then(|position| rows.get(position)) {
            Some(Some(field)) => self.focus_on(field),
            Some(None) => self.focus = Some(MORE.to_owned()),
            None => {}
        }
    }

    /// The commands of the focused row; without a focus, the ones that give it.
    pub fn commands(&self, fields: &[Field]) -> Vec<Command> {
        use Command::{Accept, Choose, Done, Down, Edit, Field, Left, PreviousField, Switch, Up};
        if !self.has_focus(fields) {
            return if fields.is_empty() { Vec::new() } else { vec![Field, PreviousField] };
        }
        let mut commands = match self.focused(fields).map(|field| &field.kind) {
            None => vec![Choose, Switch],
            Some(FieldKind::Choice { .. }) => vec![Switch, Left, Accept],
            Some(FieldKind::Number | FieldKind::Text) => vec![Accept],
            Some(_) => vec![Edit],
        };
        commands.extend([Field, Done, PreviousField, Up, Down]);
        commands
    }

    pub fn update(&mut self, input: &Input, fields: &[Field]) -> Change {
        let rows = self.rows(fields);
        let position = self.position(&rows);
        match (input, position) {
            (Input::Command(Command::Field), None) => {
                let wanting = |row: &Option<&Field>| row.is_some_and(|field| field.missing || field.problem.is_some());
                self.go(&rows, rows.iter().position(wanting).or(Some(0)));
            }
            (Input::Command(Command::PreviousField), None) => self.go(&rows, rows.len().checked_sub(1)),
            (Input::Click(Target::Row(row), _), _)
                if position != Some(*row) && matches!(rows.get(*row), Some(Some(_))) =>
            {
                self.go(&rows, Some(*row));
            }
            (Input::Click(Target::Row(row) | Target::Choice(row, _), _), _) => {
                self.go(&rows, Some(*row));
                return self.update_row(input, fields);
            }
            (_, None) => return Change::Ignored,
            // As in any group of radio buttons, all four arrows stay within it.
            (Input::Command(Command::Up | Command::Down), _) if self.focused(fields).is_some_and(is_choice) => {
                return self.update_row(input, fields);
            }
            (Input::Command(Command::Field | Command::Down), Some(row)) => self.go(&rows, Some(row + 1)),
            (Input::Command(Command::PreviousField | Command::Up), Some(row)) => self.go(&rows, row.checked_sub(1)),
            (Input::Command(Command::Done), _) => self.go(&rows, None),
            (Input::Command(Command::Accept), Some(row)) => {
                self.go(&rows, (row + 1..rows.len()).find(|next| rows[*next].is_some()));
                if self.focus.is_none() {
                    return Change::Finished;
                }
            }
            _ => return self.update_row(input, fields),
        }
        Change::Moved
    }

    fn update_row(&mut self, input: &Input, fields: &[Field]) -> Change {
        let is_pressed = matches!(
            input,
            Input::Command(Command::Choose | Command::Switch | Command::Edit) | Input::Click(Target::Row(_), _)
        );
        let Some(field) = self.focused(fields) else {
            self.shows_all ^= is_pressed;
            return if is_pressed { Change::Moved } else { Change::Ignored };
        };
        let key = field.key.clone();
        if let FieldKind::Choice { choices, recommended, .. } = &field.kind {
            let (now, count) = (chosen(field), choices.len().max(1));
            let wanted = match input {
                Input::Command(Command::Down | Command::Switch) => (now + 1) % count,
                Input::Command(Command::Left | Command::Up) => (now + count - 1) % count,
                Input::Click(Target::Choice(_, choice), _) => *choice,
                _ => return Change::Ignored,
            };
            // An empty text follows the recommendation when the data change.
            let choice = choices.get(wanted).filter(|_| wanted != *recommended);
            return Change::Chosen { key, text: choice.map(|choice| choice.id.clone()).unwrap_or_default() };
        }
        match (&mut self.editor, input) {
            (Some(editor), Input::Edit(_) | Input::Paste(_) | Input::Click(Target::Text(_), _)) => {
                if editor.update(input) { Change::Typed { key, text: editor.text() } } else { Change::Moved }
            }
            (None, _) if is_pressed => Change::Open { key, input: None },
            (None, Input::Edit(Edit::Backspace | Edit::Delete)) => Change::Chosen { key, text: String::new() },
            (None, _) if input.is_text() => Change::Open { key, input: Some(input.clone()) },
            _ => Change::Ignored,
        }
    }

    pub fn view(&self, fields: &[Field], document: &mut Document) {
        let keys: Vec<_> = fields.iter().map(|field| field.key.clone()).collect();
        self.view_part(fields, &keys, document);
    }

    /// Draws only the rows of the fields that `keys` names.
    pub fn view_part(&self, fields: &[Field], keys: &[String], document: &mut Document) {
        let rows = self.rows(fields);
        let position = self.position(&rows);
        let has_more = fields.iter().any(|field| field.advanced && keys.contains(&field.key));
        let is_shown = |row: &Option<&Field>| row.map_or(has_more, |field| keys.contains(&field.key));
        let shown: Vec<_> = rows.iter().copied().filter(is_shown).flatten().collect();
        let (label_width, unit_width) = (label_width(&shown, document), unit_width(&shown, document));
        for (row, field) in rows.iter().enumerate().filter(|(_, row)| is_shown(row)) {
            let (first, is_focused) = (document.height(), position == Some(row));
            match field {
                Some(field) => {
                    let editor = self.editor.as_ref().filter(|_| is_focused);
                    FieldRow { field, row, is_focused, editor, label_width, unit_width }.view(document);
                }
                None => {
                    let count = fields.iter().filter(|field| field.advanced).count();
                    let text = if self.shows_all { msg!("form-fewer") } else { msg!("form-more", count = count) };
                    let (sign, tone) = if is_focused { ("▸ ", Tone::Chosen) } else { ("  ", Tone::Accent) };
                    document.signed(sign, Tone::Heading, &text, tone);
                }
            }
            document.link_from(first, Target::Row(row), is_focused);
        }
    }
}
