use desanon_model::{Action, Dialog, Edit, Focus, KeyPress, Screen, Time};

use crate::support::{SMALL, Tab, p};

fn key(key: &str) -> KeyPress<'_> {
    KeyPress { key, code: "", has_shift: false, has_control: false, has_alt: false, focus: Focus::default() }
}

#[test]
fn keys_step_undo_and_redo() {
    let model = Tab::at(SMALL).model;
    let control = |name| KeyPress { has_control: true, ..key(name) };
    assert_eq!(model.action_for(key("2")), Some(Action::Edit(Edit::Step(p(2)))));
    assert_eq!(model.action_for(key("3")), None);
    assert_eq!(model.action_for(control("z")), Some(Action::Edit(Edit::Undo)));
    assert_eq!(
        model.action_for(KeyPress { has_shift: true, ..control("Z") }),
        Some(Action::Edit(Edit::Redo))
    );
    assert_eq!(model.action_for(control("y")), Some(Action::Edit(Edit::Redo)));
    assert_eq!(model.action_for(control("r")), None);
}

#[test]
fn a_control_a_dialog_and_the_preference_each_keep_their_keys() {
    let model = Tab::at(SMALL).model;
    let on_slider = KeyPress { focus: Focus { takes_arrows: true, ..Focus::default() }, ..key("ArrowLeft") };
    assert_eq!(model.action_for(on_slider), None);
    let in_dialog = model.apply(Action::Screen(Screen::Dialog(Some(Dialog::Help))));
    assert_eq!(in_dialog.action_for(key("ArrowLeft")), None);
    let without_letters = model.apply(Action::Screen(Screen::LetterKeys(false)));
    assert_eq!(without_letters.action_for(key("r")), None);
    assert_eq!(without_letters.action_for(key("ArrowLeft")), Some(Action::Time(Time::Back)));
}

#[test]
fn a_letter_of_another_alphabet_goes_by_its_place_and_a_latin_one_by_itself() {
    let model = Tab::at(SMALL).model;
    let action = |name, code| model.action_for(KeyPress { code, ..key(name) });
    for (name, code) in [("R", "KeyR"), ("к", "KeyR"), ("Ρ", "KeyR"), ("r", "KeyO")] {
        assert_eq!(action(name, code), Some(Action::Edit(Edit::Reset)), "{name}");
    }
    assert_eq!(action("o", "KeyR"), None);
}

#[test]
fn only_an_embed_hands_back_the_keys_that_it_does_not_use() {
    let hands_back = |query: &str, name| Tab::at(&format!("{query}{SMALL}")).model.hands_back(key(name));
    assert!(hands_back("?embed", "PageDown") && hands_back("?embed", "Escape"));
    assert!(
        !hands_back("", "PageDown")
            && !hands_back("?embed", "a")
            && !hands_back("?embed&present", "PageDown")
    );
}

#[test]
fn a_presented_embed_hands_the_clicker_back_at_either_end_of_its_run() {
    let mut tab = Tab::at(&format!("?embed&present{SMALL}&schedule=1&cursor=0&scheduler=by-hand"));
    let handed_back =
        |tab: &Tab| ["PageUp", "PageDown", "Escape"].map(|name| tab.model.hands_back(key(name)));
    assert_eq!(handed_back(&tab), [true, false, true]);
    tab.act(Action::Time(Time::Forward));
    assert_eq!(handed_back(&tab), [false, true, true]);
}
