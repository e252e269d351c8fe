//! The student's own prose, for a step or an essay, with its outline and its pictures.

use std::path::PathBuf;

use ratatui::layout::Margin;

use crate::export::read_picture;
use crate::export::text::{Line, Tone};
use crate::i18n::{Msg, msg};
use crate::tui::input::Input;
use crate::tui::keys::Command;
use crate::tui::screen::{Next, Screen};
use crate::tui::session::Session;
use crate::tui::state::State;
use crate::tui::view::{Document, Scroll, Surface, side_by_side};
use crate::tui::widgets::{Editor, Item, Menu, Picker, Prompt, Wanted, wait_for};
use crate::workbook::{Picture, Prose, Work};

pub struct Writing {
    /// The id of the step or the essay.
    id: String,
    title: Msg,
    outline: Vec<Msg>,
    editor: Editor,
    epoch: u64,
    scroll: Scroll,
}

fn prose(session: &Session, id: &str) -> Prose {
    session.work().prose.get(id).cloned().unwrap_or_default()
}

/// Changes the prose `id`. A page that is left empty is not kept.
fn revise(work: &mut Work, id: &str, change: impl FnOnce(&mut Prose)) {
    change(work.prose.entry(id.to_owned()).or_default());
    work.prose.retain(|_, prose| !prose.text.is_empty() || !prose.pictures.is_empty());
}

fn outline(points: &[Msg], document: &mut Document) {
    for (number, point) in (1..).zip(points) {
        document.signed(&format!("{number}. "), Tone::Accent, point, Tone::Plain);
    }
}

pub fn pictures(prose: &Prose, document: &mut Document) {
    for (number, picture) in (1_usize..).zip(&prose.pictures) {
        document.paragraph(&msg!("writing-picture", number = number, caption = &picture.caption), Tone::Accent);
    }
}

impl Writing {
    pub fn new(id: &str, title: Msg, outline: Vec<Msg>, session: &Session) -> Self {
        let editor = Editor::page(&prose(session, id).text);
        Self { id: id.to_owned(), title, outline, editor, epoch: session.epoch(), scroll: Scroll::default() }
    }

    fn remove_picture(&self, session: &Session) -> Next {
        let item = |(place, picture): (usize, &Picture)| {
            let id = self.id.clone();
            Item::new(msg!("writing-picture", number = place + 1, caption = &picture.caption), move |state| {
                let remove =
                    |prose: &mut Prose| drop(prose.pictures.drain(place..(place + 1).min(prose.pictures.len())));
                state.with_session(|session| session.change(|work| revise(work, &id, remove)));
                Next::Stay
            })
        };
        let prose = prose(session, &self.id);
        Next::open(Menu::new(Command::RemovePicture.description(), prose.pictures.iter().enumerate().map(item)))
    }
}

fn add_picture(id: String, state: &State) -> Next {
    let chosen = move |path: PathBuf, state: &mut State| {
        let (id, name) = (id.clone(), path.file_stem().unwrap_or_default().to_string_lossy().into_owned());
        let then = |read, _: &mut State| match read {
            Ok(picture) => ask_caption(id, picture),
            Err(problem) => Next::open(Menu::problem(Command::Picture.description(), &problem, [])),
        };
        wait_for(Command::Picture.description(), state, move |_| read_picture(&path, name), then)
    };
    Next::open(Picker::new(Command::Picture.description(), Wanted::File(&["png", "jpg", "jpeg"]), state, chosen))
}

fn ask_caption(id: String, picture: Picture) -> Next {
    let name = picture.caption.clone();
    Next::open(Prompt::new(
        Command::Picture.description(),
        msg!("writing-ask-caption"),
        &name,
        move |caption, state| {
            let add =
                |prose: &mut Prose| prose.pictures.push(Picture { caption: caption.to_owned(), ..picture.clone() });
            state.with_session(|session| session.change(|work| revise(work, &id, add)));
            Ok(Next::close())
        },
    ))
}

impl Screen for Writing {
    fn commands(&self, state: &State) -> Vec<Command> {
        let has_pictures = state.session.as_ref().is_some_and(|session| !prose(session, &self.id).pictures.is_empty());
        let mut commands = vec![Command::Done, Command::Picture];
        commands.extend(has_pictures.then_some(Command::RemovePicture));
        commands.extend([Command::Undo, Command::Redo]);
        commands.extend(self.editor.has_selection().then_some(Command::Copy));
        commands
    }

    fn update(&mut self, input: Input, state: &mut State) -> Next {
        let Some(session) = &mut state.session else { return Next::close() };
        match &input {
            _ if self.scroll.update(&input) => {}
            Input::Command(Command::Done) => return Next::close(),
            Input::Command(Command::Picture) => return add_picture(self.id.clone(), state),
            Input::Command(Command::RemovePicture) => return self.remove_picture(session),
            Input::Command(command @ (Command::Undo | Command::Redo)) => state.travel(*command),
            _ if self.editor.update(&input) => {
                session
                    .type_in(&self.id, |work| revise(work, &self.id, |prose| prose.text = self.editor.text().into()));
            }
            _ => self.editor.explain_refusal(&input, state),
        }
        Next::Stay
    }

    fn refresh(&mut self, state: &mut State) -> Next {
        if let Some(session) = state.session.as_ref().filter(|session| session.epoch() != self.epoch) {
            let text = prose(session, &self.id).text;
            if *text != self.editor.text() {
                self.editor = Editor::page(&text);
            }
            self.epoch = session.epoch();
        }
        Next::Stay
    }

    fn view(&mut self, surface: &mut Surface<'_>, state: &State) {
        let Some(prose) = state.session.as_ref().map(|session| prose(session, &self.id)) else { return };
        let columns = side_by_side(surface.area.inner(Margin::new(2, 0))).filter(|_| !self.outline.is_empty());
        let area = columns.map_or(surface.column(), |(_, right)| right);
        let [mut head, mut foot] = [(); 2].map(|()| surface.document(area.width));
        let words = head.say(&msg!("writing-words", count = prose.text.split_whitespace().count()));
        head.spread(Line::of(head.say(&self.title), Tone::Heading), Line::of(words, Tone::Faint));
        if let Some((left, _)) = columns {
            let mut plan = surface.document(left.width);
            plan.heading(&msg!("writing-outline"));
            outline(&self.outline, &mut plan);
            surface.top(left, &plan);
        } else {
            outline(&self.outline, &mut head);
            head.lines.truncate(usize::from(area.height / 2));
        }
        head.rule();
        pictures(&prose, &mut foot);
        let mut text = self.editor.view(surface.locale, area.width.into(), None);
        if self.editor.is_empty() {
            text.lines.clear();
            text.paragraph(&msg!("writing-empty"), Tone::Faint);
        }
        let rest = surface.top(area, &head);
        let rest = surface.bottom(rest, &foot);
        surface.pane(rest, &text, &mut self.scroll);
    }

    fn is_dialog(&self) -> bool {
        false
    }
}
