//! What stands around every screen: the header, the notices and the hint bar.

use ratatui::layout::{Margin, Rect};

use super::input::Target;
use super::keys::{Command, Key};
use super::session::Session;
use super::state::State;
use super::view::{Document, Surface, progress_bar};
use crate::export::text::{Line, Tone};
use crate::i18n::{Msg, msg};

const MIN_COLUMNS: u16 = 40;
const MIN_ROWS: u16 = 12;
/// Between the parts of the header, and between hints.
const GAP: usize = 2;

pub fn is_too_small(area: Rect) -> bool {
    area.width < MIN_COLUMNS || area.height < MIN_ROWS
}

/// The part of `window` that a screen has while there is no notice.
pub fn between(window: Rect) -> Rect {
    window.inner(Margin::new(0, 2))
}

pub fn ask_for_room(surface: &mut Surface<'_>) {
    let mut text = surface.document(surface.area.width);
    text.paragraph(
        &msg!("screen-too-small", columns = usize::from(MIN_COLUMNS), rows = usize::from(MIN_ROWS)),
        Tone::Strong,
    );
    surface.top(surface.area, &text);
}

/// Draws the header and the notices, and leaves the surface with the area between them.
pub fn frame(surface: &mut Surface<'_>, state: &State) {
    let whole = surface.whole().inner(Margin::new(1, 0));
    let mut header = surface.document(whole.width);
    let name = Line::of("relbook  ", Tone::Heading);
    match &state.session {
        Some(session) => {
            let saved = save_state(session, &header);
            let room = header.width.saturating_sub(name.width() + saved.width() + GAP);
            header.spread(name.then(work_name(session, room, &header)), saved);
        }
        None => header.spread(name.with(header.say(&msg!("screen-tagline")), Tone::Plain), Line::default()),
    }
    header.rule();
    let mut notices = surface.document(whole.width);
    if let Some(session) = &state.session {
        session_notices(session, &mut notices);
    }
    if let Some((text, tone)) = &state.notice {
        notices.signed(if *tone == Tone::Bad { "✗ " } else { "→ " }, *tone, text.as_str(), *tone);
    }
    let mut footer = surface.document(whole.width);
    footer.rule();
    footer.append(notices);
    let rest = surface.top(Rect { height: whole.height - 1, ..whole }, &header);
    let rest = surface.bottom(rest, &footer);
    surface.area = Rect { x: 0, width: whole.width + 2, ..rest };
}

/// The work's name, then its variant and its workbook as far as the name does not tell them and `room` holds them.
fn work_name(session: &Session, room: usize, header: &Document) -> Line {
    let work = session.work();
    let title = header.say(&Msg::from(&session.definition.title));
    let variant = work.variant.as_ref().filter(|variant| !work.name.ends_with(&format!(" {variant}")));
    let variant = variant.map(|variant| header.say(&msg!("screen-variant", variant = variant)));
    let parts = variant.as_deref().into_iter().chain(title.split(": ")).filter(|part| !work.name.contains(part));
    let mut line = Line::of(header.say(work.name.as_str()), Tone::Strong);
    for (number, part) in parts.enumerate() {
        let longer = line.clone().with(if number == 0 { "  " } else { " · " }, Tone::Plain).with(part, Tone::Plain);
        if longer.width() > room {
            break;
        }
        line = longer;
    }
    line
}

fn save_state(session: &Session, header: &Document) -> Line {
    let (word, tone) = match session.saver.problem() {
        Some(_) => (msg!("screen-not-saved"), Tone::Bad),
        None if session.saver.is_saved() => (msg!("screen-saved"), Tone::Good),
        None => (msg!("screen-saving"), Tone::Faint),
    };
    let mode = session.work().practice.on.then(|| header.say(&msg!("screen-practice")) + "  ");
    Line::of(mode.unwrap_or_default(), Tone::Doubt).with(header.say(&word), tone)
}

fn session_notices(session: &Session, notices: &mut Document) {
    if let Some(problem) = session.saver.problem() {
        let text = msg!("screen-save-failed", cause = problem.message.clone());
        notices.signed("✗ ", Tone::Bad, &text, Tone::Bad);
    }
    let run = session.solver.long_run().map(|(share, age)| (msg!("screen-computing"), share, age));
    let export = session.export.as_ref().map(|task| (msg!("screen-exporting"), task.share(), task.age()));
    for (what, share, age) in run.into_iter().chain(export) {
        notices.spread(Line::of(notices.say(&what), Tone::Accent), progress_bar(share, age, 20));
    }
}

/// The bottom row. The menu and the way out are always there; the others follow in order while they fit.
pub fn hints(surface: &mut Surface<'_>, commands: &[Command]) {
    let whole = Rect { x: 1, width: surface.whole().width - 1, ..surface.whole() };
    let mut bar = surface.document(whole.width);
    // A key does what the first command that has it says.
    let is_new = |(place, command): &(usize, &Command)| {
        commands[..*place].iter().all(|earlier| earlier.keys().first() != command.keys().first())
    };
    let hinted = commands.iter().enumerate().filter(is_new).map(|(_, command)| command);
    let hinted = hinted.filter(|command| command.hint().exists());
    let hint = |command: &Command| {
        let key = command.keys().first().map(ToString::to_string).unwrap_or_default();
        (*command, Line::of(key + " ", Tone::Heading).with(bar.say(&command.hint()), Tone::Plain))
    };
    let (last, mut first): (Vec<_>, Vec<_>) =
        hinted.map(hint).partition(|(command, _)| matches!(command, Command::Menu | Command::Quit));
    let mut used: usize = last.iter().map(|(_, hint)| hint.width() + GAP).sum();
    first.retain(|(_, hint)| {
        used += hint.width() + GAP;
        used <= bar.width + GAP
    });
    first.sort_by_key(|(command, _)| if let [Key::Function(number), ..] = command.keys() { *number } else { 0 });
    let mut line = Line::default();
    bar.lines.push(Line::default());
    for (command, hint) in first.into_iter().chain(last) {
        bar.link_last(line.width()..line.width() + hint.width(), Target::Command(command));
        line = line.then(hint).with(" ".repeat(GAP), Tone::Plain);
    }
    bar.lines = vec![line];
    surface.bottom(whole, &bar);
}
