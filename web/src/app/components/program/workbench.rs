//! The editor, and below it the mistakes or the verdicts.

use desanon_model::program::Sheet;
use desanon_model::{Open, Program, Same};
use desanon_sim::Scenario;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::editor::{Editor, use_editor};
use super::quick_check::QuickCheck;
use crate::components::widgets::{click, use_timeline, with_code};

/// `scenario` has the latest text that is not wrong.
#[autoprops]
#[component]
pub fn Workbench(
    document: &Same<()>,
    scenario: &Same<Scenario>,
    is_read_only: bool,
    offers_checker: bool,
    on_program: &Callback<Program>,
    on_open: &Callback<Open>,
) -> Html {
    let timeline = use_timeline();
    let sheet = Sheet::of(&timeline);
    let Editor { slot, on_remark } =
        use_editor(document, &timeline, &sheet, is_read_only, on_program.reform(Program::Write));
    let has_fixed_parts = timeline.setup.lesson.as_ref().is_some_and(|lesson| lesson.is_exercise());
    html! {
        <div class="workbench">
            <div class="editor" translate="no" ref={slot} />
            <div class="results stack" role="group" aria-label="Mistakes and verdicts" tabindex="0">
                <div role="status">
                    if !sheet.remarks.is_empty() {
                        <ul class="remarks">
                            for remark in &sheet.remarks {
                                <li class={classes!("callout", if remark.is_error { "bad" } else { "warn" })}>
                                    <button type="button" onclick={click(&on_remark, remark.clone())}>{ with_code(&remark.with_place()) }</button>
                                </li>
                            }
                        </ul>
                    }
                </div>
                if offers_checker {
                    <QuickCheck scenario={scenario.clone()} is_wrong={timeline.wrong_text.is_some()} {on_open} />
                }
                <p class="note" id="editor-keys">
                    if is_read_only {
                        { "This text is locked." }
                    } else {
                        { if has_fixed_parts { "Shaded lines are fixed by the lesson. " } else { "" } }
                        <span class="needs-keyboard">
                            { "As you type, Tab indents at the start of a line. Esc and then Tab always leaves the editor. Ctrl + Space lists the built-ins." }
                        </span>
                    }
                </p>
            </div>
        </div>
    }
}
