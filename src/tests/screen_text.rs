//! Every block of every workbook, as the screen lays it out.

use super::definition;
use super::variants::variants;
use crate::export::text::{Glyphs, Layout, Medium};
use crate::i18n::Lang;
use crate::log::{Block, Entry, Log};
use crate::steps::Inputs;
use crate::workbook::BUILT_IN;
use crate::workbook::practice::{Practice, guidance, marks};

const LIVES: (&str, &str) = ("data.failures", "10 20 22 30 33 35 40 41 47 55 60 62 85 120");
/// For the workbooks that wait for the student's data.
const OWN_DATA: [(&str, &[(&str, &str)]); 4] = [
    ("life-data", &[LIVES]),
    ("life-data", &[LIVES, ("data.method", "vlsu")]),
    ("system", &[("system.scheme", "1 - (2-3 | 4-5) - 6"), RATES, ("system.time", "120")]),
    ("system", &[("system.scheme", "bridge(1, 2, 3, 4, 5) - 6"), RATES, ("system.time", "120")]),
];
const RATES: (&str, &str) = ("system.rates", "0.0012 0.0023 0.003 0.0028 0.0028 0.0003");

fn logs() -> Vec<Log> {
    let mut logs = Vec::new();
    for (id, _) in BUILT_IN {
        let definition = definition(id);
        let variant = variants(&definition).remove(0);
        logs.extend(Lang::ALL.map(|lang| definition.run(variant.as_deref(), &Inputs::new(), lang)));
    }
    for (id, given) in OWN_DATA {
        let inputs: Inputs = given.iter().map(|(key, text)| ((*key).to_owned(), (*text).into())).collect();
        logs.extend(Lang::ALL.map(|lang| definition(id).run(None, &inputs, lang)));
    }
    logs
}

/// The entries of the log, and all that the short set of practice adds to them.
fn entries(log: &Log) -> Vec<Entry> {
    let mut entries: Vec<Entry> = log.sections.iter().flat_map(|section| section.entries.clone()).collect();
    let mut practice = Practice::default();
    practice.switch();
    for mark in marks(log, &practice) {
        let guidance = guidance(log, &practice, &mark.task);
        entries.extend(guidance.given.into_iter().chain(guidance.hints.concat()));
    }
    entries
}

#[test]
fn no_block_shows_markup_or_is_wider_than_the_page() {
    let pages = [
        (44, Medium::Compact, Glyphs::Full),
        (62, Medium::Compact, Glyphs::Basic),
        (62, Medium::Book, Glyphs::Full),
        (100, Medium::Book, Glyphs::Basic),
    ];
    for log in &logs() {
        let entries = entries(log);
        for (width, medium, glyphs) in pages {
            let layout = Layout { log, width, glyphs, chart_rows: 18, medium };
            for entry in &entries {
                for line in layout.entries([entry]) {
                    let text = line.to_string();
                    // The old console has no raised characters, so there a power in running text keeps its caret.
                    let has_caret = glyphs == Glyphs::Full && text.contains('^');
                    let place = format!("{} {:?} {width} {medium:?} {glyphs:?}: {text}", log.workbook, log.lang);
                    assert!(!text.contains('_') && !has_caret && line.width() <= width, "{place}");
                    let is_formula = matches!(entry.block, Block::Line { .. } | Block::Equation { .. });
                    assert!(!is_formula || !(text.contains("^(") || text.contains(" / ")), "{place}");
                }
            }
        }
    }
}

#[test]
fn no_label_help_or_question_shows_markup() {
    for log in logs() {
        for section in &log.sections {
            let mut texts = vec![&section.name, &section.title, &section.purpose, &section.help];
            texts.extend(section.fields.iter().flat_map(|field| [&field.label, &field.unit, &field.fallback]));
            texts.extend(section.questions.iter().flat_map(|asked| [&asked.question, &asked.answer]));
            for text in texts {
                let styled = Glyphs::Full.styled(text);
                assert!(!styled.contains(['_', '^']), "{} {:?}: {styled}", log.workbook, log.lang);
            }
        }
    }
}
