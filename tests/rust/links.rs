use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use desanon_core::Id;
use desanon_sim::{Caption, Execution, Policy, Scenario, Scheduler};
use proptest::prelude::*;
use serde_json::Value;

use crate::support::{lines, parse, scenarios, seeded, state, vectors};

fn seal(bytes: &[u8]) -> String {
    let body = format!("v1.{}", URL_SAFE_NO_PAD.encode(bytes));
    format!("{body}.{:08x}", crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(body.as_bytes()))
}

/// Field 1 of the example in `docs/formats.md`.
const SYSTEM: [u8; 14] = [1, 12, 1, 0, 0, 0, 2, 3, 1, 2, 3, 2, 3, 1];

fn refusal(link: &str) -> String {
    Scenario::parse(link).expect_err(link).to_string()
}

/// Lines are only ever added to these files. A later release may write more fields, but none of these may change.
#[test]
fn frozen_links_and_files_open_whole() {
    let frozen = [lines("frozen/links.jsonl"), lines("frozen/programs.jsonl")].concat();
    assert!(frozen.len() >= 20);
    for line in frozen {
        let scenario = parse(line["link"].as_str().unwrap());
        assert_eq!(state(&scenario), line["state"]);
        assert_eq!(parse(&line["file"].to_string()), scenario);
        let written: Value = serde_json::from_str(&scenario.to_json()).unwrap();
        line["file"]
            .as_object()
            .unwrap()
            .iter()
            .for_each(|(key, value)| assert_eq!(written[key], *value, "{key}"));
    }
}

#[test]
fn the_documented_bytes_are_the_link() {
    let link = seal(&[&SYSTEM[..], &[2, 2, 6, 0b110], &[6, 2, b'H', b'i']].concat());
    assert_eq!(parse("algorithm=basic&permutations=1,2,3;2,3,1&schedule=1,2,2&title=Hi").to_fragment(), link);
}

#[test]
fn links_are_short() {
    for (scenario, _) in vectors("findings") {
        assert!(scenario.to_fragment().len() <= 200);
    }
    let mut scenario = parse("application=peterson&repeat&n=3");
    let mut execution = Execution::new(scenario.start());
    Scheduler::new(Policy::Random, 1).run(&mut execution, 1000);
    scenario.schedule = execution.schedule();
    assert!(scenario.schedule.len() == 1000 && scenario.to_fragment().len() <= 600);
}

#[test]
fn a_link_survives_mail_and_chat() {
    let scenario = &vectors("findings")[0].0;
    let url = format!("https://example.org/desanon/#{}", scenario.to_fragment());
    let (head, tail) = url.split_at(60);
    let encoded: String = url.bytes().map(|byte| format!("%{byte:02X}")).collect();
    for link in [
        format!("{url}."),
        format!("({url})."),
        format!("<{url}>"),
        format!("[{url}]"),
        format!("[this run]({url})"),
        format!("“{url}”,"),
        format!(" {head}\r\n  {tail}\n"),
        format!("> {head}\n> {tail}"),
        format!("{head}%0A{tail}%29"),
        url.replace('#', "%23"),
        format!("https://filter.example/?url={}&data=1", url.replace('#', "%23")),
        encoded,
        scenario.to_fragment(),
    ] {
        assert_eq!(parse(&link), *scenario, "{link}");
    }
}

#[test]
fn a_link_that_is_cut_or_altered_anywhere_is_refused() {
    let link = vectors("findings")[0].0.to_fragment();
    for at in 1..link.len() {
        assert!(refusal(&format!("#{}", &link[..at])).contains("cut short"), "{at}");
        let other = if &link[at..=at] == "A" { "B" } else { "A" };
        assert!(
            refusal(&format!("#{}{other}{}", &link[..at], &link[at + 1..])).contains("copy the whole link")
        );
    }
}

#[test]
fn a_newer_link_or_one_that_unpacks_too_far_is_refused() {
    assert!(refusal("#v2.AAAA.00000000").contains("newer version"));
    assert!(refusal(&seal(&[&SYSTEM[..], &[99, 0]].concat())).contains("newer version"));
    assert!(
        refusal(&seal(&[&SYSTEM[..], &[2, 6, 0xff, 0xff, 0xff, 0xff, 0x0f, 0]].concat()))
            .contains("1,000,000")
    );
    assert!(
        refusal(&seal(&[&SYSTEM[..], &[2, 5, 3, 0xfe, 0xff, 0xff, 0x0f]].concat())).contains("malformed")
    );
    assert!(refusal(&seal(&[&SYSTEM[..], &vec![8; 9 << 20]].concat())).contains("8 MiB"));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn links_and_files_round_trip(mut scenario in scenarios(16, 64, 400), title: String, caption: String, at: [prop::sample::Index; 3]) {
        let steps = scenario.schedule.len();
        scenario.cycle = scenario.schedule.split_off(at[0].index(steps + 1));
        scenario.cursor = Some(at[1].index(steps + 1));
        scenario.view = Id::new(at[2].index(scenario.config.n() + 1));
        scenario.captions = vec![Caption::new(steps, caption)];
        scenario.title = title;
        prop_assert_eq!(&parse(&scenario.to_fragment()), &scenario);
        prop_assert_eq!(&parse(&scenario.to_json()), &scenario);
    }

    #[test]
    fn any_payload_is_read_or_refused(tag in 0..11_u8, body in prop::collection::vec(0..20_u8, 0..8)) {
        match Scenario::parse(&seal(&[&SYSTEM[..], &[tag, body.len() as u8], &body].concat())) {
            Ok(scenario) => prop_assert_eq!(parse(&scenario.to_fragment()), scenario),
            Err(error) => prop_assert!(error.to_string().contains(": ")),
        }
    }
}
