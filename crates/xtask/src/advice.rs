//! What to tell somebody who must install programs themselves.

use crate::programs::{Program, Source};
use crate::system::System;

pub const APT_INSTALL: &str = "apt-get install --yes --no-install-recommends";

/// Names what is `missing`, with the commands that install it on `system`, or else where to get it.
pub fn for_programs(missing: &[&Program], system: System, is_root: bool) -> String {
    let titles: Vec<&str> = missing.iter().map(|program| program.title).collect();
    let mut paragraphs = vec![format!("missing: {}.", titles.join(", "))];
    let commands = commands(missing.iter().map(|program| program.source(system)), is_root);
    if !commands.is_empty() {
        paragraphs.push(format!("Run:\n\n    {}", commands.join("\n    ")));
    }
    for program in missing.iter().filter(|program| !program.has_package(system)) {
        let Program { title, homepage, variable, .. } = program;
        let or_name_it = variable.map(|name| format!(" or set {name} to its path")).unwrap_or_default();
        paragraphs.push(format!("Get {title} from {homepage} and put it on the PATH{or_name_it}."));
    }
    paragraphs.join("\n\n")
}

/// One command for each installer, with all of its packages.
pub fn commands(sources: impl IntoIterator<Item = Source>, is_root: bool) -> Vec<String> {
    let sudo = if is_root { "" } else { "sudo " };
    let mut commands: Vec<(String, Vec<&str>)> = Vec::new();
    for source in sources {
        let (installer, packages) = match source {
            Source::Apt(packages) => (format!("{sudo}apt-get update && {sudo}{APT_INSTALL}"), Some(packages)),
            Source::Snap(packages) => (format!("{sudo}snap install"), Some(packages)),
            Source::Dnf(packages) => (format!("{sudo}dnf install"), Some(packages)),
            Source::Pacman(packages) => (format!("{sudo}pacman -S --needed"), Some(packages)),
            Source::Brew(packages) => ("brew install".to_owned(), Some(packages)),
            Source::BrewCask(packages) => ("brew install --cask".to_owned(), Some(packages)),
            Source::Xcode => ("xcode-select --install".to_owned(), None),
            // `--id` takes one package.
            Source::Winget(package) => (format!("winget install --exact --id {package}"), None),
            Source::Homepage => continue,
        };
        match commands.iter_mut().find(|(known, _)| *known == installer) {
            Some((_, known_packages)) => known_packages.extend(packages),
            None => commands.push((installer, packages.into_iter().collect())),
        }
    }
    commands
        .into_iter()
        .map(|(installer, packages)| packages.iter().fold(installer, |line, it| format!("{line} {it}")))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::for_programs;
    use crate::programs::{CHROMIUM, FIREFOX, GCC, NODE, SPIN};
    use crate::system::System;

    const APT: &str = "sudo apt-get update && sudo apt-get install --yes --no-install-recommends";
    const GET_SPIN: &str = "Get SPIN from https://spinroot.com and put it on the PATH.";

    /// The lines after the first that say something.
    fn advice(system: System) -> Vec<String> {
        let text = for_programs(&[&NODE, &CHROMIUM, &FIREFOX, &SPIN, &GCC], system, false);
        let mut lines = text.lines().map(str::trim).filter(|line| !["", "Run:"].contains(line));
        assert_eq!(lines.next(), Some("missing: Node.js, Chromium, Firefox, SPIN, gcc."));
        lines.map(str::to_owned).collect()
    }

    #[test]
    fn debian_has_everything_in_apt() {
        let packages = "nodejs npm chromium fonts-dejavu-core firefox-esr spin gcc libc6-dev";
        assert_eq!(advice(System::Debian), [format!("{APT} {packages}")]);
    }

    #[test]
    fn ubuntu_has_its_browsers_as_snaps() {
        let apt = format!("{APT} nodejs npm spin gcc libc6-dev");
        assert_eq!(advice(System::Ubuntu), [&apt, "sudo snap install chromium firefox"]);
    }

    #[test]
    fn a_system_based_on_ubuntu_is_not_sent_to_snap() {
        assert_eq!(
            for_programs(&[&FIREFOX, &SPIN], System::UbuntuBased, false),
            format!(
                "missing: Firefox, SPIN.\n\nRun:\n\n    {APT} spin\n\n\
                 Get Firefox from https://www.firefox.com and put it on the PATH or set FIREFOX to its path."
            )
        );
    }

    #[test]
    fn fedora_has_everything_in_dnf() {
        assert_eq!(advice(System::Fedora), ["sudo dnf install nodejs npm chromium firefox spin gcc"]);
    }

    #[test]
    fn arch_has_no_package_of_spin() {
        let pacman = "sudo pacman -S --needed nodejs npm chromium firefox gcc";
        assert_eq!(advice(System::Arch), [pacman, GET_SPIN]);
    }

    #[test]
    fn macos_has_its_browsers_as_casks() {
        assert_eq!(
            advice(System::MacOs),
            ["brew install node spin", "brew install --cask google-chrome firefox", "xcode-select --install"]
        );
    }

    #[test]
    fn windows_installs_one_package_at_a_time() {
        assert_eq!(
            advice(System::Windows),
            [
                "winget install --exact --id OpenJS.NodeJS.LTS",
                "winget install --exact --id Google.Chrome",
                "winget install --exact --id Mozilla.Firefox",
                GET_SPIN,
                "Get gcc from https://gcc.gnu.org/install/binaries.html and put it on the PATH.",
            ]
        );
    }

    #[test]
    fn an_unknown_system_gets_no_command() {
        assert_eq!(for_programs(&[&SPIN], System::Unknown, false), format!("missing: SPIN.\n\n{GET_SPIN}"));
    }

    #[test]
    fn root_needs_no_sudo() {
        let advice = for_programs(&[&SPIN], System::Fedora, true);
        assert_eq!(advice, "missing: SPIN.\n\nRun:\n\n    dnf install spin");
    }
}
