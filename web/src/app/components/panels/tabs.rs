//! The tabs, and a panel for each.

use desanon_model::Screen;
use desanon_sim::Spelled;
use desanon_sim::lesson::Panel;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::js;
use crate::components::widgets::click;

/// A hidden `check` or `threads` stays mounted, so that its search or its threads go on. So does an editor, which
/// has an Undo of its own.
#[autoprops]
#[component]
pub fn Panels(
    tabs: &Vec<Panel>,
    in_front: &Option<Panel>,
    code: &Html,
    has_editor: bool,
    check: &Html,
    threads: &Html,
    on_screen: &Callback<Screen>,
) -> Html {
    let Some(position) = tabs.iter().position(|panel| Some(*panel) == *in_front) else {
        return Html::default();
    };
    let current = tabs[position];
    let (left, right) = (tabs[(position + tabs.len() - 1) % tabs.len()], tabs[(position + 1) % tabs.len()]);
    let on_panel = on_screen.reform(Screen::Panel);
    let onkeydown = move |event: KeyboardEvent| {
        let panel = match event.key().as_str() {
            "ArrowLeft" => left,
            "ArrowRight" => right,
            _ => return,
        };
        on_panel.emit(panel);
        js::focus(&tab_id(panel));
    };
    let content = |panel| match panel {
        Panel::Check => check.clone(),
        Panel::Threads => threads.clone(),
        _ if panel == current || has_editor => code.clone(),
        _ => Html::default(),
    };
    html! {
        <div class="aside">
            <div class="tabs" role="tablist" aria-label="Panels" {onkeydown}>
                for panel in tabs.iter().copied() {
                    <button type="button" role="tab" id={tab_id(panel)} aria-controls={panel_id(panel)}
                        aria-selected={(panel == current).to_string()} tabindex={if panel == current { "0" } else { "-1" }}
                        onclick={click(on_screen, Screen::Panel(panel))}>{ label(panel) }</button>
                }
            </div>
            <div class="panels">
                for panel in tabs.iter().copied() {
                    <div key={panel.name()} class="panel" role="tabpanel" id={panel_id(panel)}
                        aria-labelledby={tab_id(panel)} tabindex="0" hidden={panel != current}>{ content(panel) }</div>
                }
            </div>
        </div>
    }
}

fn tab_id(panel: Panel) -> String {
    format!("tab-{}", panel.name())
}

fn panel_id(panel: Panel) -> String {
    format!("panel-{}", panel.name())
}

fn label(panel: Panel) -> &'static str {
    match panel {
        Panel::Check => "Check",
        Panel::Threads => "Threads",
        _ => "Code",
    }
}
