//! The lines, values and sentences of the games.

use desanon_core::Place::{CheckSeat, CountOut, Label, Leave, Look, Report, RollCall, Sit};
use desanon_core::{Id, Local, Machine, Place, Player, Process, Settings, Value};

use super::overview::overview;
use super::words::counted;
use crate::algorithms::part::{Entry, Part, code, next_name, ranks_so_far};
use crate::engine::description::{self, Face, Move, Overview, Viewpoint};
use crate::engine::{Activity, Property, System};

const GAMES: &[Entry] = code! {
    "E1" 0 "game 0: sit; the seats are homes" => Look(0) | Sit(0),
    "E2" 0 "while players > 1",
    "E3" 1 "next game: sit" => Look(1..) | Sit(1..),
    "E4" 1 "if players < chairs:",
    "" 2 "take the seats away; go to E2",
    "E5" 1 "report: home ← HOME(game, me)" => Report,
    "E6" 1 "roll call: await each home's report" => RollCall,
    "E7" 1 "read my seat; if it is mine," => CheckSeat,
    "" 2 "write OUT to home, and follow" => Leave,
    "E8" 1 "players ← players − chairs",
    "" 1 "read homes until the rest are OUT" => CountOut,
    "" 0 "lead",
    "S1" 0 "sit: each chair: read it" => Look(_),
    "S2" 1 "return if all sit, or none is free",
    "S3" 1 "no seat? take the first free" => Sit(_),
    "" 1 "go to S1",
};

/// Lines E1 to E8, and S1 to S3.
pub(super) struct Games;

impl Part for Games {
    fn listing(&self, _: Settings) -> Vec<&'static [Entry]> {
        vec![GAMES]
    }

    fn safety(&self, _: Settings) -> &'static [Property] {
        &[Property::Election]
    }

    fn activity(&self, place: Place) -> Option<Activity> {
        matches!(place, Look(_) | Sit(_) | Report | RollCall | CheckSeat | Leave | CountOut)
            .then_some(Activity::Election)
    }

    fn face(&self, value: Value) -> Option<Face> {
        let mark = |tag, noun, game, owner: Id| Face {
            tag,
            detail: format!("game {game}"),
            words: format!("{owner}'s {noun}"),
            ..Face::new(description::Look::Claimed(owner), owner.to_string())
        };
        match value {
            Value::Home { game, owner } => Some(mark("HOME", "home", game, owner)),
            Value::Seat { game, owner } => Some(mark("SEAT", "seat", game, owner)),
            Value::Out => Some(Face::new(description::Look::Empty, "OUT")),
            // With no mutex, this is only the initial value.
            Value::Mutex { .. } => Some(Face::new(description::Look::Empty, "⊥")),
            _ => None,
        }
    }

    fn variables(&self, process: &Process) -> Vec<(String, String)> {
        Vec::from_iter(process.player().map(|player| ("game".to_owned(), player.game().to_string())))
    }

    fn overview(&self, viewpoint: &Viewpoint<'_, Process>) -> Option<Overview> {
        Some(overview(viewpoint))
    }

    /// Only a player that sits down relies on what it saw.
    fn writes_blindly(&self, place: Place) -> bool {
        !matches!(place, Sit(_))
    }

    fn is_event(&self, before: &Process, after: &Process) -> bool {
        matches!(before.place(), Sit(_))
            || before.player().map(Player::game) != after.player().map(Player::game)
    }

    fn next_action(&self, process: &Process) -> Option<String> {
        let x = process.access()?.target()?;
        Some(match process.place() {
            Look(_) => format!("look at its name {x}"),
            Sit(_) => format!("sit down on its name {x}"),
            Report => format!("report at its home, {x}"),
            RollCall => format!("call the roll at its name {x}"),
            CheckSeat => format!("check its seat, {x}"),
            Leave => format!("write OUT to its home, {x}"),
            CountOut => format!("look for OUT at its name {x}"),
            _ => return None,
        })
    }

    fn action(&self, taken: &Move<'_, Process>) -> Option<String> {
        let (player, register, (_, found)) = (taken.before.player()?, taken.register()?, taken.step.found?);
        let name = |id: Id| if id == taken.step.process { "itself".to_owned() } else { id.to_string() };
        let sitter = player.sitter(found.value).map(name);
        Some(match (taken.before.place(), found.value) {
            (Look(own_game), value) => match (sitter, value) {
                (Some(sitter), _) => format!("looks at {register}, and finds {sitter} on that chair"),
                (None, Value::Seat { game, .. }) => {
                    format!(
                        "looks at {register}, and finds it free, since that seat is of game {game}, not {own_game}"
                    )
                }
                (None, _) => format!("looks at {register}, and finds that chair free"),
            },
            (Sit(0), _) => format!("sits down on {register}, to make it its home"),
            (Sit(game), _) => format!("sits down on {register} in game {game}"),
            (Report, _) => format!("reports at its home, {register}, that it will sit no more in this game"),
            (RollCall, Value::Home { game, owner }) => {
                let state = if usize::from(game) < player.game() { "not yet reported" } else { "reported" };
                format!("calls the roll at {register}, and finds {} {state}", name(owner))
            }
            (RollCall, Value::Out) => format!("calls the roll at {register}, and finds its owner out"),
            (CheckSeat, _) if taken.after.place() == Leave => {
                format!("finds itself still seated on {register}")
            }
            (CheckSeat, _) => format!("finds that {register} is no longer its seat"),
            (Leave, _) => format!("writes OUT to its home, {register}"),
            (CountOut, Value::Home { owner, .. }) => {
                format!("counts who is out at {register}, and finds {} still in", name(owner))
            }
            (CountOut, Value::Out) => format!("counts who is out at {register}, and finds its owner out"),
            _ => return None,
        })
    }

    fn consequence(&self, taken: &Move<'_, Process>) -> Option<String> {
        let (before, after) = (taken.before.player()?, taken.after.player());
        if let Some(after) = after.filter(|after| after.game() > before.game()) {
            return Some(new_game(taken.before.place(), after));
        }
        let starts_over =
            next_name(taken).map(Local::number) <= taken.step.access.target().map(Local::number);
        let has_lost_seat = before.seat().is_some() && after.is_some_and(|after| after.seat().is_none());
        let text = match (taken.before.place(), taken.after.place()) {
            (Look(_), Sit(_)) => {
                let cause = if has_lost_seat { "has lost its seat" } else { "has no seat" };
                return Some(format!("it {cause}, and decides on its name {}", next_name(taken)?));
            }
            (Look(_), Report) => "no chair is free, so it will report",
            (Look(_), _) if has_lost_seat => "it has lost its seat",
            (Look(_), _) if starts_over => "some players have yet to sit, so it looks again",
            (RollCall, RollCall) | (CountOut, CountOut) if starts_over => "it waits",
            (RollCall, CheckSeat) => "all have reported, so the seats are final",
            (RollCall, CountOut) => "all have reported, and it has no seat, so it stays in",
            (CheckSeat, Leave) => "whoever sits in this game is out",
            (CheckSeat, CountOut) => "so it stays in",
            (Leave, _) => "it has left the games, and waits for the labels",
            (CountOut, Label) => "all the others are out, so it leads",
            _ => return None,
        };
        Some(text.to_owned())
    }

    fn wait(&self, process: &Process, system: &System, id: Id) -> Option<String> {
        let player = process.player()?;
        let value = |x: Local| system.memory()[system.permutations().physical(id, x).index()].value;
        match process.place() {
            Look(_) => {
                let sitting = player.chairs().filter(|x| player.sitter(value(*x)).is_some()).count();
                let missing = player.players().min(player.chairs().count()).saturating_sub(sitting);
                Some(format!("{} to sit", counted(missing, "more player")))
            }
            RollCall => match value(process.access()?.target()?) {
                Value::Home { owner, .. } => Some(format!("{owner} to report")),
                _ => None,
            },
            CountOut => {
                let still_in = player.homes().filter(|x| value(*x) != Value::Out).count();
                Some(format!("{} to go out", counted(still_in.saturating_sub(player.players()), "player")))
            }
            _ => None,
        }
    }

    fn failure(&self, system: &System, property: Property) -> Option<String> {
        (property == Property::Election).then(|| ranks_so_far(system))
    }
}

/// How the step from `place` has brought `player` into its game.
fn new_game(place: Place, player: &Player) -> String {
    let cause = match place {
        Look(0) => "everybody has a home",
        Look(_) => "everybody sits, so those chairs go",
        _ => "all who sat are out",
    };
    let (players, chairs) = (counted(player.players(), "player"), counted(player.chairs().count(), "chair"));
    format!("{cause}, and game {} has {players} and {chairs}", player.game())
}
