//! Builds, serves, tests and measures desanon, and installs what that takes.

mod advice;
mod archive;
mod checks;
mod hashing;
mod packages;
mod programs;
mod serve;
mod shell;
mod site;
mod split;
mod system;
mod wasm;

use std::process::ExitCode;

use anyhow::{Result, bail};

const HELP: &str = "\
cargo xtask serve [--port N] [--dev]   build the site, and serve it on localhost
cargo xtask build [--dev]              write dist/, and pack it as target/desanon-site.tar.gz
cargo xtask test                       run every test, in Rust and in real browsers
cargo xtask lint                       rustfmt, clippy, eslint and tsc
cargo xtask bench [NAME...]            measure; docs/benchmarks.md has the names

--dev builds faster, and makes a larger site.
--no-install prints the command for whatever is missing, instead of running it.";

fn main() -> ExitCode {
    match dispatch() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn dispatch() -> Result<()> {
    let mut arguments = pico_args::Arguments::from_env();
    let task = arguments.subcommand()?.filter(|_| !arguments.contains(["-h", "--help"]));
    let setup = packages::Setup::new(!arguments.contains("--no-install"));
    let dev = arguments.contains("--dev");
    let port = arguments.opt_value_from_str("--port")?;
    let rest: Vec<String> = arguments.finish().iter().map(|it| it.to_string_lossy().into_owned()).collect();
    match (task.as_deref(), rest.first()) {
        (None | Some("help"), _) => {
            println!("{HELP}");
            Ok(())
        }
        (Some("serve"), None) => site::build(&setup, dev).and_then(|()| serve::serve(port)),
        (Some("build"), None) => site::build(&setup, dev),
        (Some("test"), None) => checks::test(&setup),
        (Some("lint"), None) => checks::lint(&setup),
        (Some("bench"), _) => checks::bench(&setup, &rest),
        (Some(task), extra) => {
            bail!("unknown task or option {:?}. Use one of these:\n\n{HELP}", extra.map_or(task, |it| it))
        }
    }
}
