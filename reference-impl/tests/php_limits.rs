//! PHP programs at and beyond the limits of `docs/reference.md`, and outside the subset, end cleanly.

use castiron_reference::{EvalError, eval, on_deep_stack, run};
use castiron_spec::protocol::Program;
use castiron_spec::{ErrorKind, Observation, Outcome};

fn outcome(features: &[&str], code: &str) -> Outcome {
    let features = features.iter().map(ToString::to_string).collect();
    run(&Program::new("php", features, format!("<?php {code}")))
}

fn latest_outcome(code: &str) -> Outcome {
    run(&Program::new("php", Vec::new(), format!("<?php {code}")).in_edition("8.5"))
}

#[track_caller]
fn observe(code: &str) -> Observation {
    match outcome(&["cast-assign"], code) {
        Outcome::Observed(observation) => observation,
        other => panic!("{other:?}"),
    }
}

#[track_caller]
fn check_error(code: &str, kind: ErrorKind, message: &str) {
    let error = observe(code).error;
    let fits =
        error.as_ref().is_some_and(|error| error.kind == kind && error.message.contains(message));
    assert!(fits, "{code:.200} ended with {error:?}");
}

#[track_caller]
fn check_output(code: &str, expected: &str) {
    let Observation { stdout, error, .. } = observe(code);
    assert_eq!((&*String::from_utf8_lossy(&stdout), error), (expected, None), "{code:.200}");
}

#[test]
fn every_kind_of_nesting_is_limited() {
    for (before, core, after) in [
        ("(", "1", ")"),
        ("array(", "1", ")"),
        ("!", "1", ""),
        ("- ", "1", ""),
        ("$a = ", "1", ""),
        ("$", "$a", ""),
        ("$l[", "0", "]"),
        ("abs(", "1", ")"),
        ("1 ? ", "1", " : 0"),
        ("\"{$l[", "0", "]}\""),
        ("", "$o", "->f()"),
        ("{", "", "}"),
        ("if (1) ", "1", ""),
        ("try { ", "", " } catch (E $e) {}"),
        ("function () { ", "", "; }"),
    ] {
        let setup =
            "$a = 'a'; $l = array(0); class A { function f() { return $this; } } $o = new A;";
        let nest = |depth| {
            format!("{setup} {}{core}{}; echo 'ran';", before.repeat(depth), after.repeat(depth))
        };
        check_output(&nest(600), "ran");
        check_error(&nest(50_000), ErrorKind::CompileError, "nests deeper");
    }
    check_error(&"list(".repeat(17), ErrorKind::CompileError, "nests deeper");
}

#[test]
fn the_nesting_of_later_syntax_is_limited() {
    for (before, core, after) in [
        ("1 ** ", "1", ""),
        ("$u ?? ", "1", ""),
        ("fn () => ", "1", ""),
        ("[...", "[]", "]"),
        ("match (1) { 1 => ", "1", " }"),
        ("", "$o", "?->o"),
        ("(", "$o", "?->o)"),
        ("", "$o", "::$c"),
        ("", "$o", "()"),
        ("new class { function f() { ", "", "; } }"),
    ] {
        let setup = "class A { static $c = 'A'; public $o; function __invoke() { return $this; } } $o = new A;";
        let ending = |depth| match latest_outcome(&format!(
            "{setup} {}{core}{};",
            before.repeat(depth),
            after.repeat(depth)
        )) {
            Outcome::Observed(observation) => observation.error.map(|error| error.message),
            other => panic!("{other:?}"),
        };
        assert_eq!(ending(40), None, "{before}{core}{after}");
        assert!(
            ending(5_000).is_some_and(|message| message.contains("nests deeper")),
            "{before}{core}{after}"
        );
    }
}

#[test]
fn long_flat_programs_run() {
    check_output(&format!("echo 0{};", " + 1".repeat(100_000)), "100000");
    check_output(&format!("if (0); {} else echo 'ran';", "elseif (0);".repeat(20_000)), "ran");
    check_error(&" ".repeat(5 << 20), ErrorKind::CompileError, "longer than");
}

#[test]
fn endless_recursion_ends_by_every_route() {
    for code in [
        "function f() { f(); } f();",
        "function f() { array_map('f', array(1)); } f();",
        "function f() { $a = array(1, 2); usort($a, 'f'); } f();",
        "$f = function () use (&$f) { call_user_func($f); }; $f();",
        "class A { function __construct() { new A; } } new A;",
        "class A { function __get($name) { $a = new A; $a->p[0]->q .= 1; } } $a = new A; $a->p;",
        "class A { function __call($name, $arguments) { $this->f(); } } $a = new A; $a->f();",
        "class A { function __toString() { return sprintf('%s', $this); } } echo new A;",
        "class A { function __castTo($type) { return $this == 1; } } echo new A;",
        "class A { function __assign($value) { $a = $this; $a = 1; } } $a = new A; $a = 1;",
        "class A implements IteratorAggregate { function getIterator() { foreach ($this as $v); } } foreach (new A as $v);",
        "function f() { set_error_handler('f'); echo $undefined; } f();",
    ] {
        check_error(code, ErrorKind::FatalError, "Maximum function nesting level");
    }
    for (before, after) in
        [("-(", ")"), ("$a[", "] .= 1"), ("abs(", ")"), ("array(", ")"), ("new Exception(", ")")]
    {
        let code =
            format!("function f() {{ {}f(){}; }} f();", before.repeat(300), after.repeat(300));
        check_error(&code, ErrorKind::FatalError, "");
    }
    let loops = "foreach (new ArrayIterator(array(1)) as $v) ".repeat(300);
    check_error(
        &format!("function f() {{ {loops} f(); }} f();"),
        ErrorKind::FatalError,
        "Maximum evaluation depth",
    );
    check_output("function f($n) { return $n ? 1 + f($n - 1) : 0; } echo f(10000);", "10000");
}

#[test]
fn deep_values_are_freed_and_refused() {
    for wrap in ["array($a)", "(object) array('p' => $a)", "function () use ($a) {}"] {
        check_output(
            &format!("$a = 1; for ($i = 0; $i < 100000; $i++) $a = {wrap}; $a = 1; echo 'ran';"),
            "ran",
        );
    }
    for look in [
        "$a == $b",
        "$a === $b",
        "count($a, 1)",
        "var_dump($a)",
        "print_r($a)",
        "var_export($a)",
        "json_encode($a)",
    ] {
        let code = format!(
            "$a = $b = 1; for ($i = 0; $i < 3000; $i++) {{ $a = array($a); $b = array($b); }} {look};"
        );
        check_error(&code, ErrorKind::FatalError, "Nesting level too deep");
    }
}

#[test]
fn runaway_memory_ends() {
    for code in [
        "$s = 'a'; while (1) $s .= $s;",
        "$s = 'a'; while (1) $s = \"$s$s\";",
        "$a = array(1); while (1) $a = array_merge($a, $a);",
        "$s = 'a'; $s[PHP_INT_MAX] = 'b';",
        "str_repeat('ab', PHP_INT_MAX);",
        "str_pad('', PHP_INT_MAX);",
        "sprintf('%2000000000d', 1);",
        "range(0, PHP_INT_MAX);",
        "range(0, INF);",
        "new SplFixedArray(PHP_INT_MAX);",
        "$s = str_repeat('a', 1 << 20); str_replace('a', $s, $s);",
        "$s = str_repeat('a', 1 << 20); implode($s, range(1, 1000));",
        "class A { function __toString() { global $s; return implode(array($s, $this)); } } $s = str_repeat('a', 1 << 24); echo new A;",
    ] {
        check_error(code, ErrorKind::FatalError, "Allowed memory size");
    }
}

#[test]
fn runaway_output_ends() {
    check_error(
        "while (1) echo str_repeat('a', 1 << 16);",
        ErrorKind::FatalError,
        "Maximum output",
    );
    check_error("while (1) echo $undefined;", ErrorKind::FatalError, "Maximum output");
}

/// Each run leaves 40 MiB in a cycle, so the fourth would fail if the earlier ones still counted.
#[test]
fn cycles_do_not_outlive_their_run() {
    on_deep_stack(|| {
        for cycle in [
            "$a = array($s); $a[] = &$a;",
            "$o = new stdClass; $o->s = $s; $o->o = $o;",
            "$f = function () use (&$f, $s) {};",
            "class A { static $p; } A::$p = array(new A, $s);",
            "class A { function f($s) { static $p; $p = array($this, $s); } } $a = new A; $a->f($s);",
        ] {
            for _ in 0..4 {
                let code =
                    format!("var_dump(new stdClass); $s = str_repeat('a', 40 << 20); {cycle}");
                check_output(&code, "object(stdClass)#1 (0) {\n}\n");
            }
        }
    });
}

#[test]
fn what_is_outside_the_subset_is_named() {
    for (code, construct) in [
        ("namespace A;", "namespaces"),
        ("\\strlen('');", "namespaces"),
        ("trait T {}", "traits"),
        ("goto end; end:", "goto"),
        ("eval('');", "eval"),
        ("require 'a.php';", "require"),
        ("declare(ticks = 1);", "declare"),
        ("class A { function __destruct() {} }", "destructors"),
        ("$GLOBALS['a'];", "the superglobal $GLOBALS"),
        ("$name = '_GET'; $$name;", "the superglobal $_GET"),
        ("`ls`;", "the backtick operator"),
        ("FOpen('a', 'r');", "the function fopen()"),
        ("array_map('md5', array());", "the function md5()"),
        ("function md5() {}", "the function md5()"),
        ("filter_var('7');", "the function filter_var()"),
        ("echo FILTER_VALIDATE_INT;", "the constant FILTER_VALIDATE_INT"),
        ("bcadd('1', '2');", "the function bcadd()"),
        ("mb_strlen(7);", "the function mb_strlen()"),
        ("new ArrayObject;", "the class ArrayObject"),
        ("echo STDIN;", "the constant STDIN"),
        ("$a = new ArrayIterator; $a->asort();", "the method ArrayIterator::asort()"),
    ] {
        assert_eq!(outcome(&[], code), Outcome::Unsupported(construct.to_owned()), "{code}");
    }
    check_output("class Date {} function directory() {} echo 'ran';", "ran");
}

#[test]
fn later_syntax_outside_the_subset_is_named() {
    for (code, construct) in [
        ("new A\\B;", "namespaces"),
        ("function f() { yield 1; }", "generators"),
        ("enum E {}", "enums"),
        ("function f(#[SensitiveParameter] $a) {}", "attributes"),
        ("class A { #[Override] function f() {} }", "attributes"),
        ("declare(ticks = 1);", "declare, other than of strict_types"),
        ("strlen(...);", "first-class callables"),
        ("class A { public $p { get => 1; } }", "property hooks"),
        ("class A { public private(set) int $p; }", "asymmetric visibility"),
        ("A::{'B'};", "class constants with a computed name"),
        ("1 |> 'abs';", "the pipe operator"),
        ("clone($a, []);", "clone with arguments"),
        ("const F = static function () {};", "closures in constant expressions"),
        ("function f(...$a) {} f(b: 1);", "a named argument that no parameter has the name of"),
    ] {
        assert_eq!(latest_outcome(code), Outcome::Unsupported(construct.to_owned()), "{code}");
    }
}

#[test]
fn the_two_rival_features_do_not_combine() {
    let rivals = ["cast-to-types", "cast-assign"];
    assert!(matches!(outcome(&rivals, ""), Outcome::Unsupported(_)));
    assert!(matches!(eval("a.php", &rivals.map(String::from), b""), Err(EvalError::Usage(_))));
}
