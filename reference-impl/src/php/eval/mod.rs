//! The evaluator: a walk over the syntax tree, cut by construct.

mod arguments;
mod array;
mod assign;
mod budget;
mod call;
mod callable;
mod callee;
mod constant;
mod declare;
mod diagnostic;
mod element;
mod exception;
mod expression;
mod foreach;
mod frame;
mod iterator;
mod list;
mod names;
mod object;
mod operator;
mod parameter;
mod presence;
mod property;
mod returning;
mod statement;
mod static_property;
mod string_offset;
mod trace;
mod typed_property;
mod types;
mod update;
mod variable;

use std::rc::Rc;

use castiron_spec::{ErrorKind, ProgramError};
use rustc_hash::FxHashSet;

use super::class::{Class, Function};
use super::dialect::Dialect;
use super::edition::Change;
use super::library::Library;
use super::report::{Ending, Report, Severity};
use super::stop::{Run, Stop};
use super::syntax;
use super::syntax::declaration::FunctionDeclaration;
use super::value::{Object, OrderedMap, heap};

pub(crate) use callable::{Resolution, callable_name};
pub(crate) use diagnostic::Handler;
pub(crate) use exception::{exception_field, set_exception_field};
pub(crate) use frame::Frame;
pub(crate) use types::Wanted;

/// The state of one run of one program.
pub(crate) struct Interpreter<'a> {
    pub dialect: Dialect,
    pub library: Rc<Library>,
    pub path: &'a str,
    /// The line that a diagnostic would name.
    pub line: u32,
    pub error_reporting: i64,
    pub handler: Option<Handler>,
    pub earlier_handlers: Vec<Handler>,
    pub xp_null: Option<Object>,
    /// What an error handler or a conversion threw, until the operation that it interrupted is finished.
    postponed: Option<Object>,
    /// An exception that was made where a fatal error came up, for its trace.
    fatal_origin: Option<Object>,
    is_compiling: bool,
    report: Report,
    budget: budget::Budget,
    /// The calls under way, after the main program.
    frames: Vec<Frame>,
    /// The position of the innermost frame that is not a library function's.
    active: usize,
    /// What the program has declared, by lowercase name.
    functions: OrderedMap<Rc<Function>>,
    classes: OrderedMap<Rc<Class>>,
    constants: constant::Constants,
    /// The calls of `__get` and its kin, and of `__autoload`, that must not start again.
    guards: FxHashSet<property::Guard>,
}

/// Runs a program, or names the construct that is outside the subset.
pub(crate) fn interpret(dialect: Dialect, path: &str, source: &[u8]) -> Result<Report, String> {
    let _sweep = heap::Sweep;
    let mut php = Interpreter::new(dialect, path);
    let ending = match syntax::parse(source, path, dialect, &mut php) {
        Ok(main) => {
            let outcome = php.run_main(main);
            php.ending(outcome, None)
        }
        Err(stop) => {
            let is_syntax_error =
                matches!(&stop, Stop::Error(error) if error.severity == Severity::Parse);
            if is_syntax_error && dialect.has(Change::AbstractSyntaxTree) {
                // The compiler says nothing before the whole file has been parsed.
                php.report = Report::default();
            }
            php.ending(Err(stop), Some(ErrorKind::CompileError))
        }
    };
    php.report.ending = ending?;
    Ok(php.report)
}

impl<'a> Interpreter<'a> {
    fn new(dialect: Dialect, path: &'a str) -> Self {
        Self {
            dialect,
            library: Library::of(dialect),
            path,
            line: 1,
            error_reporting: if dialect.has(Change::StrictLevelRetired) {
                Severity::ALL - Severity::Strict as i64
            } else {
                Severity::ALL
            },
            handler: None,
            earlier_handlers: Vec::new(),
            xp_null: None,
            postponed: None,
            fatal_origin: None,
            is_compiling: true,
            report: Report::default(),
            budget: budget::Budget::default(),
            frames: vec![Frame::main(FunctionDeclaration::default())],
            active: 0,
            functions: OrderedMap::default(),
            classes: OrderedMap::default(),
            constants: constant::Constants::default(),
            guards: FxHashSet::default(),
        }
    }

    fn run_main(&mut self, main: FunctionDeclaration) -> Run<()> {
        (self.frames[0], self.is_compiling) = (Frame::main(main), false);
        let main = self.frames[0].callee.function.clone();
        self.execute_all(&main.body).map(drop)
    }

    /// How the program ended. An error has the `kind` of its phase, or else that of its severity.
    fn ending(&mut self, outcome: Run<()>, kind: Option<ErrorKind>) -> Result<Ending, String> {
        let mut trace = None;
        let (error, message) = match self.finish_operation(outcome) {
            Ok(()) => return Ok(Ending::Exit(0)),
            Err(Stop::Exit(status)) => return Ok(Ending::Exit(status)),
            Err(Stop::Unsupported(construct)) => return Err(construct.into()),
            Err(Stop::Throw(exception)) => match self.uncaught(&exception) {
                Ok(described) => described,
                Err(stop) => return self.ending(Err(stop), kind),
            },
            Err(Stop::Error(message)) => {
                trace = self.fatal_trace(message.severity);
                let kind = kind.unwrap_or(message.severity.error_kind());
                let (text, line) =
                    (message.text.clone(), Some(message.line).filter(|&line| line > 0));
                (ProgramError { kind, class: None, message: text, line }, *message)
            }
        };
        let display = message.severity.is_in(self.error_reporting).then_some(message);
        Ok(Ending::Error { error, display, trace })
    }
}
