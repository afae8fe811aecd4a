//! How to read the page, its keys, and the glossary.

use desanon_sim::{Property, Spelled};
use yew::prelude::*;

use crate::browser::js;
use crate::browser::keys::KEYS;
use crate::content::GLOSSARY;
use crate::model::{Action, Page};
use crate::widgets::{checkbox, el, link, prose, words};

const ABOUT: &str = "Each process has a row of its own names, wired to the registers above. It cannot see the wires. \
    The processes take turns through a mutex; the last one writes a label into every register, and the others read \
    the labels. As each learns its map, its row re-sorts, until all rows line up.\n\n\
    Algorithms 1 to 3 are from Godard, Imbs, Raynal and Taubenfeld, “Mutex-based Desanonymization of an Anonymous \
    Read/Write Memory” (the preprint), and run here as printed. The mutexes are from Aghazadeh, Imbs, Raynal, \
    Taubenfeld and Woelfel (PODC 2019). The findings and the repair are ours.\n\n\
    Among the settings, Application runs Peterson's lock on the named memory; repeat takes a lock again for ever; \
    and unlabelled lets the application drop the labels, a mistake that the paper warns of.";

fn definitions(class: &str, pairs: impl Iterator<Item = (&'static str, &'static str)>) -> Html {
    el("dl", class, pairs.flat_map(|(term, meaning)| [words("dt", "", term), words("dd", "", meaning)]))
}

pub fn view(page: &Page) -> Html {
    let keys = page.clone();
    let switch = Callback::from(move |value: String| {
        js::remember("letter-keys", &value);
        keys.dispatch(Action::LetterKeys(value == "true"));
    });
    el(
        "div",
        "stack",
        [
            prose(ABOUT),
            words("h3", "", "Glossary"),
            definitions("", GLOSSARY.iter().copied()),
            words("h3", "", "Properties"),
            definitions("", Property::ALL.iter().map(|(property, name)| (*name, property.meaning()))),
            words("h3", "", "Keys"),
            definitions("", KEYS.iter().copied()),
            checkbox("Use letters, digits and signs as keys", page.preferences.letter_keys, false, switch),
            el("p", "", [link("An example course page, with embeds", "course.html".to_owned())]),
        ],
    )
}
