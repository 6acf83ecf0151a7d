//! The options for an implementation that has only a command line.

use std::ffi::OsString;

use clap::Args;

use super::arguments::option;
use crate::driver::Template;
use crate::exit::Failure;
use crate::php_messages::MESSAGES;

#[derive(Args)]
pub(super) struct ExecOptions {
    /// A command to start for each case, with {file} for the program; {language}, {edition} and {features} are filled too
    #[arg(long, value_name = "CMD", group = "target")]
    pub(super) exec: Option<String>,
    /// The command prints diagnostics and errors as this language's own does; take them out and judge them
    #[arg(long, value_name = "LANGUAGE", requires = "exec", conflicts_with_all = OTHER_TARGETS, value_parser = [MESSAGES.language])]
    pub(super) exec_messages: Option<String>,
    /// A match on the command's standard error makes the case `unsupported`
    #[arg(long, value_name = "REGEX", requires = "exec", conflicts_with_all = OTHER_TARGETS, allow_hyphen_values = true)]
    exec_unsupported: Option<String>,
    /// Run each case in a new, empty folder
    #[arg(long, requires = "exec", conflicts_with_all = OTHER_TARGETS)]
    exec_isolate: bool,
    /// The extension of {file} [default: the language's name]
    #[arg(long, value_name = "EXT", requires = "exec")]
    exec_extension: Option<String>,
}

/// clap excuses a missing `--exec` where one of these stands in its place.
const OTHER_TARGETS: [&str; 2] = ["command", "adapter"];

impl ExecOptions {
    pub(super) fn template(&self) -> Result<Option<Template>, Failure> {
        let invalid = |flag: &'static str| move |cause| Failure::Usage(format!("{flag}: {cause}"));
        let Some(command) = &self.exec else { return Ok(None) };
        let mut template = Template::parse(command).map_err(invalid("--exec"))?;
        template.extension.clone_from(&self.exec_extension);
        template.messages = self.exec_messages.is_some().then_some(MESSAGES);
        if let Some(pattern) = &self.exec_unsupported {
            template.decline_on(pattern).map_err(invalid("--exec-unsupported"))?;
        }
        if self.exec_isolate {
            template.isolate();
        }
        Ok(Some(template))
    }

    /// These options as they would be typed again.
    pub(super) fn words(&self) -> Vec<OsString> {
        let options = [
            ("--exec", &self.exec),
            ("--exec-messages", &self.exec_messages),
            ("--exec-unsupported", &self.exec_unsupported),
            ("--exec-extension", &self.exec_extension),
        ];
        let words = options.into_iter().flat_map(|(flag, value)| option(flag, value.as_ref()));
        words.chain(self.exec_isolate.then(|| "--exec-isolate".into())).collect()
    }
}
