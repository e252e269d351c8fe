//! A dialog that says something and offers things to do, which can be searched.

use super::{Editor, List};
use crate::export::text::{Line, Tone};
use crate::i18n::{Msg, Problem, msg};
use crate::tui::input::Input;
use crate::tui::keys::Command;
use crate::tui::screen::{Next, Screen};
use crate::tui::state::State;
use crate::tui::view::{Document, Surface};

pub struct Item {
    label: Msg,
    aside: String,
    detail: Option<Msg>,
    action: Box<dyn Fn(&mut State) -> Next>,
}

impl Item {
    pub fn new(label: Msg, action: impl Fn(&mut State) -> Next + 'static) -> Self {
        Self { label, aside: String::new(), detail: None, action: Box::new(action) }
    }

    /// One that only closes the menu.
    pub fn closing(label: Msg) -> Self {
        Self::new(label, |_| Next::Stay)
    }

    pub fn aside(self, aside: String) -> Self {
        Self { aside, ..self }
    }

    /// Shown under the list while the item has the cursor.
    pub fn detail(self, detail: Msg) -> Self {
        Self { detail: Some(detail), ..self }
    }
}

/// Gives the positions of the items that a query finds, best first.
type Finder = Box<dyn Fn(&str) -> Vec<usize>>;

pub struct Menu {
    title: Msg,
    text: Vec<(Msg, Tone)>,
    items: Vec<Item>,
    /// The positions of the items that the search has left.
    shown: Vec<usize>,
    search: Option<(Editor, Finder)>,
    list: List,
    stays: bool,
}

impl Menu {
    /// An item's action is done once the menu has closed.
    pub fn new(title: Msg, items: impl IntoIterator<Item = Item>) -> Self {
        let items: Vec<_> = items.into_iter().collect();
        let shown = (0..items.len()).collect();
        Self { title, text: Vec::new(), items, shown, search: None, list: List::default(), stays: false }
    }

    pub fn problem(title: Msg, problem: &Problem, items: impl IntoIterator<Item = Item>) -> Self {
        let items = items.into_iter().chain([Item::closing(msg!("menu-close"))]);
        let hint = problem.hint.as_deref().cloned();
        hint.into_iter().fold(Self::new(title, items).toned(problem.message.clone(), Tone::Bad), Self::text)
    }

    pub fn text(self, text: Msg) -> Self {
        self.toned(text, Tone::Plain)
    }

    pub fn toned(mut self, text: Msg, tone: Tone) -> Self {
        self.text.push((text, tone));
        self
    }

    pub fn at(mut self, cursor: usize) -> Self {
        self.list.cursor = cursor.min(self.items.len().saturating_sub(1));
        self
    }

    /// Keeps the menu open under what its items open, so that Esc comes back to it.
    pub fn staying(self) -> Self {
        Self { stays: true, ..self }
    }

    pub fn searchable(self, find: impl Fn(&str) -> Vec<usize> + 'static) -> Self {
        Self { search: Some((Editor::line(""), Box::new(find))), ..self }
    }

    fn current(&self) -> Option<&Item> {
        self.items.get(*self.shown.get(self.list.cursor)?)
    }

    /// The current item's detail, in room enough for that of any other, so that the dialog keeps its size.
    fn details(&self, foot: &mut Document) {
        let written = |item: &Item| {
            let mut detail = foot.sibling(foot.width);
            if let Some(text) = &item.detail {
                detail.rule();
                detail.paragraph(text, Tone::Plain);
            }
            detail
        };
        let height = self.items.iter().map(|item| written(item).height()).max().unwrap_or(0);
        foot.lines = self.current().map(written).map(|detail| detail.lines).unwrap_or_default();
        foot.lines.resize(height, Line::default());
    }
}

impl Screen for Menu {
    fn commands(&self, _: &State) -> Vec<Command> {
        [Command::Choose, Command::Close].into_iter().chain(List::COMMANDS).collect()
    }

    fn update(&mut self, input: Input, state: &mut State) -> Next {
        if input == Input::Command(Command::Close) {
            return Next::close();
        }
        if let Some((query, find)) = &mut self.search
            && query.update(&input)
        {
            (self.shown, self.list) = (find(&query.text()), List::default());
        }
        let is_chosen = self.list.update(&input, self.shown.len());
        match self.current().filter(|_| is_chosen).map(|item| (item.action)(state)) {
            Some(next) if self.stays => next,
            Some(next) => next.after_closing(),
            None => Next::Stay,
        }
    }

    fn view(&mut self, surface: &mut Surface<'_>, _: &State) {
        let mut dialog = surface.dialog(68);
        if let Some((search, _)) = &self.search {
            dialog.head.paragraph(&msg!("menu-search"), Tone::Plain);
            dialog.head.append(search.boxed(surface.locale, dialog.head.width));
        }
        for (text, tone) in &self.text {
            dialog.body.paragraph(text, *tone);
            dialog.body.gap();
        }
        for (number, item) in self.shown.iter().map(|place| &self.items[*place]).enumerate() {
            self.list.entry(
                number,
                &surface.locale.say(&item.label),
                &surface.locale.say(item.aside.as_str()),
                &mut dialog.body,
            );
        }
        if self.shown.is_empty() {
            dialog.body.paragraph(&msg!("menu-nothing-found"), Tone::Faint);
        }
        self.details(&mut dialog.foot);
        surface.show(&self.title, &dialog, self.search.is_some(), &mut self.list.scroll);
    }
}
