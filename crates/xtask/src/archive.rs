//! Packs the site. Hosts tell a new file from an old one by its date and size, so each release needs its own date.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::time::{SystemTime, UNIX_EPOCH};

use anyhow::{Context, Result};
use flate2::Compression;
use flate2::write::GzEncoder;
use tar::{Builder, Header, HeaderMode};
use walkdir::WalkDir;

use crate::shell::{command, output};

/// The date for the files that are built from `checkout`, in seconds since 1970.
pub fn date(source_date_epoch: Option<&str>, checkout: &Path) -> Result<u64> {
    if let Some(text) = source_date_epoch.filter(|text| !text.is_empty()) {
        return text.parse().with_context(|| {
            format!("SOURCE_DATE_EPOCH is {text:?}. Set it to a number of seconds since 1970, or unset it")
        });
    }
    let now = SystemTime::now().duration_since(UNIX_EPOCH)?.as_secs();
    Ok(commit_date(checkout).unwrap_or(now))
}

/// `None` unless `checkout` is exactly a commit: two different sites must not share a date.
fn commit_date(checkout: &Path) -> Option<u64> {
    let git = |line| output(command(line).current_dir(checkout));
    let is_exact = checkout.join(".git").exists() && git("git status --porcelain")?.is_empty();
    git("git log -1 --no-show-signature --format=%ct").filter(|_| is_exact)?.parse().ok()
}

/// Writes `site` to `archive` as the folder `desanon`. The same files and date give the same bytes.
pub fn pack(site: &Path, archive: &Path, date: u64) -> Result<()> {
    let mut packer = Builder::new(GzEncoder::new(File::create(archive)?, Compression::best()));
    for entry in WalkDir::new(site).sort_by_file_name() {
        let entry = entry?;
        let name = Path::new("desanon").join(entry.path().strip_prefix(site)?);
        let mut header = Header::new_gnu();
        header.set_metadata_in_mode(&fs::metadata(entry.path())?, HeaderMode::Deterministic);
        header.set_mtime(date);
        if entry.file_type().is_dir() {
            packer.append_data(&mut header, name, io::empty())?;
        } else {
            packer.append_data(&mut header, name, File::open(entry.path())?)?;
        }
    }
    Ok(packer.into_inner()?.finish()?.flush()?)
}

#[cfg(test)]
mod tests {
    use flate2::read::GzDecoder;
    use tempfile::{TempDir, tempdir};

    use super::*;

    const COMMITTED: u64 = 1_700_000_000;

    fn checkout() -> TempDir {
        let folder = tempdir().unwrap();
        fs::write(folder.path().join("file"), "first").unwrap();
        let commit =
            "git -c user.name=A -c user.email=a@example.org -c commit.gpgsign=false commit --message first";
        for line in ["git init", "git add file", commit] {
            let date = format!("{COMMITTED} +0000");
            output(command(line).current_dir(&folder).env("GIT_COMMITTER_DATE", date)).expect(line);
        }
        folder
    }

    #[test]
    fn the_date_is_source_date_epoch_or_else_the_commits() {
        let checkout = checkout();
        assert_eq!(date(Some("1234"), checkout.path()).unwrap(), 1234);
        assert_eq!(date(Some(""), checkout.path()).unwrap(), COMMITTED);
        assert_eq!(date(None, checkout.path()).unwrap(), COMMITTED);
        let error = date(Some("today"), checkout.path()).unwrap_err().to_string();
        assert!(error.starts_with("SOURCE_DATE_EPOCH is \"today\". Set it to a number"), "{error}");
    }

    #[test]
    fn sources_that_are_no_commit_are_dated_now() {
        let before = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_secs();
        let checkout = checkout();
        let unpacked_inside = checkout.path().join("unpacked");
        fs::create_dir(&unpacked_inside).unwrap();
        assert!(date(None, &unpacked_inside).unwrap() >= before);
        fs::write(checkout.path().join("file"), "changed").unwrap();
        assert!(date(None, checkout.path()).unwrap() >= before);
    }

    #[test]
    fn every_entry_has_the_date_and_they_come_in_order() {
        let folder = tempdir().unwrap();
        let (site, archive) = (folder.path().join("dist"), folder.path().join("site.tar.gz"));
        fs::create_dir_all(site.join("lessons")).unwrap();
        for name in ["sw.js", "lessons/one.json", "index.html"] {
            fs::write(site.join(name), name).unwrap();
        }
        pack(&site, &archive, COMMITTED).unwrap();
        let mut unpacker = tar::Archive::new(GzDecoder::new(File::open(archive).unwrap()));
        let mut entries = Vec::new();
        for entry in unpacker.entries().unwrap() {
            let entry = entry.unwrap();
            assert_eq!(entry.header().mtime().unwrap(), COMMITTED);
            entries.push((entry.path().unwrap().into_owned(), io::read_to_string(entry).unwrap()));
        }
        let expected = [
            ("desanon", ""),
            ("desanon/index.html", "index.html"),
            ("desanon/lessons", ""),
            ("desanon/lessons/one.json", "lessons/one.json"),
            ("desanon/sw.js", "sw.js"),
        ];
        assert_eq!(entries, expected.map(|(path, text)| (path.into(), text.to_owned())));
    }
}
