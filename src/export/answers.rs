//! The answers that a student gave in practice mode, as a table at the end of each step.

use crate::i18n::{Rich, msg};
use crate::log::{Block, Cell, Entry, Log, Role, Table};
use crate::workbook::practice::{Mark, Practice, Verdict, marks};

pub fn with_answers(log: &Log, practice: &Practice) -> Log {
    let (marks, lang) = (marks(log, practice), log.lang);
    let row = |mark: &Mark| {
        let verdict = match mark.verdict {
            Verdict::Open => return None,
            Verdict::Right => msg!("answers-right"),
            Verdict::Follows(_) => msg!("answers-follows"),
            Verdict::Wrong => msg!("answers-wrong"),
            Verdict::Shown => msg!("answers-shown"),
        };
        let name = Rich::join([mark.task.name(), mark.task.unit.clone()], ", ");
        Some([name, mark.answer.clone(), mark.expected.clone(), verdict.rich(lang)].map(Cell::Text).to_vec())
    };
    let header = [msg!("answers-task"), msg!("answers-own"), msg!("answers-expected"), msg!("answers-verdict")];
    let header: Vec<Rich> = header.iter().map(|heading| heading.rich(lang)).collect();
    let mut log = log.clone();
    for (place, section) in log.sections.iter_mut().enumerate() {
        let rows: Vec<Vec<Cell>> = marks.iter().filter(|mark| mark.task.section == place).filter_map(row).collect();
        if !rows.is_empty() {
            let table = Table { title: msg!("answers-title").rich(lang), header: header.clone(), rows };
            section.entries.push(Entry { block: Block::Table(table), role: Role::Work });
        }
    }
    log
}
