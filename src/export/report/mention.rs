//! The sentence that refers to a table or a figure before it is shown, as the standards for reports ask. A title
//! cannot be put into the case that Ukrainian or Russian would need, so the sentence names the kind of thing instead.

use super::wording::without_end;
use super::{Item, Number, Sequence};
use crate::i18n::{Lang, Msg, Rich, msg};
use crate::log::{Block, Cell, Log, Look, Origin, Style, Table};

/// What a table or a figure shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Data,
    Results,
    /// Numbers of which the log does not tell where they come from.
    Values,
    Histogram,
    Curve,
    Curves,
    Diagram,
    /// A diagram in which a group has just become one element.
    Reduction,
}

impl Subject {
    pub fn of(block: &Block, log: &Log) -> Option<Self> {
        match block {
            Block::Table(table) => Some(Self::of_table(table, log)),
            Block::Chart(chart) => {
                let styles = || chart.series.iter().map(|series| &series.style);
                let curves = styles().filter(|style| !matches!(style, Style::Guide | Style::Points)).count();
                let has_bars = styles().any(|style| matches!(style, Style::Bars { .. }));
                Some(match curves {
                    _ if has_bars => Self::Histogram,
                    0 | 1 => Self::Curve,
                    _ => Self::Curves,
                })
            }
            Block::Diagram(diagram) if diagram.boxes.iter().any(|element| element.look == Look::Marked) => {
                Some(Self::Reduction)
            }
            Block::Diagram(_) => Some(Self::Diagram),
            _ => None,
        }
    }

    fn of_table(table: &Table, log: &Log) -> Self {
        let origin = |cell: &Cell| match cell {
            Cell::Value { key, .. } => log.quantities.get(key).map(|quantity| &quantity.origin),
            _ => None,
        };
        match table.rows.iter().flatten().filter_map(origin).map(|origin| *origin == Origin::Given).min() {
            Some(true) => Self::Data,
            Some(false) if !table.header.is_empty() => Self::Results,
            _ => Self::Values,
        }
    }

    /// The sentence up to the numbers of `count` tables or figures.
    fn sentence(self, count: usize) -> Msg {
        let key = match (self, count) {
            (Self::Data, _) => "mention-data",
            (Self::Results, _) => "mention-results",
            (Self::Values, _) => "mention-values",
            (Self::Histogram, 1) => "mention-histogram",
            (Self::Histogram, _) => "mention-histograms",
            (Self::Curve, 1) => "mention-curve",
            (Self::Curve | Self::Curves, _) => "mention-curves",
            (Self::Reduction, 1) => "mention-reduction",
            (Self::Diagram, 1) => "mention-diagram",
            (Self::Diagram | Self::Reduction, _) => "mention-diagrams",
        };
        msg!(key, count = count)
    }
}

/// A paragraph that ends with the numbers of the tables or figures after it.
pub struct Mention {
    /// Each number, with the text before it.
    pub parts: Vec<(Rich, Number)>,
    pub end: &'static str,
}

impl Mention {
    /// Refers to what is numbered among `shown`, at the end of the paragraph `opening` if there is one.
    pub fn new(subject: Subject, shown: &[Item], opening: Option<&Rich>, lang: Lang) -> Option<Self> {
        let numbers: Vec<Number> = shown.iter().filter_map(Item::number).collect();
        let (first, count) = (*numbers.first()?, numbers.len());
        let (words, end) = match opening {
            // It already leads into them, and lacks only their numbers.
            Some(lead) if lead.to_string().ends_with(':') => {
                let name = if first.sequence == Sequence::Tables { "mention-table" } else { "mention-figure" };
                (Rich::join([without_end(lead.clone(), ':'), msg!(name, count = count).rich(lang)], " ("), "):")
            }
            _ => (Rich::join(opening.cloned().into_iter().chain([subject.sentence(count).rich(lang)]), " "), "."),
        };
        let mut parts = vec![(Rich::join([words, Rich::plain("\u{a0}")], ""), first)];
        match numbers[..] {
            [_, second] => parts.push((Rich::plain(&format!(" {} ", msg!("mention-and").text(lang))), second)),
            [_, .., last] => parts.push((Rich::plain("–"), last)),
            _ => {}
        }
        Some(Self { parts, end })
    }

    pub fn text(&self) -> Rich {
        let parts = self.parts.iter().flat_map(|(words, number)| [words.clone(), Rich::plain(&number.to_string())]);
        Rich::join(parts.chain([Rich::plain(self.end)]), "")
    }
}

impl Item {
    /// The number that a table or a figure is the first to bear.
    fn number(&self) -> Option<Number> {
        let (Self::Table { caption, .. } | Self::Figure { caption, .. }) = self else { return None };
        caption.name.as_ref().filter(|_| !caption.repeated).map(|(_, number)| *number)
    }
}
