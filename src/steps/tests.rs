//! The declarations against the reference in the docs. That no step asks for or gives what it has
//! not declared is asserted as it runs, in every test.

use std::collections::BTreeSet;

use super::kind::fits;
use super::{Form, kinds};
use crate::reliability::laws::FAMILIES;

/// The rows of the table in `section` whose first heading is `heading`, each as its names and its meaning.
fn table<'d>(section: &'d str, heading: &str) -> Vec<(Vec<&'d str>, &'d str)> {
    let opening = format!("| {heading} |");
    let rows = section.lines().skip_while(|line| !line.starts_with(&opening)).skip(2);
    let cells = rows.map_while(|row| row.strip_prefix("| ")?.split_once(" | "));
    cells.map(|(names, meaning)| (names.split('`').skip(1).step_by(2).collect(), meaning)).collect()
}

#[test]
fn the_reference_has_what_each_kind_declares_and_nothing_else() {
    let reference = [
        include_str!("../../docs/steps/life-data.md"),
        include_str!("../../docs/steps/systems.md"),
        include_str!("../../docs/steps.md"),
    ];
    let reference = reference.concat().replace('\r', "");
    let sections: Vec<&str> = reference.split("\n## `").skip(1).collect();
    let built_in: Vec<_> = kinds().filter(|kind| kind.name != "sheet").collect();
    assert_eq!(sections.len(), built_in.len());
    for (kind, section) in built_in.into_iter().zip(sections) {
        assert!(section.starts_with(&format!("{}`", kind.name)), "{} is out of place", kind.name);
        let named_after = |word: &str| -> Vec<&str> {
            let sentence = section.split_once(word).and_then(|(_, rest)| rest.split('.').next()).unwrap_or_default();
            sentence.split('`').skip(1).step_by(2).collect()
        };
        assert_eq!(named_after("Needs "), Vec::from_iter(kind.needs.iter().map(|need| need.product)), "{}", kind.name);
        assert_eq!(named_after("Gives "), Vec::from_iter(kind.gives), "{}", kind.name);

        let (inputs, results) = (table(section, "input"), table(section, "result"));
        let names = |rows: &[(Vec<&str>, &str)]| -> BTreeSet<String> {
            rows.iter().flat_map(|(names, _)| names).map(|name| name.to_string()).collect()
        };
        assert_eq!(names(&inputs), kind.inputs.iter().map(|input| input.name.to_owned()).collect(), "{}", kind.name);
        assert_eq!(names(&results), kind.results.iter().map(|name| name.to_string()).collect(), "{}", kind.name);
        for input in kind.inputs {
            let (_, meaning) = inputs.iter().find(|(names, _)| names.contains(&input.name)).unwrap();
            let options = if let Form::Choice(ids) = input.form { ids() } else { Vec::new() };
            // The laws are too many for a cell, and have a page of their own.
            let options = options.into_iter().filter(|id| FAMILIES.iter().all(|family| family.id != *id));
            for stated in options.map(|id| format!("`{id}`")).chain(input.default.map(|value| value.to_string())) {
                assert!(meaning.contains(&stated), "{}.{} lacks {stated}", kind.name, input.name);
            }
        }
    }
}

#[test]
fn every_need_is_given_by_some_kind() {
    for need in kinds().flat_map(|kind| kind.needs) {
        assert!(kinds().any(|kind| kind.gives == Some(need.product)), "{}", need.product);
    }
}

#[test]
fn a_word_in_capitals_stands_for_one_part_of_a_name() {
    assert!(fits("mle.LAW.RESULT", "mle.weibull.shape_low") && fits("SCHEME_mean_gain", "unit_hot_mean_gain"));
    assert!(!fits("chi2.LAW", "chi2.") && !fits("chi2.LAW", "chi2.a.b") && !fits("mean", "means"));
}
