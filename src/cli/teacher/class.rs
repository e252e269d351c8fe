//! The marks of a class, a row for each student.

use std::path::Path;

use indexmap::IndexSet;

use super::marked::Marked;
use crate::cli::page::Page;
use crate::export::{self, PlainCell};
use crate::i18n::{Arg, Lang, Msg, Problem, Rich, msg};
use crate::workbook::practice::Score;

/// The counts that fit a terminal beside a name.
const BRIEF: [&str; 5] = ["tasks", "right", "follows", "wrong", "hints"];

pub struct Row {
    pub file: String,
    pub marked: Result<Marked, Problem>,
}

impl Row {
    fn student(&self) -> String {
        let of_file = |_| Path::new(&self.file).file_name().unwrap_or_default().to_string_lossy().into_owned();
        self.marked.as_ref().map_or_else(of_file, |marked| marked.student.clone())
    }

    /// By workbook, group and name as in a register, and the works that do not open last.
    pub fn order(&self) -> impl Ord + use<> {
        const ALPHABET: &str = "абвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя";
        // Unicode has ґ, ё, є, і and ї after я.
        let place = |letter: char| ALPHABET.find(letter).map_or((letter, 0), |place| ('а', place));
        let name: Vec<_> = self.student().to_lowercase().chars().map(place).collect();
        (self.marked.as_ref().map(|marked| (marked.workbook.clone(), marked.group.clone())).map_err(drop), name)
    }

    /// What the teacher should know, in a word or two each.
    fn flags(&self) -> Msg {
        let kinds = self.marked.as_ref().map(|marked| marked.flags.iter().map(|flag| flag.kind).collect());
        let kinds: IndexSet<&str> = kinds.unwrap_or_else(|_| ["damaged"].into());
        Msg::value(Arg::list(kinds.into_iter().map(|kind| Msg::key(format!("cli-flag-{kind}")))))
    }

    /// The same in full.
    fn remarks(&self, lang: Lang) -> Vec<Rich> {
        match &self.marked {
            Ok(marked) => marked.flags.iter().map(|flag| flag.text.rich(lang)).collect(),
            Err(problem) => vec![problem.rich(lang)],
        }
    }

    fn cell(&self, column: &str, lang: Lang) -> PlainCell {
        let text = match (column, &self.marked) {
            ("student", _) => self.student(),
            ("file", _) => self.file.clone(),
            ("flags", _) => self.flags().text(lang),
            ("remarks", _) => Rich::join(self.remarks(lang), " ").to_string(),
            (_, Err(_)) => String::new(),
            ("group", Ok(marked)) => marked.group.clone(),
            ("workbook", Ok(marked)) => marked.workbook.clone(),
            ("variant", Ok(marked)) => marked.variant.clone().unwrap_or_default(),
            ("own", Ok(marked)) => Rich::join(marked.own.iter().map(|own| own.rich(lang)), "; ").to_string(),
            (_, Ok(marked)) => {
                let count = Marked::counts(marked.score).into_iter().find(|(id, _)| *id == column);
                return count.map_or(PlainCell::Empty, |(_, count)| PlainCell::Number(count as f64));
            }
        };
        if text.is_empty() { PlainCell::Empty } else { PlainCell::Text(text) }
    }
}

pub fn header(columns: &[&str], lang: Lang) -> Vec<String> {
    columns.iter().map(|column| Msg::key(format!("cli-column-{column}")).text(lang)).collect()
}

fn cells(rows: &[Row], columns: &[&str], lang: Lang) -> Vec<Vec<PlainCell>> {
    rows.iter().map(|row| columns.iter().map(|column| row.cell(column, lang)).collect()).collect()
}

pub fn xlsx(rows: &[Row], lang: Lang) -> Result<Vec<u8>, Problem> {
    let counts = Marked::counts(Score::default()).map(|(id, _)| id);
    let columns =
        [&["student", "group", "workbook", "variant"][..], &counts, &["flags", "remarks", "own", "file"]].concat();
    export::table_xlsx(&msg!("cli-marks-sheet").text(lang), &header(&columns, lang), &cells(rows, &columns, lang))
}

pub fn text(rows: &[Row], mut page: Page) -> String {
    let lang = page.lang;
    let varies = |part: fn(&Marked) -> &String| {
        rows.iter().flat_map(|row| &row.marked).map(part).collect::<IndexSet<_>>().len() > 1
    };
    let mut columns = vec!["student"];
    columns.extend(varies(|marked| &marked.group).then_some("group"));
    columns.extend(varies(|marked| &marked.workbook).then_some("workbook"));
    columns.extend(["variant"].into_iter().chain(BRIEF).chain(["flags"]));
    page.table(&header(&columns, lang), &cells(rows, &columns, lang));

    let remarked: Vec<_> =
        rows.iter().map(|row| (row, row.remarks(lang))).filter(|(_, remarks)| !remarks.is_empty()).collect();
    if !remarked.is_empty() {
        page.heading(&msg!("cli-column-remarks"));
    }
    for (row, remarks) in remarked {
        page.paragraph(0, &Msg::value(&row.file));
        remarks.into_iter().for_each(|remark| page.paragraph(2, &Msg::value(remark)));
    }
    page.text
}
