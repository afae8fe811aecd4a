//! Which operating system this is, as far as its packages go.

use std::{env, fs};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    Debian,
    Ubuntu,
    /// Such as Linux Mint. It has Ubuntu's packages, but its own way to get a browser.
    UbuntuBased,
    Fedora,
    Arch,
    MacOs,
    Windows,
    Unknown,
}

impl System {
    pub fn detect() -> Self {
        let os_release = fs::read_to_string("/etc/os-release").unwrap_or_default();
        Self::identify(env::consts::OS, &os_release)
    }

    fn identify(os: &str, os_release: &str) -> Self {
        let field = |name: &str| {
            let value = os_release.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix('='));
            value.unwrap_or_default().trim_matches(['"', '\''])
        };
        let is_like = |parent| field("ID_LIKE").split_whitespace().any(|it| it == parent);
        match (os, field("ID")) {
            ("macos", _) => Self::MacOs,
            ("windows", _) => Self::Windows,
            (_, "debian") => Self::Debian,
            (_, "ubuntu") => Self::Ubuntu,
            // Not its relatives: Red Hat's systems lack Chromium and SPIN.
            (_, "fedora") => Self::Fedora,
            (_, "arch") => Self::Arch,
            _ if is_like("ubuntu") => Self::UbuntuBased,
            _ if is_like("debian") => Self::Debian,
            _ if is_like("arch") => Self::Arch,
            _ => Self::Unknown,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::System;

    #[test]
    fn a_system_is_known_by_its_own_name_before_its_parent() {
        for (os, os_release, expected) in [
            ("linux", "VERSION_ID=\"12\"\nID=debian\n", System::Debian),
            ("linux", "ID=raspbian\nID_LIKE=debian\n", System::Debian),
            ("linux", "ID_LIKE=debian\nID=ubuntu\n", System::Ubuntu),
            ("linux", "ID=linuxmint\nID_LIKE=\"ubuntu debian\"\n", System::UbuntuBased),
            ("linux", "ID=fedora\n", System::Fedora),
            ("linux", "ID=\"rocky\"\nID_LIKE=\"rhel centos fedora\"\n", System::Unknown),
            ("linux", "ID=arch\n", System::Arch),
            ("linux", "ID='manjaro'\nID_LIKE='arch'\n", System::Arch),
            ("linux", "ID=alpine\n", System::Unknown),
            ("macos", "", System::MacOs),
            ("windows", "", System::Windows),
            ("freebsd", "", System::Unknown),
        ] {
            assert_eq!(System::identify(os, os_release), expected, "{os}: {os_release}");
        }
    }
}
