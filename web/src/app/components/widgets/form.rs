//! Callbacks for the fields of a form.

use yew::Callback;

/// A callback for one field: it passes on `form` as `change` leaves it.
pub fn field<F: Clone + 'static, T>(
    form: &F,
    on_change: &Callback<F>,
    change: impl Fn(&mut F, T) + 'static,
) -> Callback<T> {
    let form = form.clone();
    on_change.reform(move |value| {
        let mut form = form.clone();
        change(&mut form, value);
        form
    })
}

/// Ticks or unticks `item`.
pub fn tick<T: PartialEq>(ticked: &mut Vec<T>, item: T, is_on: bool) {
    ticked.retain(|other| *other != item);
    ticked.extend(is_on.then_some(item));
}
