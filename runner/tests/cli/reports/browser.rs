//! Builds the sites that `tests/browser/site.test.mjs` then uses in Chromium.

use serde_json::json;

use super::samples::{self, minimal};
use crate::support::{Ran, Sandbox, repository};

#[test]
#[ignore = "needs Chromium and Node; .ci/browser installs them"]
fn the_site_works_in_chromium() {
    let sandbox = samples::two_runs();
    sandbox.run("report toy.json echo.json --out small").exits(0);
    sandbox.write("minimal.json", minimal("bare", &[("a/b::c", "fail")]).to_string());
    sandbox.run("report minimal.json --out minimal").exits(0);
    sandbox.run("run --edition 8.2 --json reference.json");
    sandbox.run("report reference.json --out bundled").exits(0);
    build_large_site(&sandbox);
    build_site_with_editions(&sandbox);
    std::fs::remove_dir_all(sandbox.path("spec")).unwrap();
    Ran::of(&mut samples::hostile(&sandbox)).exits(1);
    sandbox.run("report hostile.json --out hostile").exits(0);

    let mut node = sandbox.command("node");
    node.arg(repository("runner/tests/browser/site.test.mjs"));
    assert!(node.status().unwrap().success());
}

/// `odd` is wrong about words in sums; `old` and `new` are right for their editions.
fn build_site_with_editions(sandbox: &Sandbox) {
    let suite = samples::editions();
    for (word, declared) in [("odd", &["2.1"][..]), ("old", &["1.0"]), ("new", &["2.0", "3.0"])] {
        Ran::of(&mut samples::run_as(&suite, word, declared, ""));
    }
    let mut report = suite.castiron("report odd.json old.json new.json --out");
    Ran::of(report.arg(sandbox.path("editions"))).exits(0);
}

/// 10,000 cases and five implementations, of which the N-th fails the cases that 10 * N divides.
fn build_large_site(sandbox: &Sandbox) {
    let template = sandbox.json("toy.json");
    for number in 1..=5 {
        let case = |index: usize| {
            let mut case =
                template["cases"][usize::from(index.is_multiple_of(10 * number))].clone();
            case["id"] = json!(format!("file-{}::case-{index}", index / 50));
            case["index"] = json!(index);
            case["program"] = json!(format!("print({index});\n").repeat(20));
            case
        };
        let mut results = template.clone();
        results["cases"] = (0..10_000).map(case).collect();
        sandbox.write(&format!("large-{number}.json"), results.to_string());
    }
    sandbox.shell("castiron report large-?.json --out large").exits(0);
}
