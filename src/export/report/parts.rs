//! The order of a report: the workbook's parts, any steps that they leave out, the conclusions, the sources,
//! and an appendix for each step that goes beyond the guide.

use super::wording::{uncapitalised, without_stop};
use super::writer::Writer;
use super::{Cover, Heading, Item, Look, Report};
use crate::export::Export;
use crate::i18n::{Msg, Problem, Rich, msg};
use crate::log::{Block, Entry, Role, Section};
use crate::workbook::report::Part;

const USUAL_SPACING: f64 = 1.15;

impl Report {
    pub fn new(export: &Export<'_>) -> Result<Self, Problem> {
        let (spec, lang) = (&export.definition.report, export.log.lang);
        let mut outline = Outline { export, writer: Writer::new(export), counts: [0; Heading::DEEPEST] };
        for part in &spec.parts {
            outline.part(part, 1, true)?;
        }
        for section in export
            .sections()
            .filter(|section| !is_appendix(export, section))
            .filter(|section| !spec.parts.iter().any(|part| part.has_step(export.definition.original(&section.id))))
        {
            outline.step(section, 1, true)?;
        }
        outline.conclusions();
        outline.sources();
        outline.appendices()?;
        Ok(Self {
            lang,
            spacing: spec.spacing.filter(|spacing| (1.0..=2.0).contains(spacing)).unwrap_or(USUAL_SPACING),
            cover: Cover::new(export),
            contents_title: msg!("report-contents").rich(lang),
            items: outline.writer.items,
        })
    }
}

struct Outline<'a> {
    export: &'a Export<'a>,
    writer: Writer<'a>,
    /// The number of the latest heading of each level.
    counts: [usize; Heading::DEEPEST],
}

impl<'a> Outline<'a> {
    fn say(&self, message: impl Into<Msg>) -> Rich {
        message.into().rich(self.export.log.lang)
    }

    fn heading(&mut self, title: Rich, level: usize, numbered: bool) {
        if level > Heading::DEEPEST {
            return self.writer.paragraph(Look::Subheading, &title);
        }
        let mut number = String::new();
        if numbered {
            self.counts[level - 1] += 1;
            self.counts[level..].fill(0);
            number = self.counts[..level].iter().map(usize::to_string).collect::<Vec<_>>().join(".");
        }
        if level == 1 {
            self.writer.open_chapter(if numbered { self.counts[0] } else { 0 }, None);
        }
        let opens_page = self.writer.items.is_empty() || (level == 1 && self.export.definition.report.page_per_part);
        self.writer.items.push(Item::Heading(Heading { level, number, title, opens_page }));
    }

    /// An export of chosen steps has no essays.
    fn essay<'p>(&self, part: &'p Part) -> Option<&'p str> {
        part.essay.as_deref().filter(|_| self.export.options.steps.is_empty())
    }

    /// The part's steps that stay in the main text.
    fn sections_of(&self, part: &Part) -> Vec<&'a Section> {
        self.export.sections_of(&part.steps).into_iter().filter(|section| !is_appendix(self.export, section)).collect()
    }

    fn has_content(&self, part: &Part) -> bool {
        self.essay(part).is_some()
            || !self.sections_of(part).is_empty()
            || part.parts.iter().any(|inner| self.has_content(inner))
    }

    fn part(&mut self, part: &Part, level: usize, numbered: bool) -> Result<(), Problem> {
        if !self.has_content(part) {
            return Ok(());
        }
        let (title, numbered) = (self.say(&part.title), numbered && !part.unnumbered);
        self.heading(title.clone(), level, numbered);
        if let Some(essay) = self.essay(part)
            && !self.writer.prose(essay, &title)?
        {
            let points = Rich::join(part.outline.iter().map(|point| as_clause(self.say(point))), "; ");
            let gap =
                if points.is_empty() { msg!("report-unwritten") } else { msg!("report-outline", points = points) };
            self.writer.paragraph(Look::Gap, &self.say(gap));
        }
        let sections = self.sections_of(part);
        let is_one_step = part.steps.len() == 1 && sections.len() == 1 && part.parts.is_empty() && part.essay.is_none();
        for section in sections {
            if is_one_step {
                self.main_text(section)?;
            } else {
                self.step(section, level + 1, numbered)?;
            }
        }
        part.parts.iter().try_for_each(|inner| self.part(inner, level + 1, numbered))
    }

    fn step(&mut self, section: &Section, level: usize, numbered: bool) -> Result<(), Problem> {
        self.heading(section.title.clone(), level, numbered);
        self.main_text(section)
    }

    fn main_text(&mut self, section: &Section) -> Result<(), Problem> {
        let export = self.export;
        self.writer.section(section, |entry| !is_extra(export, entry))
    }

    fn appendices(&mut self) -> Result<(), Problem> {
        let export = self.export;
        let letters = self.say(msg!("report-appendix-letters")).to_string();
        let has_extras = |section: &&Section| section.entries.iter().any(|entry| is_extra(export, entry));
        let wanted = export.sections().filter(has_extras).filter(|it| !export.options.without.contains(&it.id));
        for (place, section) in wanted.enumerate() {
            let (chapter, letter) = (self.counts[0] + place + 1, letters.chars().nth(place));
            let name = letter.map_or_else(|| chapter.to_string(), String::from);
            let title = self.say(msg!("report-appendix", letter = name, title = &section.title));
            self.writer.open_chapter(chapter, letter);
            self.writer.items.push(Item::Heading(Heading { level: 1, number: String::new(), title, opens_page: true }));
            if is_appendix(export, section) {
                self.writer.section(section, |_| true)?;
            } else {
                self.writer.entries(section, |entry| is_extra(export, entry));
            }
        }
        Ok(())
    }

    /// One finding for each step that came to any.
    fn conclusions(&mut self) {
        let export = self.export;
        let finding = |section: &Section| {
            let taken =
                section.entries.iter().filter(|entry| export.options.takes_entry(entry) && !is_extra(export, entry));
            let conclusions = taken.filter_map(|entry| match &entry.block {
                Block::Conclusion(text) => Some(text.clone()),
                _ => None,
            });
            let finding = Rich::join(conclusions, " ");
            // A sheet is a problem of its own, and its conclusion means little without its name.
            let is_sheet = export
                .definition
                .steps
                .iter()
                .any(|step| step.id == export.definition.original(&section.id) && step.is_sheet());
            if is_sheet && !finding.is_empty() {
                Rich::join([without_stop(section.title.clone()), finding], ". ")
            } else {
                finding
            }
        };
        let findings: Vec<Rich> = export.sections().map(finding).filter(|finding| !finding.is_empty()).collect();
        // A single one has just been read at the end of its step.
        if findings.len() > 1 {
            self.heading(self.say(msg!("report-conclusions")), 1, false);
            self.list(findings, Look::Finding);
        }
    }

    fn sources(&mut self) {
        let sources: Vec<Rich> = self.export.definition.report.sources.iter().map(|source| self.say(source)).collect();
        if !sources.is_empty() {
            self.heading(self.say(msg!("report-sources")), 1, false);
            self.list(sources, Look::Source);
        }
    }

    fn list(&mut self, texts: Vec<Rich>, look: fn(usize) -> Look) {
        self.writer.items.extend(texts.into_iter().zip(1..).map(|(text, number)| Item::Paragraph(look(number), text)));
    }
}

/// Whether the entry belongs in an appendix. An export of chosen steps has none.
fn is_extra(export: &Export<'_>, entry: &Entry) -> bool {
    entry.role == Role::Extra && export.options.steps.is_empty()
}

/// Whether the whole step does.
fn is_appendix(export: &Export<'_>, section: &Section) -> bool {
    let has = |test: &dyn Fn(&Entry) -> bool| section.entries.iter().any(test);
    has(&|entry| is_extra(export, entry)) && !has(&|entry| entry.role == Role::Work)
}

/// A point of an outline, to stand in a list within a sentence.
fn as_clause(point: Rich) -> Rich {
    uncapitalised(without_stop(point))
}
