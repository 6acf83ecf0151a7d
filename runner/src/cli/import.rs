//! `castiron import`.

use std::path::PathBuf;

use clap::Args;

use super::transfer;
use crate::exit::{Exit, Failure};
use crate::phpt::{self, Imported};
use crate::spec::Spec;
use crate::{atomic_file, suite};

/// Turn .phpt files of php-src into a case file
#[derive(Args)]
#[command(after_help = "Example:
  castiron import Zend/tests --out zend.yaml && castiron run --cases zend.yaml

Exit status: 0 if every test became a case, 1 if some were left out, 2 if none did.")]
pub(super) struct Arguments {
    /// A .phpt file, or a folder to search for them
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The case file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// A feature that every case needs (repeatable)
    #[arg(long = "feature", value_name = "F", value_delimiter = ',', value_parser = feature)]
    features: Vec<String>,
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        let spec = Spec::load(None)?;
        let editions = spec.editions(phpt::LANGUAGE).unwrap_or_default();
        let Imported { mut cases, left_out } = phpt::import(&self.paths, editions)?;
        for (_, case) in &mut cases {
            case.features.extend(self.features.iter().cloned());
        }
        if !cases.is_empty() {
            let header = "Imported from .phpt files by `castiron import`.";
            atomic_file::write(&self.out, suite::write(header, &cases))?;
        }
        transfer::conclude(cases.len(), "case", &self.out, &left_out)
    }
}

fn feature(name: &str) -> Result<String, String> {
    suite::label("a feature", name.to_owned())
}
