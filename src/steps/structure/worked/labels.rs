//! The names of the elements that stand for groups.

use crate::reliability::structure::Node;

/// The Cyrillic capitals that look like Latin ones, and those.
const TWINS: (&str, &str) = ("АВСЕНКМТХУ", "ABCEHKMTXY");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Labels {
    /// A, B, C.
    Letters,
    /// 23 for the elements 2 and 3 in series; 01, 02 for any other group.
    Numbers,
}

impl Labels {
    /// The first name for `group` that looks like none of those `taken`. `own` names the diagram's own elements.
    pub(super) fn next(self, group: &Node, own: &[String], taken: &[String]) -> String {
        let is_free = |name: &String| !taken.iter().any(|taken| taken.chars().map(in_latin).eq(name.chars()));
        match self {
            Self::Letters => (0..).flat_map(letters).find(is_free),
            Self::Numbers => {
                run_together(group, own).into_iter().chain((1..).map(|count| format!("0{count}"))).find(is_free)
            }
        }
        .unwrap_or_default()
    }
}

fn in_latin(letter: char) -> char {
    TWINS.0.chars().zip(TWINS.1.chars()).find(|(cyrillic, _)| *cyrillic == letter).map_or(letter, |(_, latin)| latin)
}

/// A to Z, and in later rounds A1 to Z1 and so on, without those that look like digits or like P and Q.
fn letters(round: usize) -> impl Iterator<Item = String> {
    let suffix = if round == 0 { String::new() } else { round.to_string() };
    ('A'..='Z').filter(|letter| !"IOPQ".contains(*letter)).map(move |letter| format!("{letter}{suffix}"))
}

/// The names of a series of the diagram's own elements as one, if each is a single character.
fn run_together(group: &Node, own: &[String]) -> Option<String> {
    let name = |element: usize| own.get(element).map(String::as_str).filter(|name| name.len() == 1);
    matches!(group, Node::Series(_)).then(|| group.mentions().into_iter().map(name).collect())?
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_group_does_not_look_like_an_element_named_in_cyrillic() {
        let names = ["А", "Б", "В"].map(String::from);
        assert_eq!(
            Labels::Letters.next(&Node::Parallel(vec![Node::Element(1), Node::Element(2)]), &names, &names),
            "C"
        );
    }
}
