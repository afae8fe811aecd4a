//! Folders and commands.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

/// The checkout.
pub fn root() -> PathBuf {
    let manifest =
        env::var_os("CARGO_MANIFEST_DIR").map_or_else(|| env!("CARGO_MANIFEST_DIR").into(), PathBuf::from);
    manifest.ancestors().nth(2).map_or(manifest.clone(), Path::to_owned)
}

/// Where tools are kept, so that a fresh clone finds them.
pub fn cache() -> PathBuf {
    let named =
        ["XDG_CACHE_HOME", "LOCALAPPDATA"].into_iter().filter_map(env::var_os).find(|it| !it.is_empty());
    let base = named.map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cache")));
    base.unwrap_or_else(|| root().join("target")).join("desanon")
}

/// `line`, split at spaces, to be run in the checkout.
pub fn command(line: &str) -> Command {
    command_with(&[], line)
}

/// The same, with `folders` ahead of the PATH. So is our own Node.js, if the system's was too old.
pub fn command_with(folders: &[PathBuf], line: &str) -> Command {
    let inherited = env::var_os("PATH").unwrap_or_default();
    let node = Some(cache().join("node/node_modules/.bin")).filter(|folder| folder.is_dir());
    let path = env::join_paths(folders.iter().cloned().chain(node).chain(env::split_paths(&inherited)));
    let path = path.unwrap_or(inherited);
    let mut words = line.split_whitespace();
    let program = words.next().unwrap_or_default();
    // On Windows, npm and npx are batch files, which only a search finds.
    let mut command =
        Command::new(which::which_in(program, Some(&path), root()).unwrap_or_else(|_| program.into()));
    command.args(words).current_dir(root()).env("PATH", path);
    command
}

/// As somebody would type it.
pub fn spell(command: &Command) -> String {
    spell_with_toolchain(command, None)
}

/// The same, for another shell, which does not inherit the `toolchain` of `cargo +toolchain xtask`.
pub fn spell_with_toolchain(command: &Command, toolchain: Option<&str>) -> String {
    let program = Path::new(command.get_program()).file_stem().unwrap_or_default().to_string_lossy();
    let toolchain = toolchain.filter(|_| program == "cargo" || program == "rustup");
    let mut words = vec![program.into_owned()];
    words.extend(toolchain.map(|name| format!("+{name}")));
    words.extend(command.get_args().map(|word| word.to_string_lossy().into_owned()));
    // Double quotes, which Windows understands too.
    let quote = |word: String| if word.contains(' ') { format!("\"{word}\"") } else { word };
    words.into_iter().map(quote).collect::<Vec<_>>().join(" ")
}

pub fn run(command: &mut Command) -> Result<()> {
    eprintln!("$ {}", spell(command));
    let status = command.status().with_context(|| format!("cannot start `{}`", spell(command)))?;
    ensure!(status.success(), "`{}` failed ({status})", spell(command));
    Ok(())
}

/// What it prints, if it succeeds.
pub fn output(command: &mut Command) -> Option<String> {
    let output = command.stdin(Stdio::null()).output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
