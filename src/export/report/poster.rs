//! A poster: the figures, the short tables, the main formulas and the conclusions of some steps, in columns.

use super::page::TEXT_WIDTH;
use super::writer::Writer;
use super::{Item, Look};
use crate::export::Export;
use crate::i18n::{Msg, Rich, msg};
use crate::log::{Block, Section, Status};

/// The width of the sheet's field to its height.
const FIELD: f64 = 1.7;
/// How much larger the only figure of a poster is than on a page.
const ZOOM: f64 = 1.6;
const MAX_COLUMNS: usize = 6;
const MAX_TABLE_ROWS: usize = 16;

pub struct Poster {
    pub title: Rich,
    /// Each with its width in points. The sheet scales them together to fill it.
    pub columns: Vec<(f64, Vec<Item>)>,
    /// The title block's lines: what each is, and its value.
    pub stamp: Vec<(Rich, Rich)>,
}

impl Poster {
    /// The height of its tallest column in points, with some to spare.
    pub fn tallest(&self) -> f64 {
        let height = |(width, items): &(f64, Vec<Item>)| {
            let zoom = |item: &Item| if let Item::Figure { .. } = item { 1.0 } else { width / TEXT_WIDTH };
            items.iter().map(|item| item.height(1.0) * zoom(item) + 8.0).sum::<f64>()
        };
        self.columns.iter().map(height).fold(1.0, f64::max)
    }

    /// The workbook's posters that have anything to show.
    pub fn all(export: &Export<'_>) -> Vec<Self> {
        let lang = export.log.lang;
        let sheets = export.definition.report.posters.iter().filter(|_| export.options.posters).filter_map(|poster| {
            let mut writer = Writer::new(export);
            for section in export.sections_of(&poster.steps) {
                present(section, poster.steps.len() == 1, &mut writer);
            }
            (!writer.items.is_empty()).then(|| (Msg::from(&poster.title).rich(lang), arranged(writer.items)))
        });
        let sheets: Vec<_> = sheets.collect();
        let (given, count) = (&export.work.title_page, sheets.len());
        let stamp = |place: usize| {
            let lines = [
                (msg!("poster-student"), given.student.clone()),
                (msg!("poster-teacher"), given.teacher.clone()),
                (msg!("poster-group"), given.group.clone()),
                (msg!("poster-variant"), export.log.variant.clone().unwrap_or_default()),
                (msg!("poster-sheet"), format!("{place} / {count}")),
            ];
            lines.map(|(name, value)| (name.rich(lang), Rich::plain(&value))).into()
        };
        sheets
            .into_iter()
            .zip(1..)
            .map(|((title, columns), place)| Self { title, columns, stamp: stamp(place) })
            .collect()
    }
}

impl Item {
    /// Whether a poster keeps this item and the `next` together.
    pub fn goes_with(&self, next: &Self) -> bool {
        matches!(self, Self::Paragraph(Look::Lead | Look::Subheading, _))
            || matches!(next, Self::Paragraph(Look::Dash, _))
    }
}

/// A step that is `alone` on its sheet has room for all its formulas.
fn present(section: &Section, alone: bool, writer: &mut Writer<'_>) {
    let is_shown = |block: &&Block| match block {
        Block::Chart(_) | Block::Diagram(_) | Block::Conclusion(_) => true,
        Block::Heading(_) | Block::Given(_) | Block::Equation { .. } => alone,
        Block::Table(table) => table.rows.len() <= MAX_TABLE_ROWS,
        Block::Line { key, .. } => alone || section.headlines.contains(key),
        Block::Gap(_) => section.status != Status::Done,
        _ => false,
    };
    let work = section.entries.iter().filter(|entry| entry.role.is_calculation()).map(|entry| &entry.block);
    let blocks: Vec<&Block> = work.filter(is_shown).collect();
    if !blocks.is_empty() && !alone {
        writer.paragraph(Look::Subheading, &section.title);
    }
    blocks.into_iter().for_each(|block| writer.block(block));
}

/// A poster's only figure is its subject: it gets a wide last column, with its heading and all that follows it.
fn arranged(mut items: Vec<Item>) -> Vec<(f64, Vec<Item>)> {
    let figures: Vec<usize> = (0..items.len()).filter(|place| matches!(items[*place], Item::Figure { .. })).collect();
    let [figure] = figures[..] else { return columns(items, 0.0) };
    if let Item::Figure { size, .. } = &mut items[figure] {
        *size = (size.0 * ZOOM, size.1 * ZOOM);
    }
    let is_headed = figure > 0 && items[figure - 1].goes_with(&items[figure]);
    let subject = items.split_off(figure - usize::from(is_headed));
    columns(items, ZOOM).into_iter().chain([(TEXT_WIDTH * ZOOM, subject)]).collect()
}

/// The items in as many columns of even height as let them be shown largest, beside the width of `others` columns.
fn columns(items: Vec<Item>, others: f64) -> Vec<(f64, Vec<Item>)> {
    let group = |group: &[Item]| (group.len(), group.iter().map(|item| item.height(1.0)).sum::<f64>());
    let groups: Vec<(usize, f64)> = items.chunk_by(Item::goes_with).map(group).collect();
    // The number of items in each column, when none may be taller than `limit`.
    let filled = |limit: f64| {
        let mut columns: Vec<(usize, f64)> = Vec::new();
        for &(count, height) in &groups {
            match columns.last_mut() {
                Some(last) if last.1 + height <= limit => *last = (last.0 + count, last.1 + height),
                _ => columns.push((count, height)),
            }
        }
        columns
    };
    let total: f64 = groups.iter().map(|(_, height)| height).sum();
    let limits = (0..=200).map(|step| total / MAX_COLUMNS as f64 * (MAX_COLUMNS as f64).powf(f64::from(step) / 199.0));
    let extent = |columns: &Vec<(usize, f64)>| {
        let tallest = columns.iter().map(|(_, height)| *height).fold(0.0, f64::max);
        // The second term prefers even columns among those that scale alike.
        ((columns.len() as f64 + others) * TEXT_WIDTH / FIELD).max(tallest) + tallest / 100.0
    };
    let best = limits.map(filled).min_by(|first, second| extent(first).total_cmp(&extent(second))).unwrap_or_default();
    let mut items = items.into_iter();
    best.into_iter().map(|(count, _)| (TEXT_WIDTH, items.by_ref().take(count).collect())).collect()
}
