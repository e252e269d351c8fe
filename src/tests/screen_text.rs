//! Every block of every workbook, as the screen lays it out.

use super::definition;
use super::variants::variants;
use crate::export::text::{Glyphs, Layout, Medium};
use crate::i18n::Lang;
use crate::log::{Block, Log};
use crate::steps::Inputs;
use crate::workbook::BUILT_IN;

fn logs() -> Vec<Log> {
    let mut logs = Vec::new();
    for (id, _) in BUILT_IN {
        let definition = definition(id);
        let variant = variants(&definition).remove(0);
        logs.extend(Lang::ALL.map(|lang| definition.run(variant.as_deref(), &Inputs::new(), lang)));
    }
    logs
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
        for (width, medium, glyphs) in pages {
            let layout = Layout { log, width, glyphs, chart_rows: 18, medium };
            for entry in log.sections.iter().flat_map(|section| &section.entries) {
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
