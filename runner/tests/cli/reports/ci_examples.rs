//! The shell steps of `examples/ci/`, run as the hosted systems would: a fresh folder for each job,
//! and only artifacts carried from one to the next.

use serde_yaml::Value;

use crate::support::{CASTIRON, Ran, Sandbox, column, repository};
use crate::toy;

/// Fewer than there are shards, so that one is empty.
const PROGRAMS: [&str; 3] = ["one", "wrong", "three"];
const STALE: &str = "gone::long-ago";

fn example(name: &str) -> Value {
    let text = std::fs::read_to_string(repository("examples/ci").join(name)).unwrap();
    serde_yaml::from_str(&text).unwrap()
}

fn strings(list: &Value) -> impl Iterator<Item = &str> {
    list.as_sequence().unwrap().iter().map(|item| item.as_str().unwrap())
}

/// A project whose adapter declares the examples' feature, and gets one of [`PROGRAMS`] wrong.
fn checkout(known_failures: &str) -> Sandbox {
    let sandbox = toy::suite(&PROGRAMS);
    let adapter = sandbox.read("toy.sh").replace(r#""toy":[]"#, r#""toy":["cross-cast"]"#);
    sandbox.write("adapter", adapter).write("known-failures.txt", known_failures);
    sandbox.shell("chmod +x adapter").exits(0);
    sandbox
}

/// Stands in for the job that builds castiron and hands it on as the artifact `path`. Its suite is small.
fn with_castiron(job: Sandbox, path: &str) -> Sandbox {
    let script = "[ \"$1\" != run ] || set -- \"$@\" --cases toy.yaml";
    job.write(path, format!("#!/bin/sh\n{script}\nexec '{CASTIRON}' \"$@\"\n"));
    job.shell(&format!("chmod +x {path}")).exits(0);
    job
}

fn run_steps<'a>(job: &Sandbox, steps: impl Iterator<Item = &'a str>, env: &[(&str, String)]) {
    for step in steps {
        Ran::of(job.command("bash").args(["-ec", step]).envs(env.iter().cloned())).exits(0);
    }
}

fn carry(from: &Sandbox, pattern: &Value, to: &Sandbox) {
    let (pattern, folder) = (pattern.as_str().unwrap(), to.path(""));
    from.shell(&format!("cp -R {pattern} '{}'", folder.display())).exits(0);
}

fn assert_published(job: &Sandbox, folder: &Value) {
    let folder = folder.as_str().unwrap();
    assert!(job.path(folder).join("index.html").exists());
    assert!(!job.read(&format!("{folder}/summary.md")).contains("partial"));
    assert_eq!(column(&job.json("results.json"), "id").len(), PROGRAMS.len());
}

fn steps(job: &Value) -> impl Iterator<Item = &Value> {
    job["steps"].as_sequence().unwrap().iter()
}

fn scripts(job: &Value) -> impl Iterator<Item = &str> {
    steps(job).filter_map(|step| step["run"].as_str())
}

/// The inputs of the job's step that uses `action`, if it has one.
fn inputs<'a>(job: &'a Value, action: &str) -> Option<&'a Value> {
    let uses = |step: &&Value| step["uses"].as_str().is_some_and(|it| it.contains(action));
    steps(job).find(uses).map(|step| &step["with"])
}

/// Runs the job that blesses, and gives its file.
fn pinned_failures<'a>(binary: &str, steps: impl Iterator<Item = &'a str>) -> String {
    let job = with_castiron(checkout(""), binary);
    run_steps(&job, steps, &[]);
    let known_failures = job.read("known-failures.txt");
    assert!(known_failures.contains("pin:"), "{known_failures}");
    known_failures
}

#[test]
fn the_github_workflow_pins_shards_gates_and_publishes() {
    let jobs = &example("github.yml")["jobs"];
    let (test, report) = (&jobs["test"], &jobs["report"]);
    let known_failures = pinned_failures("castiron", scripts(&jobs["bless"])) + STALE;
    let last = with_castiron(Sandbox::new(), "castiron");
    let shards = test["strategy"]["matrix"]["shard"].as_sequence().unwrap();
    for shard in shards {
        let expand = |name: &'static str| {
            let value = test["env"][name].as_str().unwrap();
            let value = value.replace("${{ matrix.shard }}", &shard.as_u64().unwrap().to_string());
            (name, value.replace("${{ strategy.job-total }}", &shards.len().to_string()))
        };
        let job = with_castiron(checkout(&known_failures), "castiron");
        run_steps(&job, scripts(test), &["SHARD", "SHARDS"].map(expand));
        carry(&job, &inputs(test, "upload").unwrap()["path"], &last);
    }
    let gate = format!("export GITHUB_ACTIONS=true\n{}", String::from_iter(scripts(&jobs["gate"])));
    last.shell(&gate).exits(1).says(&format!("title=stale known failure::`{STALE}`"));
    run_steps(&last, scripts(report), &[("GITHUB_STEP_SUMMARY", "job.md".into())]);
    assert_published(&last, &inputs(report, "upload").unwrap()["path"]);
    assert!(last.read("job.md").contains("66.6%"));
}

#[test]
fn no_job_on_github_meets_an_artifact_of_an_earlier_attempt() {
    let jobs = &example("github.yml")["jobs"];
    let all = jobs.as_mapping().unwrap().values();
    for upload in all.filter_map(|job| inputs(job, "upload-artifact")) {
        assert_eq!(upload["overwrite"], true, "{upload:?}");
    }
    let pages = &inputs(&jobs["report"], "upload-pages").unwrap()["name"];
    assert!(pages.as_str().unwrap().contains("github.run_attempt"));
    // `publish` may be run again alone, in a later attempt than the one that uploaded.
    assert_eq!(jobs["report"]["outputs"]["pages"], *pages);
    let deployed = &inputs(&jobs["publish"], "deploy-pages").unwrap()["artifact_name"];
    assert_eq!(deployed, "${{ needs.report.outputs.pages }}");
}

#[test]
fn the_gitlab_pipeline_pins_shards_gates_and_publishes() {
    let pipeline = example("gitlab.yml");
    let (test, report) = (&pipeline["conformance"], &pipeline["pages"]);
    let binary = pipeline["build"]["artifacts"]["paths"][0].as_str().unwrap();
    let known_failures = pinned_failures(binary, strings(&pipeline["bless"]["script"]));
    let last = with_castiron(Sandbox::new(), binary);
    let total = test["parallel"].as_u64().unwrap();
    for index in 1..=total {
        let job = with_castiron(checkout(&known_failures), binary);
        let env = [("CI_NODE_INDEX", index.to_string()), ("CI_NODE_TOTAL", total.to_string())];
        run_steps(&job, strings(&test["script"]), &env);
        assert!(job.path(test["artifacts"]["reports"]["junit"].as_str().unwrap()).exists());
        carry(&job, &test["artifacts"]["paths"][0], &last);
    }
    run_steps(&last, strings(&pipeline["gate"]["script"]), &[]);
    run_steps(&last, strings(&report["script"]), &[]);
    assert_published(&last, &report["artifacts"]["paths"][0]);
}
