//! The stack of screens over the shared state, and the commands that work everywhere.

use std::time::Duration;

use crossterm::event::{self, MouseButton, MouseEvent, MouseEventKind};
use ratatui::Frame;

use super::input::{Edit, Event, Input, Target};
use super::keys::Command;
use super::screen::{Next, Screen};
use super::screens::{self, Start, Walk};
use super::session::Session;
use super::state::State;
use super::view::{Hits, Surface};
use super::{chrome, clipboard};
use crate::i18n::Problem;
use crate::store::Opened;

/// How often progress is drawn.
const TICK: Duration = Duration::from_millis(100);
const WHEEL_ROWS: isize = 3;

pub struct App {
    pub state: State,
    /// Empty once the program has ended.
    screens: Vec<Box<dyn Screen>>,
    hits: Hits,
    /// Nothing can be seen, so nothing may be changed.
    is_too_small: bool,
}

impl App {
    pub fn new(state: State, opened: Option<Opened>) -> Self {
        let first = opened.map_or(Next::Works, Next::walk);
        let mut app = Self { state, screens: Vec::new(), hits: Hits::default(), is_too_small: false };
        app.follow(first);
        app
    }

    pub fn has_ended(&self) -> bool {
        self.screens.is_empty()
    }

    pub fn commands(&self) -> Vec<Command> {
        let Some(top) = self.screens.last().filter(|_| !self.is_too_small) else { return vec![Command::Quit] };
        let mut commands = top.commands(&self.state);
        if !top.is_dialog() {
            commands.extend(self.state.session.as_ref().map(|_| Command::Save));
            commands.extend([Command::Language, Command::Menu]);
        }
        commands.push(Command::Quit);
        commands
    }

    pub fn update(&mut self, event: Event) {
        let input = match event {
            Event::End => return self.screens.clear(),
            Event::Terminal(event::Event::Key(key)) => Input::of_key(&key, &self.commands()),
            Event::Terminal(event::Event::Paste(text)) => Some(Input::Paste(text)),
            Event::Terminal(event::Event::Mouse(mouse)) => self.pointed(mouse),
            Event::Terminal(_) | Event::Wake => None,
        };
        let input = input.map(|input| match input {
            Input::Edit(Edit::Yank) => clipboard::read().map_or(input, Input::Paste),
            other => other,
        });
        if let Some(input) = input.filter(|input| !self.is_too_small || *input == Input::Command(Command::Quit)) {
            self.state.notice = None;
            self.dispatch(input);
            self.refresh();
        }
    }

    fn pointed(&self, mouse: MouseEvent) -> Option<Input> {
        let offered = |command| self.commands().contains(&command).then_some(Input::Command(command));
        match mouse.kind {
            MouseEventKind::ScrollUp => Some(Input::Wheel(-WHEEL_ROWS)),
            MouseEventKind::ScrollDown => Some(Input::Wheel(WHEEL_ROWS)),
            MouseEventKind::Down(MouseButton::Left) => match self.hits.at(mouse.column, mouse.row)? {
                (Target::Command(command), _) => offered(command),
                (target, column) => Some(Input::Click(target, column)),
            },
            // In many terminals the right button pastes, and capturing the mouse has taken that away.
            MouseEventKind::Down(MouseButton::Right) => Some(Input::Edit(Edit::Yank)),
            _ => None,
        }
    }

    fn dispatch(&mut self, input: Input) {
        let next = match input {
            // There is no room to ask about a work that cannot be saved, so it gets its rescue copy.
            Input::Command(Command::Quit) if self.is_too_small => Next::End,
            Input::Command(Command::Quit) => screens::leaving::quit(&mut self.state),
            Input::Command(Command::Save) => screens::leaving::save(&mut self.state),
            Input::Command(Command::Language) => screens::choosers::language(&self.state),
            Input::Command(Command::Menu) => screens::choosers::commands(&self.commands()),
            input => self.screens.last_mut().map_or(Next::Stay, |top| top.update(input, &mut self.state)),
        };
        self.follow(next);
    }

    fn follow(&mut self, next: Next) {
        if !matches!(next, Next::Stay) {
            // What was under the mouse belongs to the screen that is going.
            self.hits = Hits::default();
        }
        match next {
            Next::Stay => {}
            Next::Open(screen) => self.screens.push(screen),
            Next::Close(then) => {
                self.screens.pop();
                self.follow(*then);
            }
            Next::Works => self.screens = vec![Box::new(Start::new(&self.state))],
            Next::Walk(opened) => {
                self.state.session = Some(Session::open(*opened, self.state.locale.lang, &self.state.runner));
                self.screens = vec![Box::new(Walk::default())];
            }
            Next::Run(command) => self.dispatch(Input::Command(command)),
            Next::End => self.screens.clear(),
        }
    }

    fn refresh(&mut self) {
        loop {
            match self.screens.last_mut().map(|top| top.refresh(&mut self.state)) {
                None | Some(Next::Stay) => return,
                Some(next) => self.follow(next),
            }
        }
    }

    /// Starts the computing and saving that are due, and takes in what ends within `patience`.
    pub fn settle(&mut self, patience: Duration) {
        let lang = self.state.locale.lang;
        if let Some(problem) = self.state.session.as_mut().and_then(|session| session.advance(lang, patience)) {
            self.state.warn(&problem);
        }
        self.refresh();
        // A screen that waits for the export tells of it by itself.
        if !self.screens.last().is_some_and(|top| top.is_busy()) {
            screens::export::announce(&mut self.state);
        }
    }

    /// Whether work is going on whose progress is shown.
    pub fn is_busy(&self) -> bool {
        self.screens.last().is_some_and(|top| top.is_busy())
            || self.state.session.as_ref().is_some_and(|open| open.is_busy())
    }

    /// How long the app may sleep if no event comes; `None` for ever.
    pub fn next_wake(&self) -> Option<Duration> {
        let save = self.state.session.as_ref().and_then(|open| open.saver.due_in());
        self.is_busy().then_some(TICK).into_iter().chain(save).min()
    }

    pub fn view(&mut self, frame: &mut Frame<'_>, has_colour: bool) {
        self.is_too_small = chrome::is_too_small(frame.area());
        let commands = self.commands();
        let mut surface = Surface::new(frame.buffer_mut(), self.state.locale, has_colour);
        if self.is_too_small {
            chrome::ask_for_room(&mut surface);
        } else {
            chrome::frame(&mut surface, &self.state);
            if let Some(top) = self.screens.last_mut() {
                top.view(&mut surface, &self.state);
            }
            chrome::hints(&mut surface, &commands);
        }
        let (hits, cursor) = surface.finish();
        self.hits = hits;
        if let Some(cursor) = cursor {
            frame.set_cursor_position(cursor);
        }
    }

    /// Saves what is left to save.
    pub fn finish(self) -> Result<(), Problem> {
        self.state.session.map_or(Ok(()), |mut session| session.close())
    }
}
