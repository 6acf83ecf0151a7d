//! `castiron doctor`.

use crate::support::{Ran, Sandbox};
use crate::toy;

fn examine(programs: &[&str], mode: &str) -> Ran {
    let sandbox = toy::suite(programs);
    let timeout = if mode == "clingy" { 2 } else { 30 };
    let ran = sandbox
        .run(&format!("doctor --cases toy.yaml --impl 'sh toy.sh {mode}' --timeout {timeout}"));
    toy::assert_no_descendant_lives(&sandbox);
    ran
}

#[test]
fn a_sound_adapter_has_no_finding() {
    Sandbox::new().run("doctor").exits(0).never_says("FAIL").never_says("note");
    examine(&["one", "two"], "ahead").exits(0);
}

#[test]
fn a_bad_greeting_comes_with_a_good_one() {
    examine(&["one"], "banner").exits(3).says("Welcome").says(r#"{"type":"hello""#);
    examine(&["one"], "modest").exits(1).says("FAIL declares what 0 of 1");
}

#[test]
fn each_fault_is_named_with_its_remedy() {
    examine(&["wrong-id"], "").exits(1).says("FAIL answers a program").says("repeats its id");
    examine(&["dies-if-not-first"], "").exits(1).says("FAIL answers one program after another");
    examine(&["count"], "").exits(1).says("FAIL starts each program from a clean state");
    examine(&["twice"], "").exits(1).says("reply exactly once");
    examine(&["one"], "clingy").exits(1).says("FAIL exits at the end of its input");
    examine(&["decline"], "").exits(0).says("note runs programs").never_says("note reports");
    examine(&["odd-field"], "").exits(0).says("Seen: `output`").says("note reports output");
}

#[test]
fn a_wrong_field_is_named_once() {
    for (program, cause) in [
        ("no-id", "missing field `id`"),
        ("text-id", "`id` must be the request's number"),
        ("text-error", "`error` must be null or an object"),
        ("odd-level", "unknown variant `Bad`"),
    ] {
        let ran = examine(&[program], "");
        assert_eq!(ran.exits(1).says(cause).stdout.matches("Seen:").count(), 1);
    }
}

#[test]
fn editions_are_named_and_tried() {
    let examine = |editions: &str| {
        let sandbox = toy::suite(&[]);
        let case = "{name: a, program: one, expect: {stdout: one}, changes: {'2': {expect: {stdout: two}}}}";
        sandbox.write("toy.yaml", format!("language: toy\ncases: [{case}]"));
        sandbox.write("spec.md", "| Language | Editions |\n|---|---|\n| `toy` | 1, 2 |\n");
        let mut doctor =
            sandbox.castiron("doctor --cases toy.yaml --spec spec.md --impl 'sh toy.sh'");
        Ran::of(doctor.env("TOY_EDITIONS", editions))
    };
    examine("{}").exits(0).says("note is judged by toy 1").says(r#""editions":{"toy":["2"]}"#);
    examine(r#"{"toy":["1.7"]}"#).exits(0).says("toy 1; 1 stands for 1.7").never_says("note");
    examine(r#"{"toy":["1","2"]}"#).exits(0).says("the same results in 1 and 2");
    examine(r#"{"Toy":["2"]}"#).exits(0).says("`Toy`, which `languages` lacks");
    examine(r#"{"toy":["latest"]}"#).exits(1).says("`latest` is no edition");
}
