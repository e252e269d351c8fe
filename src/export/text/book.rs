//! Mathematics as a book sets it, in character cells.
//!
//! ```text
//!               ╭ ╭ t − t   ╮b ╮          ┌────────       ⌠∞
//!               │ │      зм │  │         ╲│1 − 0.8⁴       │  P(t) dt
//!     P(t) = exp│−│ ─────── │  │                          ⌡0
//!               ╰ ╰    a    ╯  ╯
//! ```
//!
//! Brackets and roots are made of box lines, which every terminal joins up and few fonts lack.

use super::glyphs::Glyphs;
use super::line::{as_index, width_of};
use super::tile::{Build, Tile};
use crate::formula::{BigOperator, Fence, Math};
use crate::i18n::{Atom, Symbol};

#[derive(Clone, Copy)]
pub struct Typesetter {
    glyphs: Glyphs,
    /// An index without small characters gets a row of its own. Otherwise it is written as in running text.
    has_index_rows: bool,
    /// In an exponent or a limit, signs have no spaces and a fraction has a slash.
    is_small: bool,
}

/// How good a place is for ending a line, from the worst.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cut {
    Never,
    BetweenFactors,
    BetweenTerms,
}

/// An exponent or an upper index.
enum Raised {
    /// On the row of what it belongs to.
    Small(String),
    Row(Tile),
}

impl Typesetter {
    pub fn new(glyphs: Glyphs, has_index_rows: bool) -> Self {
        Self { glyphs, has_index_rows, is_small: false }
    }

    /// The lines of `math`, each within `room` columns if its numbers and symbols are.
    pub fn lines(self, math: &Math, room: usize) -> Vec<Tile> {
        let mut lines = Vec::new();
        let mut open = Tile::default();
        for factors in self.terms(math.parts(), room) {
            let width: usize = factors.iter().map(|factor| factor.width).sum();
            for (place, factor) in factors.into_iter().enumerate() {
                let needed = if place == 0 && width <= room { width } else { factor.width };
                if open.width > 0 && (open.width + needed > room || open.build == Build::Broken) {
                    lines.push(std::mem::take(&mut open));
                }
                open = open.then(factor);
            }
        }
        lines.push(open);
        lines
    }

    /// The terms of a row, each as its factors. A term or a factor starts with its sign.
    fn terms(self, parts: &[Math], room: usize) -> Vec<Vec<Tile>> {
        let (mut terms, mut factors, mut factor) = (Vec::new(), Vec::new(), Tile::default());
        for place in 0..parts.len() {
            let cut = cut_before(parts, place);
            if cut != Cut::Never {
                factors.push(std::mem::take(&mut factor));
            }
            if cut == Cut::BetweenTerms {
                terms.push(std::mem::take(&mut factors));
            }
            let part = self.part(parts, place, room.saturating_sub(factor.width));
            factor = factor.then(part);
        }
        factors.push(factor);
        terms.push(factors);
        terms
    }

    fn tile(self, math: &Math, room: usize) -> Tile {
        Tile::stack(self.lines(math, room))
    }

    fn text(self, text: &str) -> Tile {
        Tile::text(&self.glyphs.styled_words(text))
    }

    fn small(self) -> Self {
        Self { is_small: true, has_index_rows: false, ..self }
    }

    fn part(self, parts: &[Math], place: usize, room: usize) -> Tile {
        match &parts[place] {
            row @ Math::Row(_) => self.tile(row, room),
            Math::Number(digits) => self.text(digits),
            Math::Symbol(symbol) | Math::Function(symbol) => self.symbol(symbol, None),
            Math::Operator(sign) => self.operator(*sign, parts, place),
            Math::Fraction(over, under) if self.is_small => {
                let slashed = Math::slashed(over, under);
                let has_factor = parts.get(place + 1) == Some(&Math::Operator('·'));
                self.tile(&if has_factor { slashed.in_brackets() } else { slashed }, room)
            }
            Math::Fraction(over, under) => self.fraction(over, under, room),
            Math::Power(base, exponent) => self.power(base, exponent, room),
            Math::Root(inner) => self.root(inner, room),
            Math::Fenced(fence, inner) => self.fenced(*fence, inner, room),
            Math::Big { operator, lower, upper, body } => {
                let [lower, upper] = [lower, upper].map(|limit| Some(self.small().tile(limit.as_ref()?, room)));
                let sign = big_sign(*operator, lower, upper).then(Tile::text(" "));
                let body = self.tile(body, room.saturating_sub(sign.width));
                sign.then(body)
            }
        }
    }

    fn operator(self, sign: char, parts: &[Math], place: usize) -> Tile {
        // A sign that touched a fraction's bar would seem a part of it.
        let is_fraction = |place: usize| matches!(parts.get(place), Some(Math::Fraction(..)));
        let touches_bar = is_fraction(place + 1) || (place > 0 && is_fraction(place - 1));
        self.text(&match sign {
            _ if self.is_small => sign.to_string(),
            ';' => "; ".to_owned(),
            '−' if !follows_operand(parts, place) => if touches_bar { "− " } else { "−" }.to_owned(),
            '·' | '!' | '…' if !touches_bar => sign.to_string(),
            _ => format!(" {sign} "),
        })
    }

    /// A symbol, whose last atom takes the `exponent` if there is one.
    fn symbol(self, symbol: &Symbol, mut exponent: Option<Raised>) -> Tile {
        let mut tile = Tile::default();
        for (place, atom) in symbol.0.iter().enumerate() {
            let exponent = exponent.take_if(|_| place + 1 == symbol.0.len());
            tile = tile.then(self.atom(atom, exponent.or_else(|| self.upper_index(&atom.sup))));
        }
        tile
    }

    fn upper_index(self, index: &str) -> Option<Raised> {
        let on_the_row = self.glyphs.upper_index(index).filter(|_| !self.has_index_rows);
        match self.glyphs.superscript(index).or(on_the_row) {
            _ if index.is_empty() => None,
            Some(small) => Some(Raised::Small(small)),
            None => Some(Raised::Row(self.text(index))),
        }
    }

    fn atom(self, atom: &Atom, raised: Option<Raised>) -> Tile {
        let subscript = self.glyphs.styled_words(&atom.sub);
        let (mut beside, below) = match self.glyphs.subscript(&atom.sub) {
            Some(small) => (small, None),
            None if self.has_index_rows => (String::new(), Some(Tile::text(&subscript))),
            None => (as_index(&subscript), None),
        };
        if let Some(Raised::Small(small)) = &raised {
            beside.push_str(small);
        }
        let mut indices = Tile::text(&beside);
        if let Some(below) = below {
            indices = indices.over(below);
        }
        if let Some(Raised::Row(above)) = raised {
            indices = indices.under(above);
        }
        self.text(&atom.stem()).then(indices)
    }

    fn fraction(self, over: &Math, under: &Math, room: usize) -> Tile {
        let [over, under] = [over, under].map(|part| self.tile(part, room.saturating_sub(2)));
        // The main bar is the longest.
        let overhang = if over.build.max(under.build) == Build::Flat { 0 } else { 2 };
        let width = over.width.max(under.width) + overhang;
        let bar = Tile { build: Build::Tall, ..Tile::text(&"─".repeat(width)) };
        bar.under(over.centred(width)).over(under.centred(width))
    }

    fn power(self, base: &Math, exponent: &Math, room: usize) -> Tile {
        let raised = match self.glyphs.superscript(&exponent.to_string().replace(' ', "")) {
            Some(small) => Raised::Small(small),
            None => Raised::Row(self.small().tile(exponent, room * 3 / 4)),
        };
        if let Math::Symbol(symbol) = base
            && symbol.0.last().is_some_and(|atom| atom.sup.is_empty())
        {
            return self.symbol(symbol, Some(raised));
        }
        let width = match &raised {
            Raised::Small(small) => width_of(small),
            Raised::Row(tile) => tile.width,
        };
        let base = self.tile(base, room.saturating_sub(width));
        // Beside a tall bracket the exponent stands at its top, and needs no row of its own.
        let top = if base.build == Build::Flat { 0 } else { base.axis };
        let (mut exponent, height) = match raised {
            Raised::Small(small) => (Tile::text(&small), top),
            Raised::Row(tile) => (tile, top.max(1)),
        };
        exponent.axis = exponent.rows.len() - 1 + height;
        exponent.rows.resize(exponent.axis + 1, Default::default());
        base.then(exponent)
    }

    fn root(self, inner: &Math, room: usize) -> Tile {
        let is_single =
            matches!(inner, Math::Number(_)) || matches!(inner, Math::Symbol(Symbol(atoms)) if atoms.len() == 1);
        if is_single {
            return Tile::text("√").then(self.tile(inner, room.saturating_sub(1)));
        }
        let inner = self.tile(inner, room.saturating_sub(2));
        let stem = inner.column([" │", " │", &self.glyphs.text("╲│".to_owned())]);
        let bar = Tile::text(&format!(" ┌{}", "─".repeat(inner.width)));
        stem.then(inner).under(bar)
    }

    fn fenced(self, fence: Fence, inner: &Math, room: usize) -> Tile {
        let [opening, closing] = <[char; 2]>::from(fence.signs()).map(|sign| self.text(&sign.to_string()));
        // The ends of a tall bracket curl inwards, and would touch a numerator or an exponent.
        let gap = |edge: Option<&Math>| {
            Tile::text(if matches!(edge, Some(Math::Fraction(..) | Math::Power(..))) { " " } else { "" })
        };
        let (before, after) = (gap(inner.parts().first()), gap(inner.parts().last()));
        let inner = self.tile(inner, room.saturating_sub(opening.width + closing.width + before.width + after.width));
        if inner.build == Build::Flat {
            return opening.then(inner).then(closing);
        }
        let (left, right) = match (fence, self.glyphs) {
            (Fence::Round, Glyphs::Full) => (["╭", "│", "╰"], ["╮", "│", "╯"]),
            (Fence::Round, Glyphs::Basic) => (["┌", "│", "└"], ["┐", "│", "┘"]),
            (Fence::Bars, _) => (["│"; 3], ["│"; 3]),
            (Fence::Ceiling, _) => (["┌", "│", "│"], ["┐", "│", "│"]),
            (Fence::Floor, _) => (["│", "│", "└"], ["│", "│", "┘"]),
        };
        let (left, right) = (inner.column(left), inner.column(right));
        left.then(before).then(inner).then(after).then(right)
    }
}

/// An integral has its limits at its ends; a sum and a product have theirs over and under them.
fn big_sign(operator: BigOperator, lower: Option<Tile>, upper: Option<Tile>) -> Tile {
    let sign = Tile::text(&operator.sign().to_string());
    let (Some(lower), Some(upper)) = (lower, upper) else { return sign };
    let width = lower.width.max(upper.width);
    let tile = if operator == BigOperator::Integral {
        let limits = Tile::default().under(upper).over(lower);
        limits.column(["⌠", "│", "⌡"]).then(limits)
    } else {
        sign.centred(width).under(upper.centred(width)).over(lower.centred(width))
    };
    Tile { build: Build::Tall, ..tile }
}

fn follows_operand(parts: &[Math], place: usize) -> bool {
    place > 0 && !matches!(parts[place - 1], Math::Operator(sign) if !"!…".contains(sign))
}

fn cut_before(parts: &[Math], place: usize) -> Cut {
    match parts[place] {
        _ if place > 0 && parts[place - 1] == Math::Operator(';') => Cut::BetweenTerms,
        _ if !follows_operand(parts, place) => Cut::Never,
        Math::Operator('·') => Cut::BetweenFactors,
        Math::Operator(sign) if !";!…/".contains(sign) => Cut::BetweenTerms,
        _ => Cut::Never,
    }
}
