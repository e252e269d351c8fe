//! The multiple-choice quiz. An open work keeps the answers.

use std::collections::BTreeMap;

use crate::export::text::Tone;
use crate::i18n::{Msg, msg};
use crate::tui::screen::Next;
use crate::tui::state::State;
use crate::tui::widgets::{Item, Menu};
use crate::workbook::practice::{QuizQuestion, quiz};

type Topic = &'static [QuizQuestion];

fn answers(state: &State) -> &BTreeMap<String, usize> {
    state.session.as_ref().map_or(&state.quiz, |session| &session.work().practice.quiz)
}

pub fn topics(state: &State) -> Next {
    let item = |topic: Topic| {
        let answer = |question: &QuizQuestion| answers(state).get(&question.id).copied();
        let right = topic.iter().filter(|question| answer(question) == Some(question.right)).count();
        let first_open = topic.iter().position(|question| answer(question).is_none()).unwrap_or(0);
        let score = msg!("quiz-score", right = right, count = topic.len()).text(state.locale.lang);
        Some(Item::new(Msg::from(&topic.first()?.topic), move |state| ask(topic, first_open, state)).aside(score))
    };
    let items = quiz().chunk_by(|one, next| one.topic == next.topic).filter_map(item);
    Next::open(Menu::new(msg!("quiz-title"), items).text(msg!("quiz-about")))
}

fn title(topic: Topic, number: usize) -> Msg {
    msg!("quiz-question", number = number + 1, count = topic.len())
}

fn ask(topic: Topic, number: usize, state: &State) -> Next {
    let Some(question) = topic.get(number) else { return topics(state) };
    let option = |(place, text)| Item::new(Msg::from(text), move |state| judge(topic, number, place, state));
    let options = question.options.iter().enumerate().map(option);
    Next::open(Menu::new(title(topic, number), options).toned(Msg::from(&question.question), Tone::Strong))
}

fn judge(topic: Topic, number: usize, chosen: usize, state: &mut State) -> Next {
    let question = &topic[number];
    match &mut state.session {
        Some(session) => session.keep(|work| work.practice.quiz.extend([(question.id.clone(), chosen)])),
        None => state.quiz.extend([(question.id.clone(), chosen)]),
    }
    let right = question.options.get(question.right).cloned().unwrap_or_default();
    let (verdict, tone) = match chosen == question.right {
        true => (msg!("quiz-right", answer = &right), Tone::Good),
        false => (msg!("quiz-wrong", answer = &right), Tone::Bad),
    };
    let on = Item::new(msg!("quiz-go-on"), move |state| ask(topic, number + 1, state));
    let menu = Menu::new(title(topic, number), [on]).toned(Msg::from(&question.question), Tone::Strong);
    Next::open(menu.toned(verdict, tone).text(Msg::from(&question.explanation)))
}
