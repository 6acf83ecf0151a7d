//! Everything that is made from results: the site, badges, summaries, JUnit, merges and comparisons.

mod badges;
mod browser;
mod causes;
mod ci_examples;
mod compare;
mod editions;
mod files;
mod merge;
mod samples;
mod site;
mod streams;
mod summary;
