//! `castiron merge`.

use super::samples::minimal;
use crate::support::{Ran, Sandbox, column, timeless};
use crate::toy;

/// A suite, with its three shards in `1.json` to `3.json`.
fn sharded() -> Sandbox {
    let sandbox = toy::suite(&["one", "wrong", "decline", "exit"].repeat(2));
    for number in 1..=3 {
        keep(&sandbox, &format!("--shard {number}/3"), &format!("{number}.json"));
    }
    sandbox
}

fn keep(sandbox: &Sandbox, options: &str, file: &str) {
    toy::run(sandbox, "", options);
    sandbox.write(file, sandbox.read("results.json"));
}

#[track_caller]
fn refused(sandbox: &Sandbox, files: &str) -> Ran {
    let ran = sandbox.run(&format!("merge {files} --json merged.json"));
    ran.exits(2);
    assert!(!sandbox.path("merged.json").exists());
    ran
}

#[test]
fn shards_add_up_to_the_whole_run() {
    let sandbox = toy::suite(&["one", "wrong", "decline"].repeat(3));
    sandbox.write("known.txt", "toy::c2\ntoy::gone\ntoy::lost\n");
    keep(&sandbox, "--known-failures known.txt", "whole.json");
    for number in 1..=3 {
        let options = format!("--known-failures known.txt --shard {number}/3");
        keep(&sandbox, &options, &format!("{number}.json"));
    }
    sandbox
        .run("merge 3.json 1.json 2.json --json merged.json --junit merged.xml")
        .exits(0)
        .says("`toy::gone` names no case");
    let [merged, whole] = ["merged.json", "whole.json"].map(|file| timeless(sandbox.json(file)));
    assert_eq!(merged, whole);
    assert_eq!(sandbox.read("merged.xml").matches("<testcase ").count(), 9 + 2);
}

#[test]
fn a_missing_or_repeated_shard_is_refused() {
    let sandbox = sharded();
    refused(&sandbox, "1.json 3.json").says("shard 2/3 of this run is missing");
    refused(&sandbox, "1.json 2.json 3.json 2.json").says("shard 2/3 is repeated");
    let mut emptied = sandbox.json("3.json");
    emptied["cases"].as_array_mut().unwrap().clear();
    sandbox.write("3.json", emptied.to_string());
    refused(&sandbox, "1.json 2.json 3.json").says("its suite has 8 cases");
}

#[test]
fn shards_of_different_runs_are_refused() {
    let sandbox = sharded();
    let with_third = |options: &str| {
        keep(&sandbox, options, "3.json");
        refused(&sandbox, "1.json 2.json 3.json")
    };
    with_third("--shard 3/4").says("3.json: the suite was split differently");
    with_third("").says("it has no shard, but 1.json has shard 1/3");
    with_third("--shard 3/3 --name other").says("the implementations differ");
    with_third("--shard 3/3 --strict").says("other filters or options");
    sandbox.write("known.txt", "");
    with_third("--shard 3/3 --known-failures known.txt").says("other filters or options");
    with_third("--shard 3/3 toy").says("other filters or options");
    sandbox.write("toy.yaml", sandbox.read("toy.yaml").replace("one", "uno"));
    with_third("--shard 3/3").says("the suites differ");
}

#[test]
fn a_shard_that_was_cut_short_leaves_the_whole_partial() {
    let sandbox = toy::suite(&["wrong"; 4]);
    keep(&sandbox, "--shard 1/2", "1.json");
    keep(&sandbox, "--shard 2/2 --fail-fast", "2.json");
    sandbox
        .shell("castiron merge ?.json --json all.json; castiron report all.json --out .")
        .exits(0);
    assert_eq!(sandbox.json("badges/toy.json")["message"], "0% pass, partial, custom suite");
    assert!(sandbox.read("summary.md").contains("cut short"));
}

#[test]
fn files_that_name_no_shard_are_joined_by_their_cases() {
    let sandbox = Sandbox::new();
    sandbox.write("a.json", minimal("it", &[("z", "pass"), ("a", "fail")]).to_string());
    sandbox.write("b.json", minimal("it", &[("b", "crash")]).to_string());
    refused(&sandbox, "a.json b.json a.json").says("the case `z` is repeated");
    sandbox.run("merge a.json b.json --json merged.json").exits(0);
    assert_eq!(column(&sandbox.json("merged.json"), "id"), ["z", "a", "b"]);
    sandbox.run("report merged.json --out site").exits(0);
}

#[test]
fn the_gate_exits_as_the_whole_run_does() {
    for (programs, known, mode, code) in [
        (["one", "wrong"], "toy::c2", "", 0),
        (["one", "wrong"], "", "", 1),
        (["one", "two"], "toy::gone", "", 1),
        (["decline", "decline"], "*", "", 1),
        (["one", "two"], "", "modest", 2),
    ] {
        let sandbox = toy::suite(&programs);
        let run = |options: &str| {
            toy::run(&sandbox, mode, &format!("--known-failures known.txt {options}"))
        };
        sandbox.write("known.txt", known);
        run("").exits(code);
        for number in 1..=4 {
            // Two of the shards are empty.
            let shard = run(&format!("--shard {number}/4"));
            assert!(shard.code == Some(0) || shard.stdout.contains("1 fail"), "{shard:?}");
            sandbox.write(&format!("{number}.json"), sandbox.read("results.json"));
        }
        sandbox.shell("castiron merge ?.json --gate --json all.json").exits(code);
        assert_eq!(column(&sandbox.json("all.json"), "id").len(), 2);
        sandbox.shell("castiron merge ?.json --gate").exits(code);
    }
}
