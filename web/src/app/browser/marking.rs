//! Takes the files of a class, and has a worker mark them. Both outlast the dialog that shows them.

use std::rc::Rc;

use desanon_model::{Class, Dialog, DroppedFile, Model, Same, Screen};
use desanon_sim::Scenario;
use desanon_web::messages::{Reply, Request, decode};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::worker::use_worker;
use super::{address, js};

#[derive(Clone, PartialEq)]
pub struct Marking {
    pub class: Same<Class>,
    pub lesson_on_show: Option<Same<Scenario>>,
    pub reply: Option<Same<Reply>>,
    pub on_change: Callback<Change>,
}

#[derive(Clone)]
pub enum Change {
    /// With the lesson to use, if the class has none.
    Add(Vec<DroppedFile>, Option<Same<Scenario>>),
    Lesson(Same<Scenario>),
    Column(Option<String>),
}

struct Files(Same<Class>);

impl Reducible for Files {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let as_file = |lesson: Same<Scenario>| DroppedFile {
            path: "the one on show".to_owned(),
            bytes: lesson.to_fragment().into_bytes(),
        };
        let mut class = Class::clone(&self.0);
        match change {
            Change::Add(files, by_default) => {
                class.add(files);
                class.lesson = class.lesson.or_else(|| by_default.map(as_file));
            }
            Change::Lesson(lesson) => class.set_lesson(as_file(lesson)),
            Change::Column(column) => class.column = column,
        }
        Rc::new(Self(Same::new(class)))
    }
}

/// The lesson on show serves unasked only if it has come from a file. A link may be a student's.
#[hook]
pub fn use_marking(model: &Model, on_screen: &Callback<Screen>) -> Marking {
    let files = use_reducer(|| Files(Same::new(Class::default())));
    let dispatcher = files.dispatcher();
    let on_change = use_callback((), move |change, ()| dispatcher.dispatch(change));
    let trusted_lesson = use_mut_ref(|| None);
    trusted_lesson.replace(model.lesson().filter(|_| model.is_from_a_file()).cloned());
    let (is_embed, on_files, on_screen) = (model.options.is_embed, on_change.clone(), on_screen.clone());
    use_effect_with((), move |()| {
        let listener = move |dropped: JsValue| match decode(dropped) {
            Ok(dropped) => {
                let lesson = trusted_lesson.borrow().clone();
                on_files.emit(Change::Add(dropped, lesson));
                on_screen.emit(Screen::Dialog(Some(Dialog::Marking)));
            }
            Err(_) => {
                on_screen.emit(Screen::Refuse("Those files could not be read. Try them again.".to_owned()))
            }
        };
        if !is_embed {
            js::on_class(Closure::<dyn Fn(JsValue)>::new(listener).into_js_value());
        }
    });
    let task = use_worker(files.0.clone(), |class| {
        class.is_whole().then(|| Request::Mark { class: Class::clone(class), site: address::site() })
    });
    Marking { class: files.0.clone(), lesson_on_show: model.lesson().cloned(), reply: task.reply, on_change }
}
