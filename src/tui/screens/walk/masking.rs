//! A step's log in practice: only as far as the task that is being asked, and with no answer given away.

use super::marks::{answered, sign};
use crate::export::text::{Layout, Line, Overflow, Tone};
use crate::i18n::Rich;
use crate::log::{Block, Cell, Entry, Role, Section, Table};
use crate::tui::view::Document;
use crate::workbook::practice::{self, Mark, Practice, Secrets, Target, Verdict};

/// Stands in the cell that is being asked for.
const ASKED: &str = "[ ? ]";

fn is_known(mark: &Mark) -> bool {
    matches!(mark.verdict, Verdict::Right | Verdict::Shown)
}

fn masked_table(table: &Table, marks: &[Mark], asked: Option<&Mark>, secrets: &Secrets<'_>) -> Table {
    let masked = |cell: &Cell| {
        let Cell::Value { key, index } = cell else { return cell.clone() };
        let is_its = |mark: &&Mark| matches!(&mark.task.target, Target::Value { key: own, index: at } if own == key && at == index);
        Cell::Text(match marks.iter().find(is_its) {
            Some(mark) if asked.is_some_and(|asked| asked.task.id == mark.task.id) => Rich::plain(ASKED),
            Some(mark) if mark.verdict == Verdict::Open => Rich::plain("?"),
            Some(mark) if !is_known(mark) => {
                Rich::join([Rich::plain(sign(mark.verdict).0.trim()), mark.answer.clone()], "\u{a0}")
            }
            None if secrets.hides(key, *index) => Rich::plain("?"),
            _ => return cell.clone(),
        })
    };
    Table { rows: table.rows.iter().map(|row| row.iter().map(masked).collect()).collect(), ..table.clone() }
}

/// A table with the part in sight that has the cell that is asked for; any other comes whole.
fn table_lines(table: Table, layout: Layout<'_>) -> Vec<Line> {
    let entry = Entry { block: Block::Table(table), role: Role::Work };
    let laid_out = |overflow| Layout { overflow, ..layout }.entries([&entry]);
    let mut parts = (0..=laid_out(Overflow::Scroll(0)).last_part).map(|part| laid_out(Overflow::Scroll(part)).lines);
    parts.find(|lines| lines.iter().any(is_asked_in)).unwrap_or_else(|| laid_out(Overflow::Split).lines)
}

fn is_asked_in(line: &Line) -> bool {
    line.to_string().contains(ASKED)
}

/// Writes the log up to the task that is `asked`, or with none to its end.
pub fn write(
    section: &Section,
    practice: &Practice,
    marks: &[Mark],
    asked: Option<&Mark>,
    layout: Layout<'_>,
    document: &mut Document,
) {
    let skipped = section.field_remarks();
    let last = asked.map_or(section.entries.len(), |asked| asked.task.entry);
    let entries = section.entries.iter().enumerate().take(last + 1).skip(skipped);
    let secrets = Secrets::new(layout.log, marks, marks.first().map_or(0, |mark| mark.task.section));
    let is_choice = asked.is_some_and(|asked| matches!(asked.task.target, Target::Choice { .. }));
    for (place, entry) in entries.filter(|(_, entry)| entry.role.is_calculation()) {
        let unknown: Vec<_> = marks.iter().filter(|mark| mark.task.entry == place && !is_known(mark)).collect();
        let lines = match &entry.block {
            Block::Table(table) if place < last || !is_choice => {
                table_lines(masked_table(table, marks, asked, &secrets), layout)
            }
            Block::Chart(_) | Block::Conclusion(_) | Block::Verdict { .. } => continue,
            _ if place == last => continue,
            _ if unknown.is_empty() && secrets.gives_away(place) => continue,
            _ if unknown.is_empty() => Layout { overflow: Overflow::Split, ..layout }.entries([entry]).lines,
            _ => unknown.into_iter().flat_map(|mark| own_answer(mark, document.sibling(document.width))).collect(),
        };
        document.gap();
        document.lines.extend(lines);
    }
    if let Some(asked) = asked {
        hints(asked, practice, layout, document);
    }
}

fn own_answer(mark: &Mark, mut document: Document) -> Vec<Line> {
    let (sign, tone) = sign(mark.verdict);
    document.paragraph(&mark.task.label, Tone::Plain);
    document.signed(sign, tone, &answered(mark), Tone::Plain);
    document.lines
}

/// Adds the hints that have been taken, and puts the focus on the last of them, or else on what is asked for.
fn hints(asked: &Mark, practice: &Practice, layout: Layout<'_>, document: &mut Document) {
    let cell = document.lines.iter().rposition(is_asked_in).filter(|_| asked.hints == 0);
    let guidance = practice::guidance(layout.log, practice, &asked.task);
    for entries in [&guidance.given].into_iter().chain(guidance.hints.iter().take(asked.hints.into())) {
        document.gap();
        document.lines.extend(layout.entries(entries).lines);
    }
    let row = cell.unwrap_or(document.height().saturating_sub(1));
    document.focus = Some(row..row + 1);
}
