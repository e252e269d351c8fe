//! A new work in three choices: workbook, variant, go.

use crate::i18n::{Msg, msg};
use crate::tui::screen::Next;
use crate::tui::state::State;
use crate::tui::widgets::{Item, Menu, Picker, Prompt, Wanted};
use crate::workbook::{Work, Workbook};

pub fn choose_workbook(state: &State) -> Next {
    let known = state.store.library().list().into_iter().map(|head| {
        let item = Item::new(Msg::from(&head.title), move |state| load(&head.id, state));
        item.detail(Msg::from(&head.description))
    });
    let from_file = Item::new(msg!("new-from-file"), |state| {
        let chosen = |path: std::path::PathBuf, state: &mut State| load(&path.to_string_lossy(), state);
        Next::open(Picker::new(msg!("new-workbook"), Wanted::File(&["yaml", "yml"]), state, chosen))
    });
    Next::open(Menu::new(msg!("new-workbook"), known.chain([from_file.detail(msg!("new-from-file-detail"))])).staying())
}

fn load(name: &str, state: &State) -> Next {
    match state.store.library().load(name) {
        Ok(workbook) if workbook.definition.variants.is_empty() => ask_name(workbook, None, state),
        Ok(workbook) => ask_variant(workbook),
        Err(problem) => Next::open(Menu::problem(msg!("new-workbook"), &problem, [])),
    }
}

fn ask_variant(workbook: Workbook) -> Next {
    let counts = &workbook.definition.variants;
    let first = vec!["1"; counts.len()].join(".");
    let last = counts.iter().map(u32::to_string).collect::<Vec<_>>().join(".");
    let question = msg!("new-ask-variant", workbook = &workbook.definition.title, first = first, last = last);
    Next::open(Prompt::new(msg!("new-variant"), question, "", move |written, state| {
        Ok(ask_name(workbook.clone(), workbook.definition.variant(Some(written))?, state))
    }))
}

fn ask_name(workbook: Workbook, variant: Option<String>, state: &State) -> Next {
    let title = Msg::from(&workbook.definition.title).text(state.locale.lang);
    // What comes before a colon is the course, which is name enough.
    let course = title.split(':').next().unwrap_or_default();
    let name = match &variant {
        Some(variant) => msg!("text-title-with-variant", title = course, variant = variant).text(state.locale.lang),
        None => course.to_owned(),
    };
    Next::open(Prompt::new(msg!("new-name"), msg!("new-ask-name"), &name, move |name, state| {
        let work =
            Work { title_page: state.settings.title_page.clone(), ..workbook.start(name.to_owned(), variant.clone()) };
        Ok(Next::walk(state.store.create(work)?))
    }))
}
