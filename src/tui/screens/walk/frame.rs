//! What frames a page. Its title and its place stand on the rule above it, and the dots of its cards on the one below.

use ratatui::layout::Rect;

use crate::export::text::{Line, Tone, width_of};
use crate::i18n::{Arg, Msg, Rich, msg};
use crate::log::{Field, Log, Section};
use crate::tui::input::Target;
use crate::tui::keys::Command;
use crate::tui::view::{Document, Locale, Surface, clipped};

/// With more cards than this, a number stands for their dots.
const MAX_DOTS: usize = 14;

/// The rows that a step's head takes from a page of this `width`.
pub fn head_height(section: &Section, log: &Log, locale: Locale, width: u16) -> usize {
    let has_extra = section.has_extras();
    step_head(section, log, has_extra, Document::new(locale, width.into())).height().saturating_sub(1)
}

/// A page's `title`, and `place` at the right of its first row.
pub fn titled(title: &Rich, place: Line, mut head: Document) -> Document {
    let mut text = head.sibling(head.width.saturating_sub(place.width() + 1));
    text.paragraph(title, Tone::Strong);
    let mut rows = text.lines.into_iter();
    head.lines.push(ruled(rows.next().unwrap_or_default(), place, head.width));
    head.lines.extend(rows);
    head
}

pub fn step_head(section: &Section, log: &Log, is_extra: bool, head: Document) -> Document {
    let number = log.sections.iter().position(|other| other.id == section.id).unwrap_or(0) + 1;
    let mut place = Line::default();
    if is_extra {
        place = place.with(head.say(&msg!("card-extra")), Tone::Doubt).with(" · ", Tone::Faint);
    }
    place.push(head.say(&msg!("walk-place", step = number, steps = log.sections.len())), Tone::Plain);
    let mut head = titled(&section.title, place, head);
    name_doubts(section, &mut head);
    head
}

/// Names the step's fields that are wrong or doubtful, since every card rests on them.
fn name_doubts(section: &Section, head: &mut Document) {
    let is_wrong = |field: &Field| field.problem.is_some();
    let doubtful = section.fields.iter().filter(|field| is_wrong(field) || field.warning.is_some());
    let labels: Vec<_> = doubtful.map(|field| field.label.clone()).collect();
    if !labels.is_empty() {
        let (sign, tone) = if section.fields.iter().any(is_wrong) { ("✗ ", Tone::Bad) } else { ("! ", Tone::Doubt) };
        let text = head.say(sign) + &head.say(&msg!("walk-check", fields = Arg::list(labels)));
        head.lines.push(clipped(Line::of(text, tone), head.width));
    }
}

/// `left` and `right` at the ends of a rule that is `width` long.
fn ruled(left: Line, right: Line, width: usize) -> Line {
    let left = clipped(left, width.saturating_sub(right.width() + 1));
    let mut rule = vec!["─"; width.saturating_sub(left.width() + right.width())];
    for (end, text) in [(0, &left), (rule.len().saturating_sub(1), &right)] {
        if let Some(cell) = rule.get_mut(end).filter(|_| text.width() > 0) {
            *cell = " ";
        }
    }
    left.with(rule.concat(), Tone::Faint).then(right)
}

/// Draws `text` from the rule at row `y`, over the columns of `page`, with a space where it meets the rule.
fn draw_on_rule(surface: &mut Surface<'_>, page: Rect, y: u16, text: &Document) {
    let mut space = surface.document(1);
    space.lines.push(Line::of(" ", Tone::Plain));
    let first = text.lines.first().map(Line::to_string).unwrap_or_default();
    for (x, is_ruled) in [(page.x - 1, first.starts_with('─')), (page.right(), first.ends_with('─'))] {
        if !is_ruled {
            surface.top(Rect::new(x, y, 1, 1), &space);
        }
    }
    surface.top(Rect { y, height: u16::try_from(text.height()).unwrap_or(1).min(page.height), ..page }, text);
}

/// Draws `head` from the rule above `page`, and gives what is left of the page.
pub fn draw_head(surface: &mut Surface<'_>, page: Rect, head: &Document) -> Rect {
    draw_on_rule(surface, page, page.y - 1, head);
    let used = u16::try_from(head.height().saturating_sub(1)).unwrap_or(0).min(page.height.saturating_sub(1));
    Rect { y: page.y + used, height: page.height - used, ..page }
}

/// What the rule under a page says.
#[derive(Default)]
pub struct Foot {
    pub words: Line,
    /// What a click on the words does.
    pub command: Option<Command>,
    /// A sign for each card or task of the step, or else its number among them.
    pub place: Line,
    /// Whether a click on a sign turns to its card.
    pub has_cards: bool,
}

impl Foot {
    /// For the card `here`, where `seen` says of each card whether it has been.
    pub fn of_card(here: usize, seen: &[bool], locale: Locale) -> Self {
        let mut foot = Self { has_cards: (2..=MAX_DOTS).contains(&seen.len()), ..Self::default() };
        if seen.len() > MAX_DOTS {
            foot.place.push(locale.say(&msg!("card-place", card = here + 1, cards = seen.len())), Tone::Plain);
        }
        for (card, is_seen) in seen.iter().enumerate().filter(|_| foot.has_cards) {
            match (card == here, is_seen) {
                (true, _) => foot.place.push("●", Tone::Heading),
                (false, true) => foot.place.push("•", Tone::Plain),
                (false, false) => foot.place.push("○", Tone::Plain),
            }
        }
        foot
    }

    /// Says that the key of `command` does what `words` say.
    pub fn offer(&mut self, command: Command, words: &Msg, locale: Locale) {
        self.words = Line::of(command.key_names() + " ", Tone::Heading).with(locale.say(words), Tone::Accent);
        self.command = Some(command);
    }

    pub fn draw(self, surface: &mut Surface<'_>, page: Rect) {
        let mut foot = surface.document(page.width);
        let (length, signs) = (self.words.width(), self.place.width());
        foot.lines.push(ruled(self.words, self.place, foot.width));
        if let Some(command) = self.command {
            foot.link_last(0..length, Target::Command(command));
        }
        for card in (0..signs).filter(|_| self.has_cards) {
            let column = foot.width.saturating_sub(signs) + card;
            foot.link_last(column..column + 1, Target::Card(card));
        }
        draw_on_rule(surface, page, page.bottom(), &foot);
    }
}

/// The few results that sum a step up, as far as they fit in `width`, to follow a value as it is typed.
pub fn results(section: &Section, log: &Log, locale: Locale, width: usize) -> Line {
    let is_doubtful = section.fields.iter().any(|field| field.warning.is_some());
    let (mut before, tone) = if is_doubtful { ("! ", Tone::Doubt) } else { ("", Tone::Strong) };
    let mut line = Line::default();
    for quantity in section.headlines.iter().filter_map(|key| log.quantities.get(key)) {
        let text = locale.say(&Rich::join([quantity.symbol.clone().into(), quantity.amount(log.lang)], " = "));
        if line.width() + before.len() + width_of(&text) <= width {
            line = line.with(before, tone).with(text, tone);
            before = "   ";
        }
    }
    line
}
