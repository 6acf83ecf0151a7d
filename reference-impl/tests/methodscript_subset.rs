//! What the suite cannot show: the plain language, `eval`, the extras and the edge of the subset.

use castiron_reference::{EvalError, Transcript, eval, run};
use castiron_spec::protocol::Program;
use castiron_spec::{ErrorKind, Observation, Outcome};

fn eval_file(source: &[u8]) -> Result<Transcript, EvalError> {
    eval("test.ms", &[], source)
}

fn without_the_feature(source: &str) -> Observation {
    match run(&Program::new("methodscript", Vec::new(), source)) {
        Outcome::Observed(observation) => observation,
        other => panic!("{source}: {other:?}"),
    }
}

#[test]
fn nothing_cross_casts_without_the_feature() {
    for (source, kind) in [
        ("enum E { A } E @e = 'A';", ErrorKind::CompileError),
        ("enum E { A } 'A' as E;", ErrorKind::Exception),
        ("int @n = '1'; string @text = 1;", ErrorKind::Exception),
        ("enum E { A } string @name = E::A;", ErrorKind::Exception),
        ("@{CrossCast(int)} class C { static C cast(int @n) { } }", ErrorKind::CompileError),
    ] {
        assert_eq!(without_the_feature(source).error.map(|error| error.kind), Some(kind));
        assert_eq!(eval_file(source.as_bytes()).unwrap().stderr, "", "{source}");
    }
    assert_eq!(without_the_feature("enum E { A } E @e = E::A; msg(@e);").stdout, b"A\n");
}

#[test]
fn eval_shows_an_error_with_its_source_line() {
    let typed = "enum E { A }\r\nstring @name = 'A';\r\nE @e = @name;\r\n";
    for (source, stdout, stderr) in [
        (
            typed.as_bytes(),
            "",
            "test.ms:3: compile error: expected E, but found string \
             (a typed variable needs `as` to be cast)\n    3 | E @e = @name;\n",
        ),
        (
            b"msg(1);\nint @n = 1 / 2;",
            "1\n",
            "test.ms:2: uncaught CastException: expected int, but found double\n    \
             2 | int @n = 1 / 2;\n",
        ),
        (
            b"\n\x1b\xff",
            "",
            "test.ms:2: compile error: the program is not UTF-8\n    2 | \u{fffd}\u{fffd}\n",
        ),
    ] {
        let transcript = eval_file(source).unwrap();
        assert_eq!(transcript.stderr, stderr);
        assert_eq!((transcript.stdout, transcript.exit_code), (stdout.into(), 1));
    }
}

#[test]
fn the_plain_language_does_what_methodscript_did() {
    let entries = include_str!("methodscript/witnessed.txt").split("\n\n");
    for entry in entries.filter(|entry| !entry.starts_with('#')) {
        let (source, expected) = entry.split_once('\n').unwrap();
        let Observation { stdout, error, .. } = without_the_feature(source);
        let printed = String::from_utf8(stdout).unwrap();
        let printed = printed.lines().map(|line| format!("> {line}").trim_end().to_owned());
        let error =
            error.map(|error| format!("! {}", error.class.as_deref().unwrap_or("compile error")));
        assert_eq!(
            printed.chain(error).collect::<Vec<_>>().join("\n"),
            expected.trim_end(),
            "{source}"
        );
    }
}

#[test]
fn the_extras_for_classes_work() {
    for (source, expected) in [
        ("abstract class A { } class B extends A { @{Override} m() { } } msg(new B())", "B {}"),
        ("class C { static @n = 1; } C::@n++; msg(new C()->@n)", "2"),
        ("class C { @n } @c = new C() @c->n = 1 @c->n += 1 msg(@c->n)", "2"),
        ("proc _one(@n = 1) { return @n } class C { static @n = _one(); } msg(C::n)", "1"),
        ("enum E { A } @f = E closure(E @e) { return 'A' }; msg(typeof(@f('A')) == E)", "true"),
    ] {
        let transcript = eval_file(source.as_bytes()).unwrap();
        assert_eq!(transcript.stderr, "");
        assert_eq!(String::from_utf8(transcript.stdout).unwrap(), format!("{expected}\n"));
    }
}

#[test]
fn other_methodscript_is_unsupported_by_name() {
    for (source, construct) in [
        ("bind('player_join', null, null, @event) { }", "`bind`"),
        ("include('other.ms')", "the function include()"),
        ("msg(levenshtein('a', 'b'))", "the function levenshtein()"),
        ("interface Shape { }", "`interface`"),
        ("class A { } class B extends A { B() { super() } }", "`super`"),
        ("class A { A() { } A(int @n) { } }", "overloading A()"),
        ("class A extends Exception { }", "extending an exception"),
        ("@{Deprecated} class A { }", "@{Deprecated}"),
        ("array<int> @a = array();", "a generic type"),
        ("byte_array @bytes = null;", "the type byte_array"),
        ("msg(DyeColor)", "`DyeColor`"),
        ("msg(0m1)", "the number `0m1`"),
        ("msg((int) 1)", "a soft cast"),
        ("msg(1..2)", "a slice"),
        ("throw(Exception, 'text', null)", "with a cause"),
        ("try { msg(closure() { }) } catch(Throwable @e) { }", "the text of a closure"),
        ("msg($name)", "a `$` variable"),
        ("<! strict >", "file options"),
        ("return;", "nothing to leave"),
        // MethodScript reads these in a way that few would expect.
        ("msg(4/sqrt(4))", "directly before a letter"),
        ("@a = 1; @b = @a++;", "at the end of an assigned value"),
        ("if((!!(1 2)) === true) { } else { nosuch(); }", "seemed ruled out"),
        ("if((!!if(true, 5, @x)) === true) { } else { length(); }", "seemed ruled out"),
        ("if((!!(1 2)) === true) { } else { break(); }", "nothing to leave"),
        ("msg(true -1)", "`-` after `true`"),
        ("msg(@a = 1 !@a)", "`!` after a number"),
        ("msg('a' . -1 instanceof int)", "`-` after `.`"),
        ("@a = 1; ++@a", "a last statement"),
        ("proc _p(@a = msg(1)) { }", "default that runs code"),
        ("@a = array(1); foreach(@n in @a) { @a[] = 2; }", "resizing a list"),
        ("@a = array(); msg(array(x: @a, y: @a))", "holds one array twice"),
        ("msg(substr('\u{1f600}', 1))", "beyond U+FFFF"),
        ("msg('\u{a7}a')", "a colour code"),
    ] {
        let Err(EvalError::Unsupported(reason)) = eval_file(source.as_bytes()) else {
            panic!("{source} should be unsupported");
        };
        assert!(reason.contains(construct) && reason.ends_with("line 1"), "{source}: {reason}");
    }
}
