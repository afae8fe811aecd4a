//! Finds the links in a text, and unwraps them.

use hashbrown::HashSet;

use super::escapes::{hashes, unescape};
use super::form::Form;
use super::syntax::{leading_key, without_opening};
use super::{packed, typed};
use crate::error::{InputError, quoted};
use crate::formats::fields::is_scenario_field;
use crate::formats::node::Node;
use crate::formats::packed::{Unpacked, decode};
use crate::formats::refusals::no_scenario;

/// Each mail filter that wraps a link in its own escapes it once more.
const MOST_WRAPPERS: usize = 4;
/// A link that was found in a text. It may be damaged: [`Draft::from_link`](crate::Draft::from_link) tells.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Link(Form);

/// What a link says, before anything is checked.
pub(in crate::formats) enum Content {
    Scenario(Box<Unpacked>),
    Fields(Node<'static>),
}

impl Link {
    /// The links in `text`, in their order. One that is repeated letter for letter is listed once.
    pub fn find_all(text: &str) -> Vec<Self> {
        let mut links = Vec::new();
        // By itself, `n=2` may be the start of a remark.
        if starts_with_field(text) && text.contains('&') {
            collect(&format!("#{}", text.trim_start()), 0, &mut links);
        } else {
            collect(text, 0, &mut links);
        }
        without_repeats(links)
    }

    /// Splits an address where its link starts: at the `#`, or at the `%23` that some program has made of it.
    /// The second part is empty if there is neither.
    pub fn split_address(address: &str) -> (&str, &str) {
        let hash = address.find('#').unwrap_or(address.len());
        let query = &address[..hash];
        let escaped = hashes(query).next().filter(|first| !Self::find_all(&query[first.start..]).is_empty());
        let Some(escaped) = escaped else { return address.split_at(hash) };
        // The page writes to the fragment, so a fragment is the newer of the two.
        let link = if hash + 1 < address.len() { &address[hash..] } else { &query[escaped.start..] };
        (&address[..escaped.start], link)
    }

    /// The same as [`Link::find_all`], for a text that is meant to be a link, and so may lack the `#`.
    pub(in crate::formats) fn expect_in(text: &str) -> Result<Vec<Self>, InputError> {
        let start = without_opening(text);
        let mut links = Vec::new();
        if starts_with_field(start) || packed::is_start(start) {
            collect(&format!("#{start}"), 0, &mut links);
        } else {
            collect(text, 0, &mut links);
        }
        if !links.is_empty() {
            return Ok(without_repeats(links));
        }
        let rest = match text.split_once('#') {
            Some((_, fragment)) => without_opening(fragment.trim_start_matches('#')),
            None if text.contains("://") => "",
            None => start,
        };
        if rest.contains('=') {
            // Reading it names the field that is at fault.
            Ok(vec![Self(Form::Typed(rest.to_owned()))])
        } else if rest.trim().is_empty() {
            Err(no_scenario())
        } else {
            Err(InputError(format!(
                "{} is neither a link nor a scenario: copy the whole link again, or give a JSON object in {{ }}",
                quoted(rest.trim())
            )))
        }
    }

    /// Another site's address may also end in `#v2` or `#page=3`.
    pub(in crate::formats) fn is_surely_ours(&self) -> bool {
        match &self.0 {
            Form::Packed(packed) => packed.contains('.'),
            Form::Typed(text) => starts_with_field(text),
            Form::UnknownSuffix(_) => true,
        }
    }

    /// HTML often shows only the start of a link as its text, with an ellipsis.
    pub(in crate::formats) fn is_start_of(&self, whole: &Self) -> bool {
        match (&self.0, &whole.0) {
            (Form::Packed(start), Form::Packed(whole)) | (Form::Typed(start), Form::Typed(whole)) => {
                whole.starts_with(start.trim_end_matches(['.', '…']))
            }
            _ => false,
        }
    }

    /// `accepts` tells whether a field can have a value. That is how a typed link is told from words after it.
    pub(in crate::formats) fn content(
        &self,
        accepts: &dyn Fn(&str, &str) -> bool,
    ) -> Result<Content, InputError> {
        match &self.0 {
            Form::Packed(packed) => decode(packed).map(|scenario| Content::Scenario(Box::new(scenario))),
            Form::Typed(text) => typed::fields(text, accepts).map(Content::Fields),
            Form::UnknownSuffix(key) => Err(InputError(format!(
                "this link has the unknown key {} after its checksum: remove it, or put it before the # if it is \
                 an option of the page",
                quoted(key)
            ))),
        }
    }
}

/// Typed links are taken first, because the escapes in their values must be undone once only.
fn collect(text: &str, wrappers: usize, links: &mut Vec<Link>) {
    let mut rest = text;
    while let Some(hash) = hashes(rest).find(|hash| typed::is_start(&rest[hash.end..])) {
        let (before, after) = (&rest[..hash.start], &rest[hash.end..]);
        collect_packed_and_wrapped(before, wrappers, links);
        let length = typed::length(before, after, &|word| holds_link(word, wrappers));
        links.push(Link(Form::Typed(without_opening(&after[..length]).to_owned())));
        rest = &after[length..];
    }
    collect_packed_and_wrapped(rest, wrappers, links);
}

fn collect_packed_and_wrapped(text: &str, wrappers: usize, links: &mut Vec<Link>) {
    for parameter in wrapper_parameters(text) {
        let unwrapped = unescape(parameter);
        if unwrapped != parameter && wrappers < MOST_WRAPPERS {
            collect(&unwrapped, wrappers + 1, links);
        } else {
            links.extend(packed::find_all(parameter).into_iter().map(Link));
        }
    }
}

fn holds_link(word: &str, wrappers: usize) -> bool {
    let mut links = Vec::new();
    collect(word, wrappers, &mut links);
    !links.is_empty()
}

/// Cuts `text` before each `&key=` that is a wrapper's own. Once the escapes are undone, such a key would look
/// like a field of the link inside.
fn wrapper_parameters(text: &str) -> Vec<&str> {
    let is_foreign = |after: &str| {
        let after = after.strip_prefix("amp;").unwrap_or(after);
        leading_key(after).is_some_and(|key| !is_scenario_field(key))
    };
    let (mut parameters, mut start) = (Vec::new(), 0);
    for (at, _) in text.match_indices('&').filter(|(at, _)| is_foreign(&text[at + 1..])) {
        parameters.push(&text[start..at]);
        start = at;
    }
    parameters.push(&text[start..]);
    parameters
}

fn starts_with_field(text: &str) -> bool {
    leading_key(text.trim_start()).is_some_and(is_scenario_field)
}

fn without_repeats(mut links: Vec<Link>) -> Vec<Link> {
    let mut seen = HashSet::new();
    links.retain(|link| seen.insert(link.clone()));
    links
}
