//! Tests across the crates, in one binary so that they link once.

mod broken_elections;
mod broken_repairs;
mod checker;
mod election;
mod figures;
mod forced_race;
mod imports;
mod input;
mod latex;
mod lessons;
mod links;
mod pasted_links;
mod plain_search;
mod programs;
mod seam;
mod simulation;
mod spin;
mod support;
mod threads;
mod vectors;
