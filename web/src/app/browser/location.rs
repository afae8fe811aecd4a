//! Reads the page's address, in which some program may have written `%23` for `#`.

use desanon_sim::Link;

use super::js;

/// The link in the address, without a `#` before it.
pub fn fragment() -> String {
    let address = js::address();
    let (_, link) = Link::split_address(&address);
    link.strip_prefix('#').unwrap_or(link).to_owned()
}

/// The value of an option in the query.
pub fn option(name: &str) -> Option<String> {
    js::query_value(Link::split_address(&js::address()).0, name)
}

/// The site's address, without options or scenario.
pub fn site_address() -> String {
    let address = js::address();
    Link::split_address(&address).0.split('?').next().unwrap_or_default().to_owned()
}
