//! Finds case files, in suite order.

use std::path::{Path, PathBuf};

use super::select::Selection;
use crate::problem::{Problem, Problems};
use crate::{folder, text_file};

/// A case file that has not been read yet.
pub(super) struct Source {
    /// The path to show.
    pub(super) file: String,
    /// What the ids of its cases start with.
    pub(super) stem: String,
    content: Content,
}

enum Content {
    Bundled(&'static [u8]),
    OnDisk(PathBuf),
}

impl Source {
    pub(super) fn text(&self) -> Result<String, Problem> {
        if self.stem.contains(char::is_control) || self.stem.contains("::") {
            let cause = "a case file's path cannot hold `::` or a control character";
            return Err(Problem::in_file(&self.file, cause));
        }
        match &self.content {
            Content::Bundled(bytes) => text_file::decode(&self.file, bytes),
            Content::OnDisk(path) => text_file::read(path),
        }
    }

    pub(super) fn is_in_folder(&self, name: &str) -> bool {
        self.stem.split_once('/').is_some_and(|(folder, _)| folder == name)
    }

    fn on_disk(path: &Path, stem: &str) -> Self {
        let content = Content::OnDisk(path.to_owned());
        Self { file: path.display().to_string(), stem: stem.to_owned(), content }
    }
}

/// The case files at each of `roots`, or else the bundled ones, as far as `selection` needs them.
pub(super) fn sources(roots: &[PathBuf], selection: &Selection) -> Result<Vec<Source>, Problems> {
    if roots.is_empty() {
        let bundled = castiron_cases::files().map(|(path, bytes)| Source {
            file: format!("cases/{path}"),
            stem: stem(path).to_owned(),
            content: Content::Bundled(bytes),
        });
        return Ok(in_order(
            bundled.filter(|source| selection.may_match_file(&source.stem)).collect(),
        ));
    }
    let (mut sources, mut problems) = (Vec::new(), Vec::new());
    for root in roots {
        match sources_at(root, selection) {
            Ok(found) => sources.extend(in_order(found)),
            Err(problem) => problems.push(problem),
        }
    }
    Problems::check(problems).map(|()| sources)
}

fn sources_at(root: &Path, selection: &Selection) -> Result<Vec<Source>, Problem> {
    if let Some(source) = selection.only_stem().and_then(|stem| at_usual_place(root, stem)) {
        return Ok(vec![source]);
    }
    let is_wanted = |stem: &str| selection.may_match_file(stem);
    if !root.is_dir() {
        let name = root.file_stem().unwrap_or_default().to_string_lossy();
        // A path that leads nowhere is an error whatever is wanted.
        let is_read = is_wanted(&name) || !root.exists();
        return Ok(Vec::from_iter(is_read.then(|| Source::on_disk(root, &name))));
    }
    let paths = folder::files(root, &["yaml", "yml"])?;
    if paths.is_empty() {
        return Err(Problem::in_file(root.display(), "there is no case file (.yaml or .yml) here"));
    }
    let prefix_length = root.join("").as_os_str().len();
    let source = |path: &PathBuf| {
        let below_root = path.as_os_str().as_encoded_bytes().get(prefix_length..);
        let below_root = String::from_utf8_lossy(below_root.unwrap_or_default());
        let stem = stem(&below_root);
        is_wanted(stem).then(|| Source::on_disk(path, stem))
    };
    Ok(paths.iter().filter_map(source).collect())
}

/// The file with this stem, if it can be found without a walk of the suite.
fn at_usual_place(root: &Path, stem: &str) -> Option<Source> {
    let is_walked = stem.split('/').all(|name| !name.is_empty() && !name.starts_with('.'));
    let path = root.join(format!("{stem}.yaml"));
    (is_walked && path.is_file()).then(|| Source::on_disk(&path, stem))
}

fn in_order(mut sources: Vec<Source>) -> Vec<Source> {
    sources.sort_by(|left, right| (&left.stem, &left.file).cmp(&(&right.stem, &right.file)));
    sources
}

fn stem(yaml_path: &str) -> &str {
    yaml_path.rsplit_once('.').map_or(yaml_path, |(stem, _)| stem)
}
