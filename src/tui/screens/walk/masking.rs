//! A step's log in practice: only as far as the task that is being asked, and with no answer given away.

use super::exercise::{answered, sign};
use super::view::after_field_remarks;
use crate::export::text::{Layout, Overflow, Tone};
use crate::i18n::Rich;
use crate::log::{Block, Cell, Entry, Role, Section, Table};
use crate::tui::view::Document;
use crate::workbook::practice::{self, Mark, Target, Verdict};

/// Stands in the cell that is being asked for.
const ASKED: &str = "[ ? ]";

fn is_known(mark: &Mark) -> bool {
    matches!(mark.verdict, Verdict::Right | Verdict::Shown)
}

fn masked_table(table: &Table, marks: &[Mark], asked: &Mark) -> Table {
    let masked = |cell: &Cell| {
        let Cell::Value { key, index } = cell else { return cell.clone() };
        let is_its = |mark: &&Mark| matches!(&mark.task.target, Target::Value { key: own, index: at } if own == key && at == index);
        Cell::Text(match marks.iter().find(is_its) {
            Some(mark) if mark.task.id == asked.task.id => Rich::plain(ASKED),
            Some(mark) if mark.verdict == Verdict::Open => Rich::plain("?"),
            Some(mark) if !is_known(mark) => {
                Rich::join([Rich::plain(sign(mark.verdict).0.trim()), mark.answer.clone()], "\u{a0}")
            }
            _ => return cell.clone(),
        })
    };
    Table { rows: table.rows.iter().map(|row| row.iter().map(masked).collect()).collect(), ..table.clone() }
}

/// Writes the log so far and the hints that have been taken, and puts the focus on what is being asked.
pub fn write(section: &Section, marks: &[Mark], asked: &Mark, layout: Layout<'_>, document: &mut Document) {
    let skipped = section.entries.len() - after_field_remarks(section).len();
    let entries = section.entries.iter().enumerate().take(asked.task.entry + 1).skip(skipped);
    for (place, entry) in entries.filter(|(_, entry)| entry.role == Role::Work) {
        let unknown: Vec<_> = marks.iter().filter(|mark| mark.task.entry == place && !is_known(mark)).collect();
        let is_asked = place == asked.task.entry;
        match &entry.block {
            Block::Table(table) if !is_asked || matches!(asked.task.target, Target::Value { .. }) => {
                let entry = Entry { block: Block::Table(masked_table(table, marks, asked)), role: Role::Work };
                let part = |part| Layout { overflow: Overflow::Scroll(part), ..layout }.entries([&entry]);
                let has_task = |lines: &crate::export::text::Lines| {
                    lines.lines.iter().any(|line| line.to_string().contains(ASKED))
                };
                let wanted = (0..=part(0).last_part).map(part).find(has_task);
                document.gap();
                document.lines.extend(
                    wanted.unwrap_or_else(|| Layout { overflow: Overflow::Split, ..layout }.entries([&entry])).lines,
                );
            }
            Block::Chart(_) | Block::Conclusion(_) => {}
            _ if is_asked => {}
            _ if unknown.is_empty() => {
                document.gap();
                document.lines.extend(Layout { overflow: Overflow::Split, ..layout }.entries([entry]).lines);
            }
            _ => {
                document.gap();
                for mark in unknown {
                    document.signed(sign(mark.verdict).0, sign(mark.verdict).1, &answered(mark), Tone::Plain);
                }
            }
        }
    }
    let cell = document.lines.iter().rposition(|line| line.to_string().contains(ASKED));
    let hints = practice::hints(layout.log, &asked.task);
    for (number, hint) in (1..).zip(hints.iter().take(asked.hints.into())) {
        if number == 1 {
            document.gap();
        }
        document.signed(&format!("{number}) "), Tone::Accent, hint, Tone::Accent);
    }
    let row = cell.filter(|_| asked.hints == 0).unwrap_or(document.height().saturating_sub(1));
    document.focus = Some(row..row + 1);
}
