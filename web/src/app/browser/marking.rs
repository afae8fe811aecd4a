//! Takes the files of a class, and has a worker mark them. Both outlast the dialog that shows them.

use std::rc::Rc;

use desanon_model::{Class, Dialog, DroppedFile, Same, Screen};
use desanon_sim::Scenario;
use desanon_web::messages::{Reply, Request, decode};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::worker::use_worker;
use super::{address, js};

#[derive(Clone, PartialEq)]
pub struct Marking {
    pub class: Same<Class>,
    /// The lesson that was on show when the files came. It serves unless the class has its own.
    pub lesson_on_show: Option<Same<Scenario>>,
    pub reply: Option<Same<Reply>>,
    pub on_column: Callback<Option<String>>,
}

struct Files {
    class: Same<Class>,
    lesson_on_show: Option<Same<Scenario>>,
}

enum Change {
    Add(Vec<DroppedFile>, Option<Same<Scenario>>),
    Column(Option<String>),
}

impl Reducible for Files {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let (class, lesson_on_show) = match change {
            Change::Add(files, lesson) => {
                (self.class.with(files), lesson.or_else(|| self.lesson_on_show.clone()))
            }
            Change::Column(column) => {
                (Class { column, ..Class::clone(&self.class) }, self.lesson_on_show.clone())
            }
        };
        Rc::new(Self { class: Same::new(class), lesson_on_show })
    }
}

#[hook]
pub fn use_marking(is_embed: bool, lesson: Option<&Same<Scenario>>, on_screen: &Callback<Screen>) -> Marking {
    let files = use_reducer(|| Files { class: Same::new(Class::default()), lesson_on_show: None });
    let latest_lesson = use_mut_ref(|| None);
    latest_lesson.replace(lesson.cloned());
    let (dispatcher, on_screen) = (files.dispatcher(), on_screen.clone());
    use_effect_with((), move |()| {
        let listener = move |dropped: JsValue| match decode(dropped) {
            Ok(dropped) => {
                dispatcher.dispatch(Change::Add(dropped, latest_lesson.borrow().clone()));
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
    let task = use_worker(files.class.clone(), |class| request(class, files.lesson_on_show.as_deref()));
    let dispatcher = files.dispatcher();
    let on_column = use_callback((), move |column, ()| dispatcher.dispatch(Change::Column(column)));
    let lesson_on_show =
        if files.class.answers.is_empty() { lesson.cloned() } else { files.lesson_on_show.clone() };
    Marking { class: files.class.clone(), lesson_on_show, reply: task.reply, on_column }
}

fn request(class: &Class, lesson_on_show: Option<&Scenario>) -> Option<Request> {
    class.answers.first()?;
    let as_file = |lesson: &Scenario| DroppedFile {
        path: "The lesson".to_owned(),
        bytes: lesson.to_json().into_bytes(),
    };
    let lesson = class.lesson.clone().or_else(|| lesson_on_show.map(as_file))?;
    Some(Request::Mark { class: Class { lesson: Some(lesson), ..class.clone() }, site: address::site() })
}
