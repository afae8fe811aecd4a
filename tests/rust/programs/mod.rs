//! Users' programs in every tool. The language alone is tested in its own crate.

mod checking;
mod examples;
mod formats;
mod goals;
mod layers;
mod narration;
mod races;
mod vectors;
