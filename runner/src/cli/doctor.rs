//! `castiron doctor`.

use clap::Args;

use super::arguments::{SuiteOptions, TargetOptions};
use crate::console::{self, BAD, CAUTION, GOOD, paint};
use crate::doctor::{self, Health};
use crate::driver::Target;
use crate::exit::{Exit, Failure};
use crate::suite::Suite;
use crate::{adapter, interrupt};

/// Walk an adapter through the protocol, and say what to mend
#[derive(Args)]
#[command(after_help = "Example:\n  castiron doctor --impl 'python3 adapter.py'")]
pub(super) struct Arguments {
    #[command(flatten)]
    target: TargetOptions,
    #[command(flatten)]
    suite: SuiteOptions,
}

impl Arguments {
    pub(super) fn execute(self) -> Result<Exit, Failure> {
        let suite = Suite::load(&self.suite.location())?;
        let (Target::Protocol(command), launch) = self.target.target()? else {
            return Err(Failure::Usage(
                "--exec uses no protocol, so there is nothing to examine".into(),
            ));
        };
        interrupt::watch();
        let (mut is_sound, mut has_notes) = (true, false);
        let findings = doctor::examine(&command, self.target.timeout(), &suite);
        for finding in findings.map_err(|cause| adapter::explain(launch.as_ref(), cause))? {
            let (label, advice) = match &finding.health {
                Health::Sound => (paint(GOOD, "ok  "), None),
                Health::Doubtful(advice) => (paint(CAUTION, "note"), Some(advice)),
                Health::Broken(advice) => (paint(BAD.bold(), "FAIL"), Some(advice)),
            };
            is_sound &= !matches!(finding.health, Health::Broken(_));
            has_notes |= advice.is_some();
            let advice = advice.iter().flat_map(|advice| advice.lines());
            let advice: String = advice.map(|line| format!("       {line}\n")).collect();
            console::print(&format!("{label} {}\n{advice}", finding.subject))?;
        }
        console::print(match (is_sound, has_notes) {
            (false, _) => "\nMend this and run the doctor again: it stops at the first FAIL.\n",
            (true, true) => {
                "\nThe adapter speaks the protocol, but look at each note before a run.\n"
            }
            (true, false) => {
                "\nThe adapter speaks the protocol. Next, give the same options to `castiron run`.\n"
            }
        })?;
        Ok(Exit::success_if(is_sound).unless_interrupted())
    }
}
