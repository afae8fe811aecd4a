//! What there is to say of `elected` as a whole.

use desanon_core::{Algorithm, Config, sizes};

use super::announcement::Announcement;
use super::games::Games;
use crate::algorithms::basic::agreed_with_one_bit;
use crate::algorithms::built_in::{BuiltIn, Sizes};
use crate::algorithms::part::Entry;
use crate::engine::Property;

const CREDIT: &str = "Our election, not the paper's";

pub(in crate::algorithms) const ELECTED: BuiltIn = BuiltIn {
    algorithm: Algorithm::Elected,
    name: "elected",
    title: "Elected (ours)",
    credit: |_| CREDIT,
    our_part: Some("election"),
    source: Entry::Heading { text: CREDIT, is_ours: true },
    listing_note: "Our election is argued and checked, not proved. That n and m must be coprime is a result of \
                   Godard, Imbs, Raynal and Taubenfeld (PODC 2020), which we know at second hand.",
    question: "Can musical chairs find them a leader?",
    opening: "every register is an empty chair, and every process is a player",
    has_bits: true,
    has_mutex: false,
    parts: &[&Games, &Announcement],
    sizes: Sizes {
        name: |n| format!("{{m > {n}, coprime to {n}}}"),
        meaning: |n| format!("the sizes above {n} that share no factor with {n}"),
        fault: |n, m| match sizes::common_factor(n, m) {
            _ if m <= n => Some("it is not above n".to_owned()),
            factor => Some(format!("it shares the factor {} with n", factor?)),
        },
    },
    hang_cause,
    caveat: |_| None,
    reported: &[Property::Election, Property::Agreement, Property::Handover, Property::Application],
    success: agreed_with_one_bit,
};

fn hang_cause(config: Config) -> Option<String> {
    let (n, m) = (config.n(), config.m());
    let factor = sizes::common_factor(n, m)?;
    Some(format!(
        "n = {n} and m = {m} share the factor {factor}, so the last game has {factor} players and {factor} chairs, \
         all sit and are out, and no leader is left"
    ))
}
