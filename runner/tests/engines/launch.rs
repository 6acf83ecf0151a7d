//! Choosing an adapter, and finding its engine.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::support::{CASTIRON, Ran, Sandbox};
use crate::{packages, run_programs, statuses, with_adapter};

const ONE_CASE: &str =
    "language: php\ncases:\n  - {name: one, program: '<?php echo 1;', expect: {stdout: '1'}}\n";

#[test]
fn a_mistyped_adapter_gets_the_nearest_name_and_the_list() {
    let ran = Sandbox::new().run("run --adapter php-wasm:7.3");
    ran.exits(2).says("did you mean `php-wasm:7.4`?").says("cast-hints-rewrite");
}

#[test]
fn the_help_lists_the_adapters() {
    Sandbox::new().run("run --help").exits(0).says("php-wasm:8.5").says("php:COMMAND");
}

#[test]
fn a_missing_engine_comes_with_how_to_install_it() {
    let sandbox = Sandbox::new();
    on_a_bare_machine(&sandbox, "php").exits(3).says("apt-get install php-cli");
    on_a_bare_machine(&sandbox, "php:./my-php").exits(3).says("`./my-php` is no file");
    on_a_bare_machine(&sandbox, "php-wasm:8.5").exits(3).says("Install Node.js 20");
}

#[test]
fn a_missing_package_comes_with_the_command_that_installs_it() {
    let sandbox = Sandbox::new();
    sandbox.write("bin/node", "");
    sandbox.write("node_modules/@php-wasm/universal/package.json", r#"{"version": "1.0.0"}"#);
    let folder = sandbox.path(".local/share/castiron");
    let packages = "@php-wasm/universal@3.1.56 @php-wasm/node-5-2@3.1.56";
    on_a_bare_machine(&sandbox, "xp-cast-library")
        .exits(3)
        .says("universal is version 1.0.0")
        .says(&format!("npm install --save-exact --prefix {} {packages}", folder.display()));
}

#[test]
#[ignore = "needs Node and the php-wasm packages"]
fn packages_are_found_above_the_current_folder_and_in_the_users_folder() {
    for place in ["project", "data/castiron"] {
        let sandbox = Sandbox::new();
        sandbox.write("project/deep/one.yaml", ONE_CASE).write("data/castiron/package.json", "{}");
        symlink(packages(), sandbox.path(place).join("node_modules")).unwrap();
        let mut run = sandbox.castiron("run --adapter php-wasm:5.2 --cases one.yaml --timeout 60");
        run.current_dir(sandbox.path("project/deep"));
        Ran::of(run.env_remove("NODE_PATH").env("XDG_DATA_HOME", sandbox.path("data"))).exits(0);
    }
}

#[test]
#[ignore = "needs PHP"]
fn a_named_binary_may_have_blanks_in_its_path_and_nothing_is_left_behind() {
    let sandbox = Sandbox::new();
    sandbox.write("one.yaml", ONE_CASE).write("my build/php", "#!/bin/sh\nexec php \"$@\"\n");
    fs::set_permissions(sandbox.path("my build/php"), fs::Permissions::from_mode(0o755)).unwrap();
    let temporary = sandbox.path("it's in café");
    fs::create_dir(&temporary).unwrap();
    let mut run = with_adapter(&sandbox, "php:my build/php", "run --cases one.yaml");
    Ran::of(run.env("TMPDIR", &temporary)).exits(0);
    assert_eq!(fs::read_dir(&temporary).unwrap().count(), 0);
}

#[test]
#[ignore = "needs PHP"]
fn options_of_a_named_binary_reach_the_programs() {
    let program = "echo ini_get('precision') === '3' ? 'ok' : 'default';";
    assert_eq!(run_programs("php:php -d precision=3", "", &[program]).1, ["pass"]);
    assert_eq!(run_programs("php", "", &[program]).1, ["fail"]);
}

#[test]
#[ignore = "needs PHP"]
fn a_patched_php_declares_its_features_in_the_environment() {
    let sandbox = Sandbox::new();
    sandbox.write("one.yaml", format!("features: [cast-hints, cast-assign]\n{ONE_CASE}"));
    for (declared, status) in [("cast-hints", "skipped"), ("cast-hints, cast-assign", "pass")] {
        let mut run = with_adapter(&sandbox, "php", "run --cases one.yaml --json results.json");
        Ran::of(run.env("CASTIRON_PHP_FEATURES", declared));
        assert_eq!(statuses(&sandbox), [status]);
    }
}

#[test]
#[ignore = "needs PHP"]
fn the_rerun_of_a_patched_php_declares_them_again() {
    let sandbox = Sandbox::new();
    let mut run = with_adapter(&sandbox, "php", "run cast-hints/defaults::integer-default");
    let report = Ran::of(run.env("CASTIRON_PHP_FEATURES", "cast-hints, xp-cast")).stdout;
    let rerun = report.lines().find_map(|line| line.strip_prefix("  rerun ")).unwrap();
    sandbox.shell(rerun).exits(1).says("1 fail");
}

#[test]
fn a_binary_that_cannot_run_the_adapter_is_pointed_to_exec_messages() {
    let sandbox = Sandbox::new();
    sandbox
        .write("other", "#!/bin/sh\necho 'unknown option -d' >&2; exit 2")
        .shell("chmod +x other");
    for command in ["run", "doctor"] {
        let ran = sandbox.run(&format!("{command} --adapter php:./other"));
        ran.exits(3).says("unknown option -d").says("--exec-messages php");
    }
}

#[test]
#[ignore = "needs PHP"]
fn php_ini_does_not_hinder_the_adapter() {
    for setting in ["disable_functions=proc_open,fgets", "open_basedir=/nowhere", "memory_limit=3M"]
    {
        let sandbox = Sandbox::new();
        sandbox.write("one.yaml", ONE_CASE).write("ini/php.ini", setting);
        let mut run = with_adapter(&sandbox, "php", "run --cases one.yaml");
        Ran::of(run.env("PHPRC", sandbox.path("ini"))).exits(0);
    }
}

#[test]
#[ignore = "needs PHP"]
fn a_php_on_which_programs_cannot_be_observed_is_exit_3() {
    let run = |adapter| Ran::of(&mut with_adapter(&Sandbox::new(), adapter, "run"));
    run("php:php -d open_basedir=/nowhere").exits(3).says("cannot observe");
    run("php:php -d disable_functions=chdir").exits(3).says("chdir").says("--exec-messages");
}

/// Runs an adapter where nothing is installed but what the sandbox holds.
fn on_a_bare_machine(sandbox: &Sandbox, adapter: &str) -> Ran {
    let mut run = sandbox.command(CASTIRON);
    run.args(["run", "--adapter", adapter]).env_clear();
    Ran::of(run.env("PATH", sandbox.path("bin")).env("HOME", sandbox.path("")))
}
