//! The two adapters that implement a proposal, as witnesses against the cases and the reference.

use std::path::Path;

use crate::support::{Ran, Sandbox, repository};
use crate::{packages, with_adapter};

/// The rewrite leaves the casts to the engine, so each engine vouches for its edition's expectations.
#[test]
#[ignore = "needs Node and the php-wasm packages"]
fn cast_hints_rewrite_passes_on_every_engine() {
    let packages = Path::new(&packages()).join("@php-wasm");
    for build in ["7-4", "8-0", "8-1", "8-2", "8-3", "8-4", "8-5"] {
        let script = repository("runner/adapters/php-wasm/main.mjs");
        let (universal, engine) =
            (packages.join("universal"), packages.join(format!("node-{build}")));
        let words = ["node".into(), script, "cast-hints-rewrite".into(), universal, engine];
        let command = shlex::try_join(words.iter().map(|word| word.to_str().unwrap())).unwrap();
        let sandbox = Sandbox::new();
        let mut run = sandbox.castiron("run cast-hints/ --strict --jobs 1 --timeout 60");
        Ran::of(run.args(["--impl", &command])).exits(0);
    }
}

#[test]
#[ignore = "needs PHP 8.1 or later"]
fn cast_hints_rewrite_reads_source_outside_the_subset() {
    let sandbox = Sandbox::new();
    let mut run = with_adapter(&sandbox, "cast-hints-rewrite", "run");
    Ran::of(run.arg("--cases").arg(repository("runner/tests/engines/rewriting.yaml"))).exits(0);
}

#[test]
#[ignore = "needs PHP"]
fn cast_hints_rewrite_agrees_with_the_reference_on_generated_programs() {
    let arguments = "explore --feature cast-hints --count 2500 --jobs 1";
    Ran::of(&mut with_adapter(&Sandbox::new(), "cast-hints-rewrite", arguments)).exits(0);
}
