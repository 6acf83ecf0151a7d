//! An adapter reports truly whatever the program does. The programs are in the case files beside this one.

use crate::support::{Ran, Sandbox, repository};
use crate::{WITHOUT_FORK, run_programs, with_adapter};

const FINE: &str = "echo 'ok';";
/// The engine recurses in C for each call of a callback, until its stack overflows.
const OVERFLOW: &str = "ini_set('memory_limit', '-1'); class Deep { function __toString() { return '' . new Deep; } } echo new Deep;";
const FLOOD: &str = "while (true) echo str_repeat('x', 1000000);";

#[test]
#[ignore = "needs PHP"]
fn php_that_forks() {
    observes_truly("php");
}

#[test]
#[ignore = "needs PHP"]
fn php_that_cannot_fork() {
    observes_truly(WITHOUT_FORK);
}

#[test]
#[ignore = "needs Node and the php-wasm packages"]
fn php_5_2_in_webassembly() {
    observes_truly("php-wasm:5.2");
}

#[test]
#[ignore = "needs Node and the php-wasm packages"]
fn php_7_4_in_webassembly() {
    observes_truly("php-wasm:7.4");
}

#[test]
#[ignore = "needs Node and the php-wasm packages"]
fn php_8_5_in_webassembly() {
    observes_truly("php-wasm:8.5");
}

#[test]
#[ignore = "needs PHP, Node and the php-wasm packages"]
fn the_doctor_finds_no_fault() {
    for adapter in ["php", "php-wasm:5.2"] {
        Ran::of(&mut with_adapter(&Sandbox::new(), adapter, "doctor --timeout 60")).exits(0);
    }
}

#[test]
#[ignore = "needs PHP"]
fn only_a_php_with_pcntl_forks() {
    let program =
        "echo count(preg_grep('/fork-server/', get_included_files())) ? 'ok' : 'new process';";
    assert_eq!(run_programs("php", "", &[program]).1, ["pass"]);
    run_programs(WITHOUT_FORK, "", &[program]).0.exits(1).says("new process");
}

#[test]
#[ignore = "needs PHP"]
fn a_segfault_is_a_crash_of_that_case_alone() {
    for adapter in ["php", WITHOUT_FORK] {
        let (ran, statuses) = run_programs(adapter, "", &["posix_kill(getmypid(), 11);", FINE]);
        ran.says("killed by signal 11");
        assert_eq!(statuses, ["crash", "pass"]);
    }
}

#[test]
#[ignore = "needs PHP"]
fn the_warm_process_is_replaced_when_it_dies() {
    let (_, statuses) = run_programs("php", "", &["posix_kill(posix_getppid(), 9);", FINE]);
    assert_eq!(statuses, ["crash", "pass"]);
}

#[test]
#[ignore = "needs Node and the php-wasm packages"]
fn a_trap_is_a_crash_of_that_case_alone() {
    let (ran, statuses) = run_programs("php-wasm:5.2", "--timeout 60", &[OVERFLOW, FINE]);
    ran.says("PHP crashed");
    assert_eq!(statuses, ["crash", "pass"]);
}

#[test]
#[ignore = "needs PHP, Node and the php-wasm packages"]
fn endless_output_ends_at_the_limit() {
    for adapter in ["php", WITHOUT_FORK, "php-wasm:7.4"] {
        let (ran, statuses) = run_programs(adapter, "--timeout 60", &[FLOOD, FINE]);
        ran.says("wrote more than 33554432 bytes");
        assert_eq!(statuses, ["crash", "pass"], "{adapter}");
    }
}

#[test]
#[ignore = "needs PHP"]
fn an_endless_loop_is_a_timeout_of_that_case_alone() {
    let (_, statuses) = run_programs("php", "--timeout 3", &[FINE, "while (true) sleep(1);", FINE]);
    assert_eq!(statuses, ["pass", "timeout", "pass"]);
}

#[test]
#[ignore = "needs PHP"]
fn a_program_runs_once_however_it_ends() {
    let endings = [
        "1 % 0;",
        "throw new Exception;",
        "class Own extends Exception { function __toString() { return ''; } } throw new Own;",
        "if (true) { function strlen() {} }",
        "error_reporting(0); if (true) { function strlen() {} }",
        "eval('}');",
        "exit(255);",
    ];
    for adapter in ["php", WITHOUT_FORK] {
        let sandbox = Sandbox::new();
        let count =
            format!("file_put_contents('{}', '.', FILE_APPEND);", sandbox.path("runs").display());
        let programs = endings.map(|ending| format!("{count} {ending}"));
        run_programs(adapter, "", &programs.each_ref().map(String::as_str));
        assert_eq!(sandbox.read("runs").len(), endings.len());
    }
}

#[test]
#[ignore = "needs PHP, Node and the php-wasm packages"]
fn a_failure_shows_standard_error() {
    for adapter in ["php", WITHOUT_FORK, "php-wasm:7.4"] {
        let programs = [FINE, "fwrite(STDERR, 'leaked ' . 6 * 7);", FINE];
        run_programs(adapter, "--timeout 60", &programs).0.exits(1).says("leaked 42");
    }
}

#[test]
#[ignore = "needs PHP, Node and the php-wasm packages"]
fn an_engine_learns_which_features_a_case_asks_for() {
    let sandbox = Sandbox::new();
    for (number, features) in ["a,b", "", "b", "a,b"].into_iter().enumerate() {
        let case = format!(
            "{{name: it, program: '<?php echo getenv(\"CASTIRON_FEATURES\");', expect: {{stdout: '{features}'}}}}"
        );
        sandbox.write(
            &format!("cases/{number}.yaml"),
            format!("language: php\nfeatures: [{features}]\ncases: [{case}]"),
        );
    }
    for adapter in ["php", WITHOUT_FORK, "php-wasm:7.4"] {
        let arguments = "run --cases cases --ignore-declared --jobs 1 --timeout 60";
        Ran::of(&mut with_adapter(&sandbox, adapter, arguments)).exits(0).says("4 pass");
    }
}

#[track_caller]
fn observes_truly(adapter: &str) {
    let sandbox = Sandbox::new();
    // One worker, so that each program comes after the ones that try to leave something behind.
    let mut run = with_adapter(&sandbox, adapter, "run --jobs 1 --timeout 60");
    Ran::of(run.arg("--cases").arg(repository("runner/tests/engines/cases"))).exits(0);
}
