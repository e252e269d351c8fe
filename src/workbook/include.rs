//! Joins a workbook's files into one text: each step `- include: FILE` gives way to that file, which holds a step or a
//! list of them. The text is what a work carries, so it opens with no other file. The build uses this module too.

/// The file of a workbook that is a folder.
pub const MAIN_FILE: &str = "workbook.yaml";

#[derive(Clone, Debug, Default)]
pub struct Joined {
    pub text: String,
    /// In the order of the text.
    stretches: Vec<Stretch>,
}

/// Lines of the text that come from one file.
#[derive(Clone, Debug)]
struct Stretch {
    /// How many lines of the text, and of the file, come before it.
    in_text: usize,
    in_file: usize,
    /// `None` for the main file.
    file: Option<String>,
}

impl Joined {
    /// `read` gets a file's name, and the number of the line that includes it.
    pub fn new<E>(main: &str, mut read: impl FnMut(&str, usize) -> Result<String, E>) -> Result<Self, E> {
        let (mut joined, mut written) = (Self::default(), 0);
        let (mut is_in_steps, mut depth_of_steps) = (false, None);
        for (index, line) in main.split_inclusive('\n').enumerate() {
            if line.starts_with(char::is_alphabetic) {
                is_in_steps = line.starts_with("steps:");
            }
            let is_step = is_in_steps && is_item(line) && *depth_of_steps.get_or_insert(depth(line)) == depth(line);
            written += 1;
            let Some(name) = included(line).filter(|_| is_step) else {
                joined.text.push_str(line);
                continue;
            };
            let content = read(name, index + 1)?;
            joined.stretches.push(Stretch { in_text: written, in_file: 0, file: Some(name.to_owned()) });
            written += joined.push_steps(&content, name, depth(line));
            joined.stretches.push(Stretch { in_text: written, in_file: index + 1, file: None });
        }
        Ok(joined)
    }

    /// Writes one line for the `include`, and then those of the file. Gives how many those are.
    fn push_steps(&mut self, content: &str, name: &str, list_depth: usize) -> usize {
        let is_blank =
            |line: &str| line.trim().is_empty() || line.trim_start().starts_with('#') || line.trim_end() == "---";
        let first = content.lines().find(|line| !is_blank(line)).unwrap_or_default();
        let (margin, is_list) = (" ".repeat(list_depth), is_item(first));
        self.text += &format!("{margin}{}# {name}\n", if is_list { "" } else { "- " });
        for line in content.lines() {
            if !line.is_empty() && line.trim_end() != "---" {
                self.text += &margin;
                self.text += if is_list { "" } else { "  " };
                self.text += &line[depth(line).min(depth(first))..];
            }
            self.text.push('\n');
        }
        content.lines().count()
    }

    /// The file, unless it is the main one, and its line, for a `line` of the text. Both are counted from one.
    pub fn origin(&self, line: usize) -> (Option<&str>, usize) {
        match self.stretches.iter().rfind(|stretch| stretch.in_text < line) {
            Some(stretch) => (stretch.file.as_deref(), line - stretch.in_text + stretch.in_file),
            None => (None, line),
        }
    }
}

fn depth(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

fn is_item(line: &str) -> bool {
    line.trim() == "-" || line.trim_start().starts_with("- ")
}

/// The file that `line` includes, if it does.
fn included(line: &str) -> Option<&str> {
    let item = line.split(" #").next()?.trim().strip_prefix('-')?.trim_matches([' ', '{', '}']);
    Some(item.strip_prefix("include:")?.trim().trim_matches(['"', '\'']))
}
