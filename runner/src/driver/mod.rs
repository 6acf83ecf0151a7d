//! From programs to answers. Nothing here knows what a case expects.

mod answer;
mod child;
mod command_line;
mod connection;
mod countdown;
mod exec;
mod in_process;
mod malformed;
mod pipeline;
mod queue;
mod watchdog;

use std::collections::{BTreeSet, HashSet};
use std::sync::{Arc, Mutex, PoisonError, RwLock};
use std::time::Duration;

use castiron_spec::protocol::{Identity, Program};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use answer::{Answer, Fault, FaultKind, Response, StartError};
pub(crate) use command_line::CommandLine;
pub(crate) use connection::{Connection, Received};
pub(crate) use countdown::Countdown;
pub(crate) use exec::{Messages, Printed, Template};
pub use in_process::Implementation;
pub(crate) use queue::{Job, Queue};
use watchdog::Watchdog;

use crate::text::visible;

pub(crate) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// The implementation under test.
pub(crate) enum Target {
    Protocol(CommandLine),
    Exec(Template),
    InProcess(Arc<dyn Implementation>),
}

/// How an implementation was driven.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Mode {
    /// Over the protocol, through the library's trait, or by its messages: everything is judged.
    #[default]
    Protocol,
    /// As a process per case: only output and exit status are judged.
    Exec,
}

/// Takes each response with its job's tag. A second one for a tag corrects the first.
pub(crate) type Sink<'a> = &'a (dyn Fn(usize, Response) + Sync);

/// An implementation that has started, and the workers that are ready to run programs on it.
pub(crate) struct Driver {
    pub(crate) identity: Identity,
    target: Target,
    timeout: Duration,
    idle: Mutex<Vec<Box<dyn Worker>>>,
    /// Held so that it is not started anew for each process.
    _watchdog: Option<Arc<Watchdog>>,
}

/// One lane to the implementation, used by one thread at a time.
trait Worker: Send {
    /// Answers jobs until `queue` has none left.
    fn drain(&mut self, queue: &Queue, sink: Sink<'_>) -> Result<(), StartError>;

    /// Lets go of the implementation, which may yet show a fault in an earlier answer.
    fn close(&mut self, _sink: Sink<'_>) {}
}

impl Driver {
    pub(crate) fn start(target: Target, timeout: Duration) -> Result<Self, StartError> {
        let mut idle: Vec<Box<dyn Worker>> = Vec::new();
        let _watchdog = (!matches!(target, Target::InProcess(_))).then(Watchdog::shared);
        let identity = match &target {
            Target::Protocol(command) => {
                let connection = Connection::open(command, timeout)?;
                let identity = connection.identity.clone();
                idle.push(Box::new(pipeline::Pipeline::new(command, timeout, Some(connection))));
                identity
            }
            Target::Exec(template) => template.identity(),
            Target::InProcess(implementation) => implementation.identity(),
        };
        Ok(Self { identity, target, timeout, idle: Mutex::new(idle), _watchdog })
    }

    pub(crate) fn mode(&self) -> Mode {
        match &self.target {
            Target::Exec(template) if template.messages.is_none() => Mode::Exec,
            _ => Mode::Protocol,
        }
    }

    /// Takes a command that cannot declare its features to have these.
    pub(crate) fn assume<'a>(&mut self, features: impl Iterator<Item = &'a String> + Clone) {
        if matches!(self.target, Target::Exec(_)) {
            for (language, own) in &mut self.identity.languages {
                own.extend(features.clone().filter(|feature| *feature != language).cloned());
            }
        }
    }

    /// A warning for each of `needs` that the implementation declares, but in another letter case.
    pub(crate) fn misspelt_in<'a>(
        &self,
        needs: impl Iterator<Item = &'a str>,
    ) -> impl Iterator<Item = String> {
        let declared = || names_in(&self.identity);
        let lacking: BTreeSet<_> =
            needs.filter(|need| declared().all(|own| own != *need)).collect();
        lacking.into_iter().filter_map(move |need| {
            let own = declared().find(|own| own.to_lowercase() == need.to_lowercase())?;
            Some(visible(format!("some cases need `{need}`, but the implementation declares `{own}`: letter case matters")))
        })
    }

    /// Whether the implementation claims the program's language and all its features.
    pub(crate) fn declares(&self, program: &Program) -> bool {
        self.mode() == Mode::Exec || self.identity.declares(program)
    }

    /// Answers the jobs in `queue` on its number of lanes. Processes stay up for the next call.
    ///
    /// An error means that jobs are left because no process could be started for them.
    pub(crate) fn drain(&self, queue: &Queue, sink: Sink<'_>) -> Result<(), StartError> {
        let sink = &keeping_faults(sink);
        let lane = || {
            let mut worker = self.take_worker();
            let drained = worker.drain(queue, sink);
            queue.leave();
            self.idle_workers().push(worker);
            drained
        };
        let lanes = match queue.lanes() {
            1 => vec![lane()],
            count => rayon::ThreadPoolBuilder::new()
                .num_threads(count)
                .build()
                .map_err(|cause| StartError(format!("cannot start {count} workers: {cause}")))?
                .broadcast(|_| lane()),
        };
        if queue.is_empty() { Ok(()) } else { lanes.into_iter().collect() }
    }

    /// Ends the implementation's processes, side by side, as each may take its grace period.
    pub(crate) fn close(&self, sink: Sink<'_>) {
        let mut workers = std::mem::take(&mut *self.idle_workers());
        let Some(mut own) = workers.pop() else { return };
        std::thread::scope(|scope| {
            for mut worker in workers {
                scope.spawn(move || worker.close(sink));
            }
            own.close(sink);
        });
    }

    fn take_worker(&self) -> Box<dyn Worker> {
        let timeout = self.timeout;
        self.idle_workers().pop().unwrap_or_else(|| match &self.target {
            Target::Protocol(command) => Box::new(pipeline::Pipeline::new(command, timeout, None)),
            Target::Exec(template) => Box::new(exec::Exec::new(template, timeout)),
            Target::InProcess(implementation) => Box::new(in_process::InProcess {
                implementation: Arc::clone(implementation),
                timeout,
            }),
        })
    }

    fn idle_workers(&self) -> std::sync::MutexGuard<'_, Vec<Box<dyn Worker>>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A job may run on two lanes. Whichever is the later, a reply does not take back a fault.
fn keeping_faults(sink: Sink<'_>) -> impl Fn(usize, Response) + Sync {
    let faulty = RwLock::new(HashSet::new());
    move |tag, response| {
        if response.answer.fault().is_some() {
            let mut faulty = faulty.write().unwrap_or_else(PoisonError::into_inner);
            faulty.insert(tag);
            sink(tag, response);
        } else {
            let faulty = faulty.read().unwrap_or_else(PoisonError::into_inner);
            if !faulty.contains(&tag) {
                sink(tag, response);
            }
        }
    }
}

/// Every language and feature that an implementation declares.
pub(crate) fn names_in(identity: &Identity) -> impl Iterator<Item = &str> {
    let languages = &identity.languages;
    languages.keys().chain(languages.values().flatten()).map(String::as_str)
}
