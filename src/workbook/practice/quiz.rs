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
    pub topic: Localized,
    pub question: Localized,
    pub options: Vec<Localized>,
    /// The position of the right option, counted from zero.
    pub right: usize,
    pub explanation: Localized,
}

/// The questions, topic by topic.
pub fn quiz() -> &'static [QuizQuestion] {
    static QUIZ: LazyLock<Vec<QuizQuestion>> = LazyLock::new(|| yaml::from_str(include_str!("quiz.yaml")).unwrap_or_default());
    &QUIZ
}
