//! Everything that reaches outside the page: the address, the keys, the host of an embed, and workers.

pub mod address;
pub mod files;
pub mod host;
pub mod js;
pub mod keys;
pub mod location;
pub mod race;
pub mod worker;
