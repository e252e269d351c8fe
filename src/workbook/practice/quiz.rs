//! The multiple-choice quiz. Its questions and key, in `quiz.yaml`, are model-written.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::i18n::Localized;
use crate::yaml;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct QuizQuestion {
    /// Works remember answers by it, so it never changes.
    pub id: String,
    #[serde(skip)]
    pub topic: Localized,
    pub question: Localized,
    pub options: Vec<Localized>,
    /// The position of the right option, counted from zero.
    pub right: usize,
    pub explanation: Localized,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Topic {
    topic: Localized,
    questions: Vec<QuizQuestion>,
}

/// The questions, topic by topic.
pub fn quiz() -> &'static [QuizQuestion] {
    static QUIZ: LazyLock<Vec<QuizQuestion>> = LazyLock::new(|| {
        let topics: Vec<Topic> = yaml::from_str(include_str!("quiz.yaml")).unwrap_or_default();
        let named = |Topic { topic, questions }| {
            questions.into_iter().map(move |question| QuizQuestion { topic: topic.clone(), ..question })
        };
        topics.into_iter().flat_map(named).collect()
    });
    &QUIZ
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::i18n::Lang;

    #[test]
    fn each_question_is_whole_in_every_language() {
        let ids: std::collections::HashSet<&str> = quiz().iter().map(|question| question.id.as_str()).collect();
        assert!(ids.len() == quiz().len() && ids.len() >= 40);
        for question in quiz() {
            let mut texts = question.options.iter().chain([&question.topic, &question.question, &question.explanation]);
            assert!(texts.all(|text| Lang::ALL.into_iter().all(|lang| text.own(lang).is_some())), "{}", question.id);
            assert!(question.right < question.options.len(), "{}", question.id);
        }
    }
}
