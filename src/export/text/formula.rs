//! Formula lines: a label, and under it the sides of an equation, broken at the equals signs.

use super::book::Typesetter;
use super::tile::{Build, Tile};
use super::{Layout, Line, Medium, Tone, width_of};
use crate::formula::Math;
use crate::i18n::Rich;

const INDENT: &str = "  ";
const EQUALS: &str = " = ";

impl Layout<'_> {
    pub(super) fn worked(&self, key: &str, index: Option<usize>) -> Vec<Line> {
        let Some(quantity) = self.log.quantities.get(key) else { return Vec::new() };
        let Some(worked) = self.log.worked(key, index) else { return self.given(&[key.to_owned()]) };
        let is_bare = worked.formula.is_none() && worked.substitution.is_none() && index.is_none();
        if is_bare && self.medium != Medium::Printed {
            return self.given(&[key.to_owned()]);
        }
        self.equation(&quantity.label, &worked.sides(), Some(&quantity.unit))
    }

    /// With a `unit`, even an empty one, the last side is a result.
    pub(super) fn equation(&self, label: &Rich, sides: &[Math], unit: Option<&Rich>) -> Vec<Line> {
        let mut lines = if label.is_empty() { Vec::new() } else { self.paragraph(label, Tone::Accent) };
        let stacked = (self.medium != Medium::Printed).then(|| self.stacked(sides, unit));
        match stacked {
            Some(mut stacked) if self.fits_beside(&lines, &stacked) => lines[0].0.append(&mut stacked.rows[0].0),
            Some(stacked) if stacked.width <= self.width => lines.extend(stacked.rows),
            _ => lines.extend(self.chain(&self.linear(sides, unit))),
        }
        lines
    }

    /// Where rows are scarce, a short formula shares its label's.
    fn fits_beside(&self, label: &[Line], formula: &Tile) -> bool {
        let fits = matches!(label, [label] if label.width() + formula.width <= self.width);
        self.medium == Medium::Compact && formula.rows.len() == 1 && fits
    }

    /// The sides as in a book. It is wider than the lines only if a single number or symbol leaves it no choice.
    fn stacked(&self, sides: &[Math], unit: Option<&Rich>) -> Tile {
        let typesetter = Typesetter::new(self.glyphs, self.medium == Medium::Book);
        let margin = |width: usize| Tile::text(&" ".repeat(width));
        let (mut done, mut open) = (Vec::new(), margin(INDENT.len()));
        let mut indent = INDENT.len();
        for (position, side) in sides.iter().enumerate() {
            let sign = if position == 0 { "" } else { EQUALS };
            let mut lines = typesetter.lines(side, self.width.saturating_sub(indent + sign.len()));
            if let Some(unit) = unit.filter(|_| position + 1 == sides.len()) {
                let unit = Tile::text(format!(" {}", self.say(unit)).trim_end());
                lines = vec![Tile::stack(lines).then(unit).toned(Tone::Strong)];
            }
            let fits = lines.len() == 1 && open.width + sign.len() + lines[0].width <= self.width;
            let stays = open.width <= indent || (fits && open.build != Build::Broken);
            for (number, line) in lines.into_iter().enumerate() {
                if number > 0 {
                    done.push(std::mem::replace(&mut open, margin(indent + sign.len().saturating_sub(1))));
                } else if stays {
                    open = open.then(Tile::text(sign));
                } else {
                    done.push(std::mem::replace(&mut open, margin(indent).then(Tile::text(sign))));
                }
                open = open.then(line);
            }
            if position == 0 && open.width <= INDENT.len() + self.width / 8 {
                indent = open.width;
            }
        }
        done.push(open);
        Tile::stack(done)
    }

    /// Each side on one line.
    fn linear(&self, sides: &[Math], unit: Option<&Rich>) -> Vec<(String, Tone)> {
        let mut sides: Vec<_> = sides.iter().map(|side| (self.spell(side), Tone::Plain)).collect();
        if let (Some((result, tone)), Some(unit)) = (sides.last_mut(), unit) {
            *result = self.say(&Rich::join([Rich::plain(result), unit.clone()], " "));
            *tone = Tone::Strong;
        }
        sides
    }

    /// Each row after the first starts with its equals sign, under the first one where that is near the margin.
    fn chain(&self, sides: &[(String, Tone)]) -> Vec<Line> {
        let Some(((first, tone), rest)) = sides.split_first() else { return Vec::new() };
        let mut lines = Line::of(INDENT, Tone::Plain).hanging(first, *tone, self.width);
        let is_symbol = width_of(first) <= self.width / 5;
        let indent = INDENT.len() + if is_symbol { width_of(first) } else { 1 };
        for (position, (side, tone)) in rest.iter().enumerate() {
            let fits = |line: &mut Line| line.width() + EQUALS.len() + width_of(side) <= self.width;
            let start = lines.pop_if(|line| fits(line) || (position == 0 && is_symbol));
            let start = start.unwrap_or_else(|| Line::default().padded(indent));
            lines.extend(start.with(EQUALS, Tone::Plain).hanging(side, *tone, self.width));
        }
        lines
    }

    pub(super) fn given(&self, keys: &[String]) -> Vec<Line> {
        let mut lines = Vec::new();
        for quantity in keys.iter().filter_map(|key| self.log.quantities.get(key)) {
            let amount = quantity.amount(self.log.lang);
            let value = self.say(&Rich::join([quantity.symbol.clone().into(), amount], " = "));
            let mut label = self.paragraph(&quantity.label, Tone::Accent);
            // Beside the tail of a wrapped label, the value would seem to go on from that tail alone.
            let is_whole = label.len() == 1;
            let start = label.pop_if(|line| is_whole && line.width() + INDENT.len() + width_of(&value) <= self.width);
            lines.extend(label);
            lines.extend(start.unwrap_or_default().with(INDENT, Tone::Plain).hanging(&value, Tone::Strong, self.width));
        }
        lines
    }
}
