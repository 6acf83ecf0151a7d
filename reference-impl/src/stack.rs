//! The native stack that the interpreters recurse on.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::{hint, thread};

/// Every recursion limit is chosen to fit in this, in a debug build too. Pages are only touched on use.
const STACK_BYTES: usize = 1 << 30;
/// What a stack must leave of the address space, for the values of a program.
const HEAP_BYTES: usize = 256 << 20;
const LEAST_STACK_BYTES: usize = 8 << 20;

thread_local! {
    static IS_DEEP: Cell<bool> = const { Cell::new(false) };
}

/// Calls `work` on a thread whose stack is deep enough for any program.
///
/// [`run`](crate::run) does this by itself. Wrap a loop of many runs in it, so that they share one thread.
///
/// Under a limit on memory, the stack is as deep as that allows, and a program that needs more ends the process.
pub fn on_deep_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    if IS_DEEP.get() {
        return work();
    }
    let mut work = Some(work);
    let mut run = || {
        IS_DEEP.set(true);
        work.take().map(|work| work())
    };
    let sizes = (0..).map(|halvings| STACK_BYTES >> halvings);
    let mut sizes = sizes.take_while(|&size| size >= LEAST_STACK_BYTES).filter(|&it| has_room(it));
    let result = sizes.find_map(|size| on_thread(size, &mut run));
    result.or_else(run).expect("the work is taken only by a thread that has started")
}

fn has_room(stack_bytes: usize) -> bool {
    hint::black_box(&mut Vec::<u8>::new()).try_reserve_exact(stack_bytes + HEAP_BYTES).is_ok()
}

/// Nothing if the system refuses the thread.
fn on_thread<T: Send>(stack_bytes: usize, run: impl FnOnce() -> Option<T> + Send) -> Option<T> {
    // The name is in the message of an overflow.
    let name = format!("interpreter, for which the system allows {} MiB", stack_bytes >> 20);
    thread::scope(|scope| {
        let thread = thread::Builder::new().name(name).stack_size(stack_bytes);
        let ended = thread.spawn_scoped(scope, run).ok()?.join();
        ended.unwrap_or_else(|payload| panic::resume_unwind(payload))
    })
}

/// Runs an interpreter. A bug in it comes back as a message, never as an error of the program.
pub(crate) fn contain<T: Send>(interpret: impl FnOnce() -> T + Send) -> Result<T, String> {
    panic::catch_unwind(AssertUnwindSafe(|| on_deep_stack(interpret))).map_err(|payload| {
        let cause = payload.downcast_ref::<String>().map(String::as_str);
        let cause = cause.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message");
        format!("a bug in the reference: {cause}")
    })
}
