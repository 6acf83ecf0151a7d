//! Finds the files of one kind below a folder.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::problem::Problem;

/// The files with one of `extensions`, in any letter case. They are in no order.
///
/// Hidden files and folders are passed over, and so is a dead link unless it is named like such a file.
pub(crate) fn files(root: &Path, extensions: &[&str]) -> Result<Vec<PathBuf>, Problem> {
    let is_wanted = |path: &Path| {
        let extension = path.extension().unwrap_or_default();
        extensions.iter().any(|wanted| extension.eq_ignore_ascii_case(wanted))
    };
    let walk = WalkDir::new(root).follow_links(true).into_iter();
    let mut files = Vec::new();
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry.path())) {
        match entry {
            Ok(entry) if entry.file_type().is_file() && is_wanted(entry.path()) => {
                files.push(entry.into_path());
            }
            Ok(_) => {}
            // All that a link to an enclosing folder leads to is found without it.
            Err(cause) if cause.loop_ancestor().is_some() => {}
            Err(cause) => {
                let path = cause.path().unwrap_or(root);
                let is_dead_link = path.is_symlink() && !path.exists();
                if cause.depth() > 0 && (is_hidden(path) || (is_dead_link && !is_wanted(path))) {
                    continue;
                }
                let cause = match cause.io_error() {
                    Some(cause) if !is_dead_link => cause.to_string(),
                    _ => "it is a link that leads nowhere".to_owned(),
                };
                return Err(Problem::in_file(path.display(), format!("cannot be read: {cause}")));
            }
        }
    }
    Ok(files)
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}
