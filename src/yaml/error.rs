//! The library's errors in the user's language. It offers them only as English text, so they are told apart by that.

use super::aliases;
use super::outline::DEEPEST;
use super::place::at_line;
use crate::i18n::{Arg, Msg, Problem, msg};

/// The most characters of a document that a message repeats.
const QUOTED: usize = 60;

pub fn explain(error: &serde_yaml::Error, text: &str) -> Problem {
    let said = error.to_string();
    let problem = wrong_content(&said).unwrap_or_else(|| wrong_syntax(&said));
    // The library puts the end of a file on a line after its last.
    match line(error, &said, text).map(|line| line.min(text.lines().count()).max(1)) {
        Some(line) => {
            // A key with a false space after it is read as a text, and that fails only in the next line.
            let space = text.lines().take(line).skip(line.saturating_sub(2)).find_map(false_space);
            let hint = space.or_else(|| usual_slip(text.lines().nth(line - 1)?, &said)).map(Box::new).or(problem.hint);
            Problem { message: at_line(line, problem.message), hint }
        }
        None => problem,
    }
}

/// Text copied from Word or a web page brings no-break spaces, which YAML takes for letters.
fn false_space(line: &str) -> Option<Msg> {
    (line.contains(":\u{a0}") || line.trim_start_matches([' ', '-']).starts_with('\u{a0}'))
        .then(|| msg!("yaml-hint-space"))
}

/// What is wrong in `line`, where that shows better in the line than in what the library `said`.
fn usual_slip(line: &str, said: &str) -> Option<Msg> {
    // In {label: Life, mean} the comma ends the label, and the rest passes for a key.
    let follows_comma =
        |key: &&str| line.split(',').skip(1).any(|part| part.split('}').next().map(str::trim) == Some(key));
    if names_after(said, "unknown field ").is_some_and(|names| names.first().is_some_and(follows_comma)) {
        return Some(msg!("yaml-hint-comma"));
    }
    // A text that opens with a gap, as {t} does, passes for a map.
    let is_gap =
        |rest: &str| rest.split_once('}').is_some_and(|(inside, _)| !inside.is_empty() && !inside.contains(':'));
    let unquoted = line.split(['"', '\'']).next().filter(|_| !said.contains("not allowed in this context"))?;
    unquoted.split(": {").skip(1).any(is_gap).then(|| msg!("yaml-hint-brace"))
}

fn line(error: &serde_yaml::Error, said: &str, text: &str) -> Option<usize> {
    let number_after = |mark: &str| said.rsplit_once(mark)?.1.split(' ').next()?.parse::<usize>().ok();
    if said.starts_with("control characters") {
        let before = text.get(..number_after(" at position ").unwrap_or(0))?;
        return Some(before.matches('\n').count() + 1);
    }
    // What is never closed is best sought where it opens.
    let is_unclosed =
        ["quoted scalar", "flow sequence", "flow mapping", "simple key"].iter().any(|it| said.contains(it));
    number_after(" at line ").filter(|_| is_unclosed).or_else(|| error.location().map(|place| place.line()))
}

fn shortened(text: &str) -> String {
    let mut short: String = text.chars().take(QUOTED).collect();
    if short.len() < text.len() {
        short.push('…');
    }
    short
}

/// The names that stand in backticks after `opening`.
fn names_after<'a>(said: &'a str, opening: &str) -> Option<Vec<&'a str>> {
    Some(said.split_once(opening)?.1.split('`').skip(1).step_by(2).collect())
}

/// The document is YAML, but not of the shape that is wanted.
fn wrong_content(said: &str) -> Option<Problem> {
    let unknown = |opening: &str, key: &'static str| {
        let names = names_after(said, opening)?;
        let (name, known) = names.split_first()?;
        let hint = did_you_mean(name, known.iter().copied())
            .unwrap_or_else(|| msg!("yaml-known", known = Arg::list(known.iter().copied())));
        Some(Problem::from(msg!(key, name = shortened(name))).hint(hint))
    };
    let about = |opening: &str, key: &'static str| Some(msg!(key, name = *names_after(said, opening)?.first()?).into());
    unknown("unknown field ", "yaml-unknown-key")
        .or_else(|| unknown("unknown variant ", "yaml-unknown-word"))
        .or_else(|| about("missing field ", "yaml-missing-key"))
        .or_else(|| about("duplicate field ", "yaml-repeated-key"))
        .or_else(|| repeated(said))
        .or_else(|| wrong_kind(said))
}

fn repeated(said: &str) -> Option<Problem> {
    let key = without_place(said.split_once("duplicate entry with key ")?.1).trim_matches('"');
    Some(msg!("yaml-repeated-key", name = shortened(key)).into())
}

fn wrong_kind(said: &str) -> Option<Problem> {
    let (path, rest) = ["invalid type: ", "invalid value: "].iter().find_map(|opening| said.split_once(opening))?;
    let expected = rest.rsplit_once(", expected ")?.1;
    let is = |openings: &[&str]| openings.iter().any(|opening| expected.starts_with(opening));
    let wanted = match () {
        () if is(&["a sequence", "an array", "a tuple"]) => msg!("yaml-wants-list"),
        () if is(&["a map", "struct ", "a table"]) => msg!("yaml-wants-keys"),
        () if is(&["a string", "a text", "path string"]) => msg!("yaml-wants-text"),
        () if is(&["a boolean"]) => msg!("yaml-wants-flag"),
        () if is(&["u8", "u16", "u32", "u64", "usize", "i32", "i64"]) => msg!("yaml-wants-whole"),
        () if is(&["f64", "a number"]) => msg!("yaml-wants-number"),
        () => Msg::value(without_place(expected)),
    };
    Some(match path.trim_end_matches(": ") {
        "" => msg!("yaml-wrong-document", wanted = wanted).into(),
        path => msg!("yaml-wrong-kind", name = shortened(path), wanted = wanted).into(),
    })
}

fn without_place(said: &str) -> &str {
    said.split(" at line ").next().unwrap_or(said)
}

fn wrong_syntax(said: &str) -> Problem {
    let has = |words: &[&str]| words.iter().any(|word| said.contains(word));
    let hint = match () {
        () if has(&["recursion limit"]) => return msg!("yaml-too-deep", limit = DEEPEST).into(),
        () if has(&["repetition limit"]) => return aliases::too_many(),
        () if has(&["more than one document"]) => return msg!("yaml-several-documents").into(),
        () if has(&["control characters"]) => msg!("yaml-hint-control"),
        () if has(&["tab character", "cannot start any token"]) => msg!("yaml-hint-character"),
        () if has(&["quoted scalar"]) => msg!("yaml-hint-quote"),
        () if has(&["flow sequence", "flow mapping", "flow node"]) => msg!("yaml-hint-bracket"),
        () if has(&["unknown anchor", "an alias", "an anchor", "a tag"]) => msg!("yaml-hint-anchor"),
        () if has(&["not allowed in this context", "simple key"]) => msg!("yaml-hint-colon"),
        () if has(&["while parsing", "while scanning"]) => msg!("yaml-hint-indent"),
        () => return Msg::value(without_place(said).chars().take(4 * QUOTED).collect::<String>()).into(),
    };
    Problem::from(msg!("yaml-syntax")).hint(hint)
}

/// The one of `known` that `written` is most likely a slip for.
pub fn nearest<'a>(written: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let written = shortened(written).to_lowercase();
    let likeness = |name: &str| strsim::normalized_damerau_levenshtein(&written, &name.to_lowercase());
    let alike = known.into_iter().map(|name| (likeness(name), name)).filter(|(likeness, _)| *likeness >= 0.6);
    alike.max_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, name)| name)
}

/// A hint that names the [`nearest`] of `known`, if any is near.
pub fn did_you_mean<'a>(written: &str, known: impl IntoIterator<Item = &'a str>) -> Option<Msg> {
    nearest(written, known).map(|near| msg!("yaml-did-you-mean", name = near))
}
