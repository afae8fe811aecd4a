//! Holds the model for Yew. It starts from the address and from storage, and keeps the preferences there.

use std::rc::Rc;

use desanon_model::address::Address;
use desanon_model::{
    Action, Edit, Live, Model, Open, Options, Preferences, Program, Scope, Screen, Setup, Time,
};
use yew::prelude::*;

use super::kept::kept_fragment;
use super::{js, on_demand};

pub struct Store(pub Model);

impl Reducible for Store {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(Self(self.0.apply(action)))
    }
}

/// A callback for each kind of action. They never change, so they cause no component to render.
#[derive(Clone, PartialEq)]
pub struct Actions {
    pub any: Callback<Action>,
    pub time: Callback<Time>,
    pub edit: Callback<Edit>,
    pub setup: Callback<Setup>,
    pub open: Callback<Open>,
    pub program: Callback<Program>,
    pub live: Callback<Live>,
    pub screen: Callback<Screen>,
    pub ask: Callback<Scope>,
}

#[hook]
pub fn use_store() -> (UseReducerHandle<Store>, Rc<Actions>) {
    let store = use_reducer(|| Store(first_model()));
    let actions = use_memo((), |()| Actions::of(store.dispatcher()));
    (store, actions)
}

fn first_model() -> Model {
    let address = js::address();
    let address = Address::of(&address);
    let options = Options::parse(address.query);
    let preferences = Preferences::recall(&options, &js::recall);
    let model = Model::new(options, preferences, address.fragment);
    if let Some(fragment) = kept_fragment() {
        return model.resumed(&fragment);
    }
    match js::take_last_keys(true).filter(|_| !model.options.is_embed && model.timeline().text().is_some()) {
        Some(text) => {
            model.apply(Action::Program(Program::Write(text))).apply(Action::Screen(Screen::Editor(true)))
        }
        None => model,
    }
}

impl Actions {
    fn of(store: UseReducerDispatcher<Store>) -> Self {
        let dispatch = Callback::from(move |action: Action| {
            if let Action::Screen(action) = &action
                && let Some((key, value)) = Preferences::to_store(action, &js::recall)
            {
                js::remember(key, &value);
            }
            store.dispatch(action);
        });
        let any = Callback::from(move |action| on_demand::dispatch_when_ready(action, &dispatch));
        Self {
            time: any.reform(Action::Time),
            edit: any.reform(Action::Edit),
            setup: any.reform(Action::Setup),
            open: any.reform(Action::Open),
            program: any.reform(Action::Program),
            live: any.reform(Action::Live),
            screen: any.reform(Action::Screen),
            ask: any.reform(Action::Ask),
            any,
        }
    }
}
