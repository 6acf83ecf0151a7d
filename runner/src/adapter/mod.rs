//! The bundled adapters: scripts from `adapters/` that put a real engine on the protocol.

mod executable;
mod npm;

use std::ffi::OsString;
use std::fs::Permissions;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};
use tempfile::TempDir;

use crate::driver::{CommandLine, StartError};
use crate::exit::Failure;
use crate::text::{did_you_mean, visible};

static SCRIPTS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/adapters");

/// The features that the `php` adapter declares for a patched PHP.
pub(crate) const FEATURES_VARIABLE: &str = "CASTIRON_PHP_FEATURES";

const ADAPTERS: [Adapter; 11] = [
    Adapter { name: "php", engine: Engine::CommandLine, about: "the `php` on PATH" },
    Adapter { name: "php-wasm:5.2", engine: Engine::Wasm("5-2"), about: "PHP 5.2, on Node" },
    Adapter { name: "php-wasm:7.4", engine: Engine::Wasm("7-4"), about: "PHP 7.4, on Node" },
    Adapter { name: "php-wasm:8.0", engine: Engine::Wasm("8-0"), about: "PHP 8.0, on Node" },
    Adapter { name: "php-wasm:8.1", engine: Engine::Wasm("8-1"), about: "PHP 8.1, on Node" },
    Adapter { name: "php-wasm:8.2", engine: Engine::Wasm("8-2"), about: "PHP 8.2, on Node" },
    Adapter { name: "php-wasm:8.3", engine: Engine::Wasm("8-3"), about: "PHP 8.3, on Node" },
    Adapter { name: "php-wasm:8.4", engine: Engine::Wasm("8-4"), about: "PHP 8.4, on Node" },
    Adapter { name: "php-wasm:8.5", engine: Engine::Wasm("8-5"), about: "PHP 8.5, on Node" },
    Adapter {
        name: "xp-cast-library",
        engine: Engine::Wasm("5-2"),
        about: "xp-cast as a library, on php-wasm:5.2",
    },
    Adapter {
        name: "cast-hints-rewrite",
        engine: Engine::CommandLine,
        about: "cast-hints as a source rewrite, on php",
    },
];

/// How to start an adapter. Its files last as long as this value does.
pub(crate) struct Launch {
    pub(crate) command: CommandLine,
    engine: Engine,
    _files: TempDir,
}

struct Adapter {
    name: &'static str,
    engine: Engine,
    about: &'static str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Engine {
    /// The `php` on PATH, or the command that follows the adapter's name and a colon.
    CommandLine,
    /// The npm package `@php-wasm/node-` with this suffix.
    Wasm(&'static str),
}

pub(crate) fn launch(name: &str) -> Result<Launch, Failure> {
    let (adapter, php) = choose(name)?;
    let files = unpack()?;
    // Reports show the engine's version beside the name, so the name leaves it out.
    let reported_name = adapter.name.split(':').next().unwrap_or_default();
    let words = match adapter.engine {
        Engine::CommandLine => php_command(files.path(), reported_name, php)?,
        Engine::Wasm(build) => node_command(files.path(), reported_name, build)?,
    };
    Ok(Launch { command: CommandLine(words), engine: adapter.engine, _files: files })
}

/// Why an implementation did not start, with what to do if it is a PHP that cannot run its adapter.
pub(crate) fn explain(launch: Option<&Launch>, cause: StartError) -> StartError {
    if launch.is_none_or(|launch| launch.engine != Engine::CommandLine) {
        return cause;
    }
    StartError(format!(
        "{cause}\nThis PHP cannot run the adapter, which needs php's options, PCRE, files and proc_open().\n\
         For an engine that only runs a file, use: --exec 'COMMAND {{file}}' --exec-messages php --edition V"
    ))
}

/// The long help of `--adapter`.
pub(crate) fn help() -> String {
    format!("A bundled adapter for a real engine:\n{}", list())
}

fn list() -> String {
    let rows = ADAPTERS.iter().map(|adapter| (adapter.name, adapter.about));
    let rows = rows.chain([("php:COMMAND", "another PHP binary, with any options")]);
    rows.map(|(name, about)| format!("  {name:<20}{about}")).collect::<Vec<_>>().join("\n")
}

/// The adapter, and the PHP command that `name` gives it.
fn choose(name: &str) -> Result<(&'static Adapter, &str), Failure> {
    let (base, php) = name.split_once(':').unwrap_or((name, "php"));
    let is_meant = |adapter: &&Adapter| match adapter.engine {
        Engine::CommandLine => adapter.name == base,
        Engine::Wasm(_) => adapter.name == name,
    };
    ADAPTERS.iter().find(is_meant).map(|adapter| (adapter, php)).ok_or_else(|| {
        let hint = did_you_mean(name, ADAPTERS.iter().map(|adapter| adapter.name));
        Failure::Usage(format!("there is no adapter `{}`{hint}\n{}", visible(name), list()))
    })
}

/// Each run has a new folder that only its user can enter, so no one else can plant a script there.
fn unpack() -> Result<TempDir, StartError> {
    let unpacked = tempfile::Builder::new()
        .prefix("castiron-adapter-")
        .permissions(Permissions::from_mode(0o700))
        .tempdir()
        .and_then(|folder| SCRIPTS.extract(folder.path()).map(|()| folder));
    unpacked.map_err(|cause| {
        StartError(format!("cannot unpack the adapter: {cause}\nSet TMPDIR to a writable folder."))
    })
}

fn php_command(files: &Path, name: &str, php: &str) -> Result<Vec<OsString>, Failure> {
    // A path with blanks needs no quotes.
    let php = if Path::new(php).is_file() {
        vec![php.into()]
    } else {
        CommandLine::parse(php).map_err(|cause| Failure::Usage(format!("--adapter: {cause}")))?.0
    };
    let advice = "Install PHP (Debian and Ubuntu: `apt-get install php-cli`; macOS: `brew install php`), \
                  or name a binary: `--adapter php:/path/to/php`.";
    executable::require(php.first().map_or(Path::new(""), Path::new), advice)?;
    // Whatever php.ini says, nothing but replies may reach the adapter's standard output.
    let settings = ["display_errors=stderr", "auto_prepend_file=", "auto_append_file="];
    // Nor may it take away what the adapter needs. The programs run in another process.
    let settings =
        settings.into_iter().chain(["disable_functions=", "disable_classes=", "open_basedir="]);
    let mut words = php.clone();
    words.extend(settings.flat_map(|setting| ["-d", setting]).map(OsString::from));
    words.extend([files.join("php/main.php").into(), name.into(), files.into()]);
    words.extend(php);
    Ok(words)
}

fn node_command(files: &Path, name: &str, build: &str) -> Result<Vec<OsString>, StartError> {
    let advice = "Install Node.js 20 or later, with npm (https://nodejs.org/en/download; \
                  macOS: `brew install node`). The packages ask for 24.18, and npm warns on an older one.";
    executable::require(Path::new("node"), advice)?;
    let packages = npm::find(&["universal", &format!("node-{build}")])?;
    let mut words = vec!["node".into(), files.join("php-wasm/main.mjs").into(), name.into()];
    words.extend(packages.into_iter().map(PathBuf::into_os_string));
    Ok(words)
}
