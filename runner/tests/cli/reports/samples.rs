//! Results for the reports to be made from.

use std::process::Command;

use serde_json::{Value, json};

use crate::support::Sandbox;

/// Markup and commands of every format that a report is written in.
pub(super) const MARKUP: &str =
    "</script><img src=x onerror=alert(1)>\"']]><!--&amp;|`[a](javascript:b)**@c,%0A\\";

/// A results file with only the fields that every one must have.
pub(super) fn minimal(name: &str, cases: &[(&str, &str)]) -> Value {
    let cases: Vec<_> =
        cases.iter().map(|(id, status)| json!({"id": id, "status": status})).collect();
    json!({
        "format": 1,
        "implementation": {"name": name, "version": "1"},
        "suite": {"version": "1", "digest": "abc"},
        "cases": cases,
    })
}

/// Runs a suite in which each text that comes from outside holds [`MARKUP`], or bytes that are no text.
/// It leaves `hostile.json` and `hostile.xml`.
pub(super) fn hostile(sandbox: &Sandbox) -> Command {
    let output = b"\xff\x03\x1b[31m\xef\xbf\xbe\r\n::error::boom\n##[error]boom\n";
    sandbox.write("output", [output, MARKUP.as_bytes()].concat());
    let rule = "<b>&\"rule";
    let case = |name: &str, program: &str| {
        let program = format!("{program} # {MARKUP}");
        json!({"name": name, "covers": [rule], "program": program, "expect": {"stdout": MARKUP}})
    };
    let (prints, dies) = ("cat output", "cat output >&2; kill -SEGV $$");
    let cases = [case(MARKUP, prints), case("dies", dies), case("listed", prints)];
    let file = json!({"language": "sh", "features": [&MARKUP[..40]], "cases": cases});
    sandbox.write("cases/<i>,%.yaml", format!("{file:#}"));
    sandbox.write("known.txt", format!("*::listed # {MARKUP}\n<img>gone\n"));
    let chapter = format!(
        "# <img src=x> title\n\n<script>alert(1)</script>\n\n## `{rule}` (MUST)\n\nNo {MARKUP}\n\n\
         [a](javascript:alert(1)) <javascript:alert(1)> [b]( JaVaScRiPt:alert(1)) [c](data:text/html,x)\n\
         ![picture](https://example.org/x.png)\n\n| a |\n|--:|\n| b |\n"
    );
    sandbox.write("spec/\"><img>.md", chapter);
    let mut command = sandbox.castiron(
        "run --cases cases --spec spec --exec 'sh {file}' --exec-extension sh \
         --known-failures known.txt --json hostile.json --junit hostile.xml --name",
    );
    command.arg(format!("../\n::error::{MARKUP}"));
    command
}

/// A spec, a suite and two runs of it: `toy.json` of `mocks/toy.sh`, and `echo.json`, in which all pass.
pub(super) fn two_runs() -> Sandbox {
    let sandbox = crate::toy::suite(&[]);
    sandbox.write(
        "toy.yaml",
        "language: toy\ncases:\n\
         - {name: right, covers: [toy.echo], program: one, expect: {stdout: one}}\n\
         - {name: wrong, covers: [toy.echo], program: wrong, expect: {stdout: wrong}}\n\
         - {name: flies, covers: [toy.fly], features: [wings], program: up, expect: {stdout: up}}\n",
    );
    sandbox.write(
        "spec/toy.md",
        "# Toy\n\nSee [more](more/notes.md#fine-print-1) and `toy.fly`.\n\n\
         ## `toy.echo` (MUST)\n\nA word prints itself.\n\n## `toy.fly` (MUST)\n\nIt flies.\n\n\
         ## `toy.idle` (MAY)\n\nIt rests.\n",
    );
    sandbox.write("spec/more/notes.md", "# Fine print\n\n[Back](../toy.md)\n\n## Fine print\n");
    let run = "run --cases toy.yaml --spec spec";
    sandbox.run(&format!("{run} --impl 'sh toy.sh' --json toy.json")).exits(1);
    sandbox.run(&format!("{run} --exec 'cat {{file}}' --name echo --json echo.json")).exits(0);
    sandbox
}

/// A spec with the editions 1.0, 2.0 and 3.0, and a suite with a table, for [`run_as`].
///
/// From 2.0 a word that is added to something prints `new`, and from 3.0 `loud` shouts.
pub(super) fn editions() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(
        "spec/toy.md",
        "# Toy\n\n| Language | Editions |\n|---|---|\n| `toy` | 1.0, 2.0, 3.0 |\n\n\
         ## `toy.add` (MUST)\n\nTwo things add up.\n\n**1.0:** A word is old.\n\n\
         **From 2.0:** A word is new.\n\n## `toy.shout` (MUST, from 3.0)\n\nIt shouts.\n\n\
         ## Examples\n\nFrom *the paper*, on `__castTo`.\n\n| Example | Where | Outcome |\n|---|---|---|\n\
         | `paper.2` | 1. Start | shouts, see `toy.shout` |\n| `paper.1` | 2. End | `a \\| b` |\n\
         | `paper.3` | 3. Notes | nothing |\n",
    );
    sandbox.write(
        "cases/sums.yaml",
        r#"language: toy
subject: sums
tables:
  - name: add
    covers: [toy.add]
    program: "{{left}}+{{right}}"
    holes:
      left: {one: "1", two: "2", word: w}
      right: {one: "1", two: "2"}
    rows:
      one/one: {"1.0": "1+1"}
      one/two: {"1.0": "1+2"}
      two/one: {"1.0": "2+1"}
      two/two: {"1.0": "2+2"}
      word/one: {"1.0": "old", "2.0": "new"}
      word/two: {"1.0": "old", "2.0": "new"}
"#,
    );
    sandbox.write(
        "cases/words.yaml",
        r#"language: toy
subject: words
cases:
  - {name: plain, examples: [paper.1], covers: [toy.add], program: a, expect: {stdout: "a\n"}}
  - name: loud
    since: "3.0"
    examples: [paper.2]
    covers: [toy.shout]
    program: loud
    expect: {stdout: "loud\n"}
"#,
    );
    sandbox.write(
        "toy.sh",
        r#"read -r _
echo '{"type":"hello","protocol":1,"name":"'$1'","version":"9","languages":{"toy":[]},"editions":{"toy":['$2']}}'
sed -u 's/.*"id":\([0-9]*\).*"program":"\([^"]*\)".*/{"type":"result","id":\1,"stdout":"\2\\n"}/; s/w+./'$1/
"#,
    );
    sandbox
}

/// Runs [`editions`] into `WORD.json`, on an implementation that prints `word` for a word in a sum.
pub(super) fn run_as(sandbox: &Sandbox, word: &str, declared: &[&str], options: &str) -> Command {
    let declared = Vec::from_iter(declared.iter().map(|it| format!("\\\"{it}\\\""))).join(",");
    let run = format!("run --cases cases --spec spec --json {word}.json {options} --impl");
    let mut command = sandbox.castiron(&run);
    command.arg(format!("sh toy.sh {word} {declared}"));
    command
}
