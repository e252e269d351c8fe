//! One field of a form, drawn: its label, its value or choices, and what there is to say about it.

use super::Editor;
use crate::export::text::{Line, Tone, width_of, wrap};
use crate::i18n::{Rich, msg};
use crate::log::{Choice, Field, FieldKind};
use crate::tui::input::Target;
use crate::tui::view::{Document, Link, clipped};

/// The columns of the sign that marks the focus.
const MARGIN: usize = 2;
/// Between a label and its value.
const GAP: usize = 2;
const NUMBER_WIDTH: usize = 16;
/// A number's field is as narrow as this before its label takes a second row.
const NARROW_NUMBER: usize = 11;
const WIDEST_TEXT: usize = 60;
const MAX_FALLBACK_ROWS: usize = 3;
/// No more of a long text is read for its one row.
const EXCERPT: usize = 200;

pub struct FieldRow<'a> {
    pub field: &'a Field,
    pub row: usize,
    pub is_focused: bool,
    pub editor: Option<&'a Editor>,
    pub label_width: usize,
    /// Of the longest unit of a number in the form, so that all numbers have fields of one width.
    pub unit_width: usize,
}

/// The width of the labels' column. It has half of the form, and more where every value needs less.
pub fn label_width(fields: &[&Field], document: &Document) -> usize {
    let width = |text: &Rich| width_of(&document.say(text));
    let needed = |field: &&Field| match &field.kind {
        FieldKind::Number => {
            let text = (field.text.chars().count() + 4).clamp(NARROW_NUMBER, NUMBER_WIDTH);
            text.max(width(&field.fallback) + 4) + 1 + unit_width(fields, document)
        }
        FieldKind::Choice { choices, is_advised: false, .. } => {
            choices.iter().map(|choice| width(&choice.label) + "( )   ".len()).sum()
        }
        _ => document.width,
    };
    let spare = document.width.saturating_sub(MARGIN + GAP + fields.iter().map(needed).max().unwrap_or(0));
    fields.iter().map(|field| width(&field.label)).max().unwrap_or(0).min(spare.max(document.width / 2))
}

pub fn unit_width(fields: &[&Field], document: &Document) -> usize {
    let numbers = fields.iter().filter(|field| field.kind == FieldKind::Number);
    numbers.map(|field| width_of(&document.say(&field.unit))).max().unwrap_or(0)
}

/// The position of the choice that the field's text names now.
pub fn chosen(field: &Field) -> usize {
    let FieldKind::Choice { choices, recommended, .. } = &field.kind else { return 0 };
    choices.iter().position(|choice| choice.id.eq_ignore_ascii_case(field.text.trim())).unwrap_or(*recommended)
}

/// The field's label and hint, above its editor.
pub fn heading(field: &Field, document: &mut Document) {
    document.paragraph(&Rich::join([field.label.clone(), field.unit.clone()], ", "), Tone::Heading);
    document.paragraph(&field.hint, Tone::Plain);
}

/// The field's problem and its warning.
pub fn remarks(field: &Field, indent: usize, document: &mut Document) {
    for (sign, tone, text) in [("✗ ", Tone::Bad, &field.problem), ("! ", Tone::Doubt, &field.warning)] {
        if let Some(text) = text {
            document.signed(&format!("{:indent$}{sign}", ""), tone, text, tone);
        }
    }
}

impl FieldRow<'_> {
    pub fn view(&self, document: &mut Document) {
        let first = document.height();
        let mut label = document.sibling(MARGIN + self.label_width);
        let (sign, tone) = if self.is_focused { ("▸ ", Tone::Heading) } else { ("  ", Tone::Plain) };
        label.signed(sign, tone, &self.field.label, tone);
        let column = label.width + GAP;
        let last = first + label.height().saturating_sub(1);
        document.append(label);
        let mut value = document.sibling(document.width.saturating_sub(column));
        match &self.field.kind {
            FieldKind::Choice { choices, recommended, is_advised, .. } => {
                self.choices(choices, is_advised.then_some(*recommended), &mut value);
            }
            _ => self.text(&mut value),
        }
        document.place(value, last, column);
        if self.is_focused {
            document.signed("    ", Tone::Plain, &self.field.hint, Tone::Faint);
        }
        remarks(self.field, 2 * MARGIN, document);
    }

    fn text(&self, value: &mut Document) {
        let unit = value.say(&self.field.unit);
        let widest = if self.field.kind == FieldKind::Number { NUMBER_WIDTH } else { WIDEST_TEXT };
        let (shown, tone) = self.excerpt(value);
        let widest = if tone == Tone::Strong { widest } else { widest.max(width_of(&shown) + 4) };
        let beside = if self.field.kind == FieldKind::Number { self.unit_width } else { width_of(&unit) };
        let width = widest.min(value.width.saturating_sub(if beside == 0 { 0 } else { beside + 1 })).max(8);
        match self.editor {
            Some(editor) if !editor.is_empty() => value.append(editor.boxed(value.locale, width)),
            editor => {
                let edge = if self.is_focused { Tone::Accent } else { Tone::Faint };
                let tone =
                    if self.is_focused && editor.is_none() && tone == Tone::Strong { Tone::Chosen } else { tone };
                // What holds in an empty field is said nowhere else, so it is not cut short.
                let rows = if tone == Tone::Faint { wrap(&shown, width - 4) } else { vec![shown] };
                let mut inside = value.sibling(width - 4);
                inside
                    .lines
                    .extend(rows.iter().take(MAX_FALLBACK_ROWS).map(|row| clipped(Line::of(row, tone), width - 4)));
                value.append(inside.bracketed(width, edge));
                value.cursor = editor.map(|_| (2, 0));
            }
        }
        if let Some(line) = value.lines.last_mut().filter(|_| !unit.is_empty()) {
            line.push(format!(" {}", unit.replace('\u{a0}', " ")), Tone::Plain);
        }
    }

    /// The start of the text, or else what holds without one.
    fn excerpt(&self, value: &Document) -> (String, Tone) {
        let start: String = self.field.text.trim_start().chars().take(EXCERPT).collect();
        let between = if matches!(self.field.kind, FieldKind::Grid { .. }) { " | " } else { " " };
        let start = start.trim_end().replace('\n', between);
        if !start.is_empty() {
            // As the student wrote it, so that it does not change when the field takes the focus.
            (value.say(start.as_str()), Tone::Strong)
        } else if self.field.missing {
            (value.say(&msg!("form-needed")), Tone::Doubt)
        } else {
            (value.say(&self.field.fallback), Tone::Faint)
        }
    }

    /// The choices side by side if two rows hold them. Else they are a list, which shows only while it has the focus.
    fn choices(&self, choices: &[Choice], advised: Option<usize>, value: &mut Document) {
        let now = chosen(self.field);
        let label = |(number, choice): (usize, &Choice)| match Some(number) == advised {
            true => (number, value.say(&msg!("form-recommended", choice = &choice.label))),
            false => (number, value.say(&choice.label)),
        };
        let labels: Vec<_> = choices.iter().enumerate().map(label).collect();
        let mut flowing = value.sibling(value.width);
        labels.iter().for_each(|(number, label)| self.button(*number, label, true, &mut flowing));
        if flowing.height() <= 2 {
            value.append(flowing);
        } else if self.is_focused {
            labels.iter().for_each(|(number, label)| self.button(*number, label, false, value));
        } else if let Some((_, label)) = labels.get(now) {
            value.signed("(•) ", Tone::Accent, format!("{label}\u{a0}▼").as_str(), Tone::Strong);
        }
    }

    fn button(&self, number: usize, label: &str, may_share_row: bool, value: &mut Document) {
        let (sign, tone) = match (number == chosen(self.field), self.is_focused) {
            (true, true) => ("(•) ", Tone::Chosen),
            (true, false) => ("(•) ", Tone::Strong),
            (false, _) => ("( ) ", Tone::Plain),
        };
        let width = width_of(sign) + width_of(label);
        let start = value.lines.pop_if(|line| may_share_row && line.width() + 2 + width <= value.width);
        let start = start.map(|line| line.with("  ", Tone::Plain)).unwrap_or_default();
        let (column, first) = (start.width(), value.height());
        value.lines.extend(start.with(sign, Tone::Accent).hanging(label, tone, value.width));
        let (rows, columns) = (first..value.height(), column..(column + width).min(value.width));
        value.links.push(Link { rows, columns, target: Target::Choice(self.row, number) });
    }
}
