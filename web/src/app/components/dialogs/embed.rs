//! Code for a course page, with a live preview.

use desanon_model::{EmbedForm, Part, Theme};
use desanon_sim::Spelled;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::{address, js};
use crate::components::widgets::{
    Checkbox, Choice, Copyable, NumberField, Select, field, tick, use_timeline,
};

#[autoprops]
#[component]
pub fn Embed(form: &EmbedForm, on_change: &Callback<EmbedForm>) -> Html {
    let timeline = use_timeline();
    let (scenario, steps, site) = (timeline.to_saved(), timeline.execution.len(), address::site());
    let code = form.code(&scenario);
    let preview = code.address(&site).replacen("?embed", "?embed&keep=false", 1);
    let on_theme = field(form, on_change, |form, name: String| {
        form.theme = Theme::from_name(&name).unwrap_or(form.theme)
    });
    let on_step =
        field(form, on_change, |form, step: Option<u64>| form.step = step.and_then(|it| it.try_into().ok()));
    html! {
        <div class="stack embedding">
            if scenario.lesson.is_some() {
                <p class="callout">
                    { "Students get the lesson as it is now, with your steps and your program. If you have solved it, open its \
                       link again first." }
                </p>
            }
            <div class="row" role="group" aria-label="Panels">
                <span class="label">{ "Show" }</span>
                for &(part, name) in Part::ALL {
                    <Checkbox label={name} checked={form.parts.contains(&part)}
                        on_change={field(form, on_change, move |form, is_on| tick(&mut form.parts, part, is_on))} />
                }
            </div>
            <div class="row">
                <Checkbox label="Lock all settings but the wiring" checked={form.locks_settings}
                    on_change={field(form, on_change, |form, is_on| form.locks_settings = is_on)} />
                if scenario.program.is_some() {
                    <Checkbox label="Lock the program's text" checked={form.locks_program}
                        on_change={field(form, on_change, |form, is_on| form.locks_program = is_on)} />
                }
                <Checkbox label="Autoplay" checked={form.autoplays}
                    on_change={field(form, on_change, |form, is_on| form.autoplays = is_on)} />
                <Select label="Theme" choices={Choice::all::<Theme>()} chosen={form.theme.name()} on_change={on_theme} />
                <NumberField label="Starting step" value={form.step.unwrap_or(timeline.cursor()).min(steps) as u64}
                    max={steps as u64} on_change={on_step} />
            </div>
            <div class="columns">
                <div class="stack">
                    <h3>{ "A plain iframe" }</h3>
                    <p class="note">{ "It works in course systems, which strip scripts." }</p>
                    <Copyable id="iframe-code" label="Iframe code" text={code.iframe(&site)} />
                </div>
                <div class="stack">
                    <h3>{ "An element that fits its height" }</h3>
                    <p class="note">{ "For pages of your own." }</p>
                    <Copyable id="element-code" label="Element code" text={code.element(&js::site_file("embed.js"))} />
                </div>
            </div>
            <h3>{ "Preview" }</h3>
            // Keyed by its address: a frame that is sent elsewhere would add to the history.
            <div><iframe key={preview.clone()} class="preview" title="Preview of the embed" src={preview} /></div>
        </div>
    }
}
