//! Tests of the `castiron` binary, run as a user runs it. They share one test binary, to link once.

mod bundled;
mod case_files;
mod dated;
mod doctor;
mod editions;
mod exec;
mod exec_messages;
mod explore;
mod judging;
mod known_failures;
mod manual;
mod misbehaviour;
mod phpt;
mod pipelining;
mod record;
mod reports;
mod runs;
mod schemas;
mod selection;
mod support;
mod surroundings;
mod tables;
mod toy;
