//! The `desanon` command. `docs/command-line.md` is its manual.

// These macros panic on a full or closed stream. `output` and `notes` do not.
#![deny(clippy::print_stdout, clippy::print_stderr)]

mod commands;
mod diagnostics;
mod files;
mod input;
mod notes;
mod output;
mod progress;

use std::process::ExitCode;

use clap::Parser;

use commands::{check, export, grade, link, run, sizes, threads};
use output::{Error, Status};

/// Run, break and check shared-memory algorithms: those for anonymous memory, and your own.
///
/// Exit codes: 0 all held, 1 a property failed, 2 bad input, 3 inconclusive.
#[derive(Parser)]
#[command(
    version,
    after_help = "Try: desanon check --algorithm basic --n 2 --m 3\n or: desanon check lock.py"
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print JSON, for programs
    #[arg(long, global = true)]
    json: bool,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Take exactly the steps of a scenario's schedule
    Replay(run::Replay),
    /// Replay, and then go on under a scheduler
    Run(run::RunCommand),
    /// Check every schedule from the initial state
    Check(check::Check),
    /// Run on real threads, and replay what happened
    Threads(threads::Threads),
    /// Print a scenario's permalink
    Link(link::Link),
    /// Print a scenario as JSON, a figure, or a model for SPIN
    Export(export::Export),
    /// Mark students' links by a lesson, and print a CSV
    Grade(grade::Grade),
    /// List the memory sizes that the paper, or an algorithm, admits for N processes
    Sizes(sizes::Sizes),
}

fn main() -> ExitCode {
    let Arguments { command, json } = Arguments::parse();
    let result = match command {
        Command::Replay(command) => command.execute(json),
        Command::Run(command) => command.execute(json),
        Command::Check(command) => command.execute(json),
        Command::Threads(command) => command.execute(json),
        Command::Link(command) => command.execute(json),
        Command::Export(command) => command.execute(json),
        Command::Grade(command) => command.execute(json),
        Command::Sizes(command) => command.execute(json),
    };
    let status = result.unwrap_or_else(|Error(message)| {
        notes::line(format!("error: {message}"));
        Status::BadInput
    });
    ExitCode::from(status as u8)
}
