//! Everything that reaches outside the page: the address, storage, the keys, the host of an embed, and workers.

pub mod address;
pub mod advice;
pub mod files;
pub mod host;
pub mod isolation;
pub mod js;
pub mod kept;
pub mod keys;
pub mod marking;
pub mod on_demand;
pub mod race;
pub mod random;
pub mod recent;
pub mod store;
pub mod worker;
