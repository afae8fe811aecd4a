//! Bar plots.

use web_sys::Element;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::text::grouped;

/// A click on a drawing that has `columns` of equal width, as the column that was clicked.
pub fn on_position(on_column: &Callback<usize>, columns: usize) -> Callback<MouseEvent> {
    on_column.reform(move |event: MouseEvent| {
        let area = event.target_unchecked_into::<Element>().get_bounding_client_rect();
        let share = (f64::from(event.client_x()) - area.left()) / area.width();
        ((share * columns as f64) as usize).min(columns.saturating_sub(1))
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Bar {
    pub value: u64,
    /// It gets a mark above it, as well as its colour.
    pub is_flagged: bool,
}

/// `first` and `last` say what the bars at the two ends stand for.
#[autoprops]
#[component]
pub fn Bars(
    title: &AttrValue,
    bars: &Vec<Bar>,
    #[prop_or_default] unit: &AttrValue,
    first: &AttrValue,
    last: &AttrValue,
    #[prop_or_default] on_pick: &Option<Callback<usize>>,
) -> Html {
    let most = bars.iter().map(|bar| bar.value).max().unwrap_or(0).max(1);
    let (mut plain, mut flagged) = (String::new(), String::new());
    for (column, bar) in bars.iter().enumerate() {
        let (left, height) = (10 * column, (bar.value * 100).div_ceil(most));
        let path = format!("M{left} 112h9v-{height}h-9z");
        if bar.is_flagged { flagged += &format!("{path}M{left} 0h9v7h-9z") } else { plain += &path }
    }
    let heading = AttrValue::from(format!("{title}, up to {}{unit}", grouped(most)));
    let onclick = on_pick.as_ref().map(|on_pick| on_position(on_pick, bars.len()));
    html! {
        <figure class="plot">
            <figcaption>{ &heading }</figcaption>
            <svg class={classes!("bars", onclick.is_some().then_some("clickable"))} role="img" aria-label={heading}
                viewBox={format!("0 0 {} 112", 10 * bars.len().max(1))} preserveAspectRatio="none" {onclick}>
                <path class="bar" d={plain} />
                <path class="bar flagged" d={flagged} />
            </svg>
            <div class="ends"><span>{ first }</span><span>{ last }</span></div>
        </figure>
    }
}
