//! Choosing the permutations and the seed.

use desanon_model::{Screen, Setup};
use desanon_sim::Permutations;
use desanon_sim::lesson::Setting;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::random::fresh_seed;
use crate::components::widgets::{Button, NumberField, TextField, click, use_timeline};

/// What was typed is kept for as long as the wiring that it set out to replace.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct TypedWiring {
    replaces: String,
    text: String,
}

#[autoprops]
#[component]
pub fn Wiring(
    typed: &TypedWiring,
    on_change: &Callback<TypedWiring>,
    on_setup: &Callback<Setup>,
    on_screen: &Callback<Screen>,
) -> Html {
    let timeline = use_timeline();
    let (n, m) = (timeline.n(), timeline.m());
    let present = timeline.setup.permutations.to_string().replace("; ", "\n");
    let text = if typed.replaces == present { typed.text.clone() } else { present.clone() };
    let on_wiring = on_setup.reform(|wiring| Setup::Change(Setting::Permutations, wiring));
    let (on_setup, on_screen) = (on_setup.clone(), on_screen.clone());
    let on_seed = move |seed| match seed {
        Some(seed) => on_setup.emit(Setup::Seed(seed)),
        None => on_screen.emit(Screen::Refuse("The seed is a whole number, 0 or more.".to_owned())),
    };
    html! {
        <div class="stack">
            <p class="note">
                { "The adversary decides which register each name reaches. A new wiring starts a new run; Undo brings \
                   back the old." }
            </p>
            <div class="row">
                <Button label="Identity" onclick={click(&on_wiring, "identity".to_owned())} />
                <Button label="Rotation" onclick={click(&on_wiring, "rotation".to_owned())} />
                <Button label="Random" onclick={on_wiring.reform(move |_| Permutations::random(n, m, fresh_seed()).to_string())} />
            </div>
            <TextField label="Permutations: a line for each process, with the registers that its names 1, 2, … reach"
                value={text.clone()} rows={n + 1} is_code=true
                on_change={on_change.reform(move |text| TypedWiring { replaces: present.clone(), text })} />
            <div class="row"><Button class="primary" label="Use this wiring" onclick={click(&on_wiring, text)} /></div>
            <NumberField label="Seed for the schedulers" value={timeline.setup.seed} max={u64::MAX} on_change={on_seed} />
        </div>
    }
}
