//! The list of pages, each with a sign for how it stands.

use ratatui::layout::Rect;

use super::marks::{Marks, is_solved};
use super::pages::{Page, Pages};
use crate::export::text::{Line, Tone, width_of};
use crate::log::Status;
use crate::tui::input::Target;
use crate::tui::view::{Scroll, Surface, clipped};
use crate::workbook::Work;

/// A narrower window is all for the page.
const MIN_WINDOW: u16 = 70;

/// The sign of a page that the student is not on.
pub fn sign(page: Page<'_>, number: usize, work: &Work, marks: &Marks) -> (&'static str, Tone) {
    match page {
        Page::Step(section) if section.left_out => ("–", Tone::Faint),
        Page::Step(section) if section.status == Status::Failed => ("✗", Tone::Bad),
        Page::Step(section) if section.status == Status::Waiting => ("…", Tone::Doubt),
        Page::Step(section) if work.walked.contains(&section.id) && is_solved(marks.of_step(number)) => {
            ("✓", Tone::Good)
        }
        _ => (" ", Tone::Plain),
    }
}

/// Draws the list at the left of the surface, and gives the area that is left for the page.
pub fn draw(surface: &mut Surface<'_>, pages: &Pages<'_>, work: &Work, marks: &Marks, scroll: &mut Scroll) -> Rect {
    let whole = surface.area;
    if whole.width < MIN_WINDOW {
        return Rect { x: 1, width: whole.width - 3, ..whole };
    }
    let names: Vec<_> = pages.all.iter().map(|page| surface.locale.say(&page.name(surface.locale.lang))).collect();
    let longest = names.iter().map(|name| width_of(name)).max().unwrap_or(0);
    let width = u16::try_from(longest + 2).unwrap_or(u16::MAX).clamp(12, (whole.width / 5).min(34));
    let mut list = surface.document(width);
    for (number, (page, name)) in pages.all.iter().zip(names).enumerate() {
        if number > 0 && !matches!(page, Page::Step(_)) && matches!(pages.all[number - 1], Page::Step(_)) {
            list.gap();
        }
        let (first, is_here) = (list.height(), number == pages.here);
        let (sign, tone) = if is_here { ("▸", Tone::Heading) } else { sign(*page, number, work, marks) };
        let line = Line::of(list.say(sign) + " ", tone).with(name, if is_here { Tone::Heading } else { Tone::Plain });
        list.lines.push(clipped(line, list.width));
        list.link_from(first, Target::Page(number), is_here);
    }
    surface.divider(Rect { x: width + 2, width: 1, ..whole });
    surface.list(Rect { x: 1, width, ..whole }, &list, scroll);
    Rect { x: width + 4, width: whole.width - width - 6, ..whole }
}
