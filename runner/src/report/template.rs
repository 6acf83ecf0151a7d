//! The templates. Every value is escaped, in the page and in the badge alike.

use std::sync::LazyLock;

use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment, Error};
use serde::Serialize;

const SOURCES: [(&str, &str); 7] = [
    ("badge.svg", include_str!("badge.svg")),
    ("page.html", include_str!("site/page.html")),
    ("matrix.html", include_str!("site/matrix.html")),
    ("spec.html", include_str!("site/spec.html")),
    ("sources.html", include_str!("site/sources.html")),
    ("drawn.html", include_str!("site/drawn.html")),
    ("controls.html", include_str!("site/controls.html")),
];

static TEMPLATES: LazyLock<Environment<'static>> =
    LazyLock::new(|| environment().expect("the bundled templates are well-formed"));

pub(super) fn render(name: &str, context: impl Serialize) -> String {
    let rendered = TEMPLATES.get_template(name).and_then(|it| it.render(Serde(context)));
    rendered.expect("a bundled template fits its context") + "\n"
}

fn environment() -> Result<Environment<'static>, Error> {
    let mut environment = Environment::new();
    environment.set_auto_escape_callback(|_| AutoEscape::Html);
    environment.set_syntax(SyntaxConfig::builder().trim_blocks(true).lstrip_blocks(true).build()?);
    for (name, source) in SOURCES {
        environment.add_template(name, source)?;
    }
    Ok(environment)
}
