//! Users' programs in every tool. The language alone is tested in its own crate.

mod checking;
mod formats;
mod layers;
mod narration;
mod races;
mod vectors;
