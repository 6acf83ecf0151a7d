//! The bundled cases of the castiron conformance suite, embedded in the binary.

use include_dir::{Dir, File, include_dir};

static FOLDER: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR");

/// The suite's version.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Every case file: its path below the cases folder, and its bytes.
pub fn files() -> impl Iterator<Item = (&'static str, &'static [u8])> {
    FOLDER
        .dirs()
        .flat_map(files_below)
        .filter_map(|file| Some((file.path().to_str()?, file.contents())))
        .filter(|(path, _)| path.ends_with(".yaml"))
}

fn files_below(folder: &'static Dir<'static>) -> Vec<&'static File<'static>> {
    folder.files().chain(folder.dirs().flat_map(files_below)).collect()
}
