//! Formula lines: a label, and under it the sides of an equation, broken at the equals signs.

use super::{Layout, Line, Tone, width_of};
use crate::formula::Math;
use crate::i18n::Rich;

const INDENT: &str = "  ";

impl Layout<'_> {
    pub(super) fn worked(&self, key: &str, index: Option<usize>) -> Vec<Line> {
        let Some(quantity) = self.log.quantities.get(key) else { return Vec::new() };
        match self.log.worked(key, index) {
            Some(worked) => self.equation(&quantity.label, &worked.sides(), Some(&quantity.unit)),
            None => self.given(&[key.to_owned()]),
        }
    }

    /// With a `unit`, even an empty one, the last side is a result.
    pub(super) fn equation(&self, label: &Rich, sides: &[Math], unit: Option<&Rich>) -> Vec<Line> {
        let mut sides: Vec<_> = sides.iter().map(|side| (self.say(side), Tone::Plain)).collect();
        if let (Some((result, tone)), Some(unit)) = (sides.last_mut(), unit) {
            *result = self.say(&Rich::join([Rich::plain(result), unit.clone()], " "));
            *tone = Tone::Strong;
        }
        let mut lines = if label.is_empty() { Vec::new() } else { self.paragraph(label, Tone::Plain) };
        lines.extend(self.chain(&sides));
        lines
    }

    /// Each row after the first starts with its equals sign, under the first one where that is near the margin.
    fn chain(&self, sides: &[(String, Tone)]) -> Vec<Line> {
        let Some(((first, tone), rest)) = sides.split_first() else { return Vec::new() };
        let mut lines = Line::of(INDENT, Tone::Plain).hanging(first, *tone, self.width);
        let is_symbol = width_of(first) <= self.width / 5;
        let indent = INDENT.len() + if is_symbol { width_of(first) } else { 1 };
        for (position, (side, tone)) in rest.iter().enumerate() {
            let fits = |line: &mut Line| line.width() + 3 + width_of(side) <= self.width;
            let start = lines.pop_if(|line| fits(line) || (position == 0 && is_symbol));
            let start = start.unwrap_or_else(|| Line::default().padded(indent));
            lines.extend(start.with(" = ", Tone::Plain).hanging(side, *tone, self.width));
        }
        lines
    }

    pub(super) fn given(&self, keys: &[String]) -> Vec<Line> {
        let mut lines = Vec::new();
        for quantity in keys.iter().filter_map(|key| self.log.quantities.get(key)) {
            let amount = quantity.amount(self.log.lang);
            let value = self.say(&Rich::join([quantity.symbol.clone().into(), amount], " = "));
            let mut label = self.paragraph(&quantity.label, Tone::Plain);
            // Beside the tail of a wrapped label, the value would seem to go on from that tail alone.
            let is_whole = label.len() == 1;
            let start = label.pop_if(|line| is_whole && line.width() + INDENT.len() + width_of(&value) <= self.width);
            lines.extend(label);
            lines.extend(start.unwrap_or_default().with(INDENT, Tone::Plain).hanging(&value, Tone::Strong, self.width));
        }
        lines
    }
}
