//! Writes files whole or not at all.

use std::fs::{self, File, Permissions};
use std::io::{self, BufWriter, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::console::Blocking;
use crate::problem::Problem;

/// These are written through the descriptor that is open. To open it anew fails for a socket or another
/// user's pipe, and loses the position in a file.
const STDOUT: [&str; 4] = ["-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"];
const STDERR: [&str; 3] = ["/dev/stderr", "/dev/fd/2", "/proc/self/fd/2"];

/// Replaces the file at `path` with `contents`.
pub(crate) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Problem> {
    write_with(path, |file| file.write_all(contents.as_ref()))
}

/// Replaces the file at `path` with what `fill` writes. A reader sees the old file or the new one.
pub(crate) fn write_with(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Problem> {
    let write_through = |file: &mut dyn Write| {
        let mut buffer = BufWriter::new(file);
        fill(&mut buffer).and_then(|()| buffer.flush())
    };
    let written = if is_stdout(path) {
        write_through(&mut Blocking(io::stdout().lock()))
    } else if is_stderr(path) {
        write_through(&mut Blocking(io::stderr().lock()))
    } else if is_stream(path) {
        File::options().append(true).open(path).and_then(|mut stream| write_through(&mut stream))
    } else {
        draft_beside(path).and_then(|(draft, target)| {
            write_through(&mut draft.as_file())?;
            draft.persist(target)?;
            Ok(())
        })
    };
    written.map_err(|cause| unwritable(path, &cause))
}

/// Says now what would make [`write`] fail after a long run.
pub(crate) fn ensure_writable(path: &Path) -> Result<(), Problem> {
    if is_stream(path) {
        return Ok(());
    }
    draft_beside(path).map(drop).map_err(|cause| unwritable(path, &cause))
}

/// The folder that holds `path`.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub(crate) fn is_stdout(path: &Path) -> bool {
    STDOUT.iter().any(|name| path == *name)
}

fn is_stderr(path: &Path) -> bool {
    STDERR.iter().any(|name| path == *name)
}

/// A pipe or a device, such as `/dev/stdout`, which must not be replaced.
pub(crate) fn is_stream(path: &Path) -> bool {
    is_stdout(path)
        || is_stderr(path)
        || fs::metadata(path).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

/// An empty file, and the path that it is to replace: behind a link, that is the link's target.
fn draft_beside(path: &Path) -> io::Result<(NamedTempFile, PathBuf)> {
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let permissions = match fs::metadata(&target) {
        Ok(existing) if existing.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Ok(existing) => existing.permissions(),
        Err(_) => Permissions::from_mode(0o666),
    };
    let draft = tempfile::Builder::new()
        .permissions(permissions)
        .tempfile_in(folder_of(&target))
        .map_err(|cause| io::Error::from(cause.kind()))?;
    Ok((draft, target))
}

fn unwritable(path: &Path, cause: &io::Error) -> Problem {
    let cause = match cause.kind() {
        io::ErrorKind::NotFound => "its folder does not exist".to_owned(),
        _ => cause.to_string(),
    };
    Problem::in_file(path.display(), format!("cannot be written: {cause}"))
}
