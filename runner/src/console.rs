//! Standard output and standard error, coloured where that is wanted.

use std::io::{self, Write};
use std::os::fd::AsFd;

use anstream::ColorChoice;
use anstream::adapter::strip_str;
use anstyle::{AnsiColor, Style};
use rustix::event::{PollFd, PollFlags, poll};

use crate::problem::Problem;
use crate::text::inert;

pub(crate) const GOOD: Style = AnsiColor::Green.on_default();
pub(crate) const BAD: Style = AnsiColor::Red.on_default();
pub(crate) const CAUTION: Style = AnsiColor::Yellow.on_default();
pub(crate) const STRONG: Style = Style::new().bold();
pub(crate) const FAINT: Style = Style::new().dimmed();

/// `text` in `style`. The style is dropped on its way into a pipe, and under `NO_COLOR`.
pub(crate) fn paint(style: Style, text: impl std::fmt::Display) -> String {
    format!("{style}{text}{style:#}")
}

/// Writes to standard output.
pub(crate) fn print(text: &str) -> Result<(), Problem> {
    print_bytes(prepared(text, anstream::stdout().current_choice()).as_bytes())
}

/// Writes bytes to standard output as they are. A reader that has gone, such as `head`, is no error.
pub(crate) fn print_bytes(bytes: &[u8]) -> Result<(), Problem> {
    let mut stdout = Blocking(io::stdout().lock());
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(unwritable(cause)),
        _ => Ok(()),
    }
}

/// Writes to standard error. If that fails, there is nowhere left to say so.
pub(crate) fn eprint(text: &str) {
    eprint_bytes(prepared(text, anstream::stderr().current_choice()).as_bytes());
}

/// Writes bytes to standard error as they are.
pub(crate) fn eprint_bytes(bytes: &[u8]) {
    let _ = io::stderr().write_all(bytes);
}

/// Writes an error message to standard error.
pub(crate) fn print_error(message: impl std::fmt::Display) {
    eprint(&format!("{} {message}\n", paint(BAD.bold(), "error:")));
}

/// Writes a doubt to standard error. The command goes on.
pub(crate) fn print_warning(message: impl std::fmt::Display) {
    eprint(&format!("{} {message}\n", paint(CAUTION.bold(), "warning:")));
}

/// Dropping the styles joins pieces of text, so only then can a command in it be seen.
fn prepared(text: &str, colours: ColorChoice) -> String {
    if colours == ColorChoice::Never { inert(&strip_str(text).to_string()) } else { inert(text) }
}

/// A stream that waits for room, though the parent process may have set it not to block.
pub(crate) struct Blocking<S>(pub(crate) S);

impl<S: Write + AsFd> Blocking<S> {
    fn retry<T>(&mut self, attempt: impl Fn(&mut S) -> io::Result<T>) -> io::Result<T> {
        loop {
            match attempt(&mut self.0) {
                Err(cause) if cause.kind() == io::ErrorKind::WouldBlock => {
                    // Whatever ends the wait, the next attempt tells.
                    let _ = poll(&mut [PollFd::new(&self.0, PollFlags::OUT)], None);
                }
                result => return result,
            }
        }
    }
}

impl<S: Write + AsFd> Write for Blocking<S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.retry(|stream| stream.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.retry(S::flush)
    }
}

fn unwritable(cause: io::Error) -> Problem {
    Problem::in_file("standard output", format!("cannot be written: {cause}"))
}
