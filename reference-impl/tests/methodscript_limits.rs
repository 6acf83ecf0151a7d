//! Programs at and beyond the limits of `spec/methodscript.md` end cleanly.

use castiron_reference::run;
use castiron_spec::protocol::Program;
use castiron_spec::{ErrorKind, Observation, Outcome};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

fn outcome(source: &str) -> Outcome {
    run(&Program::new("methodscript", vec!["cross-cast".to_owned()], source))
}

fn observe(source: &str) -> Observation {
    match outcome(source) {
        Outcome::Observed(observation) => observation,
        other => panic!("{other:?}"),
    }
}

#[track_caller]
fn check_error(source: &str, kind: ErrorKind, message: &str) {
    let error = observe(source).error.expect("the program should end in an error");
    assert!(error.kind == kind && error.message.contains(message), "{error:?}");
    assert!(error.line.is_some(), "{error:?}");
}

#[track_caller]
fn check_output(source: &str, expected: &str) {
    let Observation { stdout, error, .. } = observe(source);
    assert_eq!((String::from_utf8(stdout).unwrap().as_str(), error), (expected, None));
}

#[test]
fn every_kind_of_nesting_is_limited() {
    for (before, core, after) in [
        ("(", "1", ")"),
        ("array(", "1", ")"),
        ("!", "1", ""),
        ("@a = ", "1", ""),
        ("", "1", " + 1"),
        ("", "1", " as int"),
        ("", "1", "->toString()"),
        ("if(1) { ", "1", " }"),
        ("closure() { ", "1", " }"),
        ("proc _p() { ", "1", " }"),
        ("try { ", "1", " } finally { }"),
    ] {
        let nest = |depth| format!("{}{core}{}", before.repeat(depth), after.repeat(depth));
        check_output(&nest(990), "");
        check_error(&nest(20_000), ErrorKind::CompileError, "nested");
    }
}

#[test]
fn chains_in_parentheses_count_together() {
    let source = format!("{}1{}", "(".repeat(100), format!("{})", " + 1".repeat(900)).repeat(100));
    check_error(&source, ErrorKind::CompileError, "nested");
}

#[test]
fn long_flat_programs_are_not_nested() {
    check_output(&format!("{}{{ msg(1) }}", "if(false) { } else ".repeat(5_000)), "1\n");
    check_output(&format!("msg(length(array({})))", "1 + 1, ".repeat(5_000)), "5000\n");
}

#[test]
fn oversized_declarations_are_refused() {
    check_error(&" ".repeat(5 << 20), ErrorKind::CompileError, "longer");
    let chain: String =
        (0..101).map(|at| format!("class C{} extends C{at} {{ }}", at + 1)).collect();
    check_error(&format!("class C0 {{ }} {chain}"), ErrorKind::CompileError, "ancestors");
}

#[test]
fn every_kind_of_recursion_is_limited() {
    for source in [
        "class C { static m(@a = C::m()) { } } C::m()",
        "@f = closure(@g) { @g(@g) }; @f(@f)",
        "@a = array(); @a[] = @a; max(@a)",
        "class C { @next = new C(); } new C()",
        "class C { toString() { return @this } } msg(new C())",
        "class C { toString() { return \"@this\" } } msg(new C())",
        "@{CrossCast(int)} class C { static C cast(int @n) { return 1 } } C @c = 1",
        "@a = array(); for(@i = 0, @i < 50000, @i++) { @a = array(@a) } msg(@a)",
    ] {
        check_error(source, ErrorKind::Exception, "nested too deeply");
    }
}

#[test]
fn deep_and_cyclic_data_is_compared_and_freed() {
    let deep = "class C { @next; C(@next) { @this->next = @next; } }
        proc _deep() { for(@i = 0, @i < 50000, @i++) { @a = new C(@a) } return @a }";
    check_output(&format!("{deep} msg(_deep() == _deep())"), "true\n");
    check_output("for(@i = 0, @i < 50000, @i++) { @f = closure() { } }", "");
}

#[test]
fn strings_output_and_memory_are_limited() {
    let mebibyte = "@s = 'x'; for(@i = 0, @i < 20, @i++) { @s .= @s }";
    for (rest, message) in [
        ("while(true) { @s .= @s }", "too long"),
        ("while(true) { msg(@s) }", "too long"),
        ("for(@i = 0, @i < 60, @i++) { @s = array(@s, @s) } msg(@s)", "too long"),
        ("string_multiply(@s, 9999)", "too long"),
        ("replace(@s, 'x', @s)", "too long"),
        ("range(9999999999)", "out of memory"),
        ("array_resize(array(), 999999999)", "out of memory"),
        ("@all = array(); while(true) { @all[] = @s . 'y' }", "out of memory"),
        ("while(true) { @ring = array(@s . 'y'); @ring[] = @ring }", "out of memory"),
    ] {
        check_error(&format!("{mebibyte} {rest}"), ErrorKind::FatalError, message);
    }
    check_output(&format!("{mebibyte} for(@i = 0, @i < 300, @i++) {{ array(@s . 'y') }}"), "");
    let thrown = observe(&format!("{mebibyte} throw(Exception, @s)")).error.unwrap();
    assert!(thrown.message.len() < 10_000);
}

#[test]
fn trials_are_bounded_for_the_whole_program() {
    let class = "@{CrossCast(int)} class C { static C cast(int @n) { while(true) { } } }";
    check_output(&format!("{class} proc _never(C @c) {{ {} }}", "@c = 1;".repeat(20_000)), "");
}

const PRELUDE: &str = "enum E { A } proc _p(E @e = 'A') { return @e }
    @{CrossCast(int)} class C { E @f; static @s; m(C @c) { } static C cast(int @n) { return new C() } }";

const FRAGMENTS: &str = "@a @b @this = .= ++ + / . == ! ( ) ( ) [ ] { } , ; : :: -> ->f ->m( ->toString() \
    C E C::s E::A _p( msg( array( throw( substr( new as instanceof int auto void return if( try \
    catch( foreach( switch( case closure( .. else in break class enum proc @{ 'A' \"@a\" 1 -1 0 1.5 null \n";

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2_000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_sequence_of_tokens_breaks_the_interpreter(
        tokens in prop::collection::vec(select(FRAGMENTS.split(' ').collect::<Vec<_>>()), 0..8),
    ) {
        let outcome = outcome(&format!("{PRELUDE} {}", tokens.join(" ")));
        prop_assert!(!matches!(outcome, Outcome::Failure(_)), "{outcome:?}");
    }
}
