//! Suites for `mocks/dated.sh`, in a language with the editions 1.0, 2.0, 2.1 and 3.0.

use crate::support::{Ran, Sandbox};

const SPEC: &str = "\
| Language | Editions |
|---|---|
| `toy` | 1.0, 2.0, 2.1, 3.0 |

## `toy.major` (MUST)

It prints a number.

**1.0:** It is one.

**From 2.0:** It is more.

## `toy.late` (SHOULD, from 2.0)

It came late.

## Examples

| Example | Where | Outcome |
|---|---|---|
| `toy.1` | The second listing | a word |

| Former rule | Now |
|---|---|
| `toy.number` | `toy.major` |
";

/// A sandbox with the mock, its spec, and `toy.yaml`, which has `body` below its language.
pub(crate) fn suite(body: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("spec/toy.md", SPEC).write("toy.yaml", format!("language: toy\n{body}"));
    sandbox.mock("dated.sh");
    sandbox
}

/// A command that needs no implementation, with its options.
pub(crate) fn ask(sandbox: &Sandbox, command: &str) -> Ran {
    sandbox.run(&format!("{command} --cases toy.yaml --spec spec"))
}

/// A command on the mock, which declares `versions`.
pub(crate) fn on(sandbox: &Sandbox, versions: &str, command: &str) -> Ran {
    sandbox.write("requests", "");
    ask(sandbox, &format!("{command} --jobs 1 --impl 'sh dated.sh {versions}'"))
}
