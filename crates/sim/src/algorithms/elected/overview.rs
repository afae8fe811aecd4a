//! The games at a glance: Euclid's pairs, the chairs and the homes, and who sits where.

use std::cmp::Ordering;

use desanon_core::{Id, Local, Machine, Place, Player, Process, Value};

use super::words::counted;
use crate::engine::Physical;
use crate::engine::description::{Emblem, Milestone, Overview, Role, Viewpoint};

type View<'a> = Viewpoint<'a, Process>;

#[derive(Clone, Copy)]
struct Game {
    players: usize,
    chairs: usize,
}

pub(super) fn overview(view: &View<'_>) -> Overview {
    let (n, m) = (view.permutations.n(), view.permutations.m());
    let games = games(n, m);
    // The game on show is that of the player who is furthest on.
    let players = view.processes.iter().filter_map(|(id, process)| Some((*id, process.player()?)));
    let foremost = players.max_by_key(|(_, player)| player.game());
    let (current, remark) = match foremost {
        Some((_, player)) => (Some(player.game()), rule(player.game(), games[player.game()])),
        None => {
            let (is_over, remark) = ending(view);
            (is_over.then_some(games.len()), remark)
        }
    };
    let process = |id| view.processes.iter().find(|(visible, _)| *visible == id);
    Overview {
        milestones: milestones(&games),
        current,
        remark,
        registers: Physical::all(m).map(|register| register_role(view, foremost, register)).collect(),
        processes: Id::all(n).map(|id| process_role(view, id, process(id)?.1)).collect(),
    }
}

/// They follow from n and m alone, so every process could list them beforehand.
fn games(n: usize, m: usize) -> Vec<Game> {
    let next = |&Game { players, chairs }: &Game| {
        if players < chairs {
            Some(Game { players, chairs: chairs - players })
        } else {
            (players - chairs > 1).then_some(Game { players: players - chairs, chairs })
        }
    };
    std::iter::successors(Some(Game { players: n, chairs: m }), next).collect()
}

fn milestones(games: &[Game]) -> Vec<Milestone> {
    let count = |emblem, number, noun| (Role::new(emblem, counted(number, noun)), number);
    let milestone = |(number, game): (usize, &Game)| {
        let counts =
            [count(Emblem::Player, game.players, "player"), count(Emblem::FreeChair, game.chairs, "chair")];
        Milestone::new(format!("game {number}"), counts.into())
    };
    let leaders = games.last().map_or(0, |last| last.players - last.chairs);
    let end = Milestone::new("the end", vec![count(Emblem::Leader, leaders, "leader")]);
    games.iter().enumerate().map(milestone).chain([end]).collect()
}

fn rule(number: usize, Game { players, chairs }: Game) -> String {
    let rule = match players.cmp(&chairs) {
        _ if number == 0 => "each player takes a chair, and keeps it as its home".to_owned(),
        Ordering::Less => format!("fewer players than chairs, so all sit, and those {players} chairs go"),
        Ordering::Greater if chairs == 1 => "more players than chairs, so the one who sits is out".to_owned(),
        Ordering::Greater => format!("more players than chairs, so the {chairs} who sit are out"),
        Ordering::Equal => "as many players as chairs, so all sit, and all are out".to_owned(),
    };
    format!("Game {number}: {rule}.")
}

/// When no player is in sight: whether the viewer knows that the games are over, and what it knows.
fn ending(view: &View<'_>) -> (bool, String) {
    let leader = view.processes.iter().find(|(_, process)| is_leader(process));
    let knows_labels = view.processes.iter().any(|(_, process)| process.map().is_some());
    match (leader, view.viewer) {
        (Some((leader, _)), _) => {
            (true, format!("{leader} is the last one left, so it names the registers."))
        }
        (None, None) => (true, "All are out, so nobody is left to name the registers.".to_owned()),
        (None, Some(id)) if knows_labels => (true, format!("{id} has read the labels, so somebody has won.")),
        (None, Some(id)) => (false, format!("{id} is out, and no longer follows the games.")),
    }
}

fn is_leader(process: &Process) -> bool {
    process.rank() == Some(process.config().n())
}

fn register_role(view: &View<'_>, foremost: Option<(Id, &Player)>, register: Physical) -> Option<Role> {
    let value = view.values[register.index()];
    let name = |id| view.permutations.local(id, register);
    let home = |owner: Option<Id>| {
        let text = owner.map_or("a home".to_owned(), |owner| format!("{owner}'s home"));
        Role { owner, ..Role::new(Emblem::Home, text) }
    };
    if let Some((owner, _)) = view.processes.iter().find(|(id, process)| process.home() == Some(name(*id))) {
        return Some(home(Some(*owner)));
    }
    let (id, player) = foremost?;
    Some(if player.homes().any(|x| x == name(id)) {
        home(if let Some(Value::Home { owner, .. }) = value { Some(owner) } else { None })
    } else if player.chairs().all(|x| x != name(id)) {
        Role::new(Emblem::Gone, "taken away")
    } else if let Some(owner) = value.and_then(|value| player.sitter(value)) {
        Role { owner: Some(owner), ..Role::new(Emblem::TakenChair, format!("{owner}'s chair")) }
    } else {
        Role::new(Emblem::FreeChair, if value.is_some() { "free chair" } else { "a chair" })
    })
}

fn process_role(view: &View<'_>, id: Id, process: &Process) -> Option<Role> {
    let (emblem, text) = match (process.player(), process.place()) {
        (None, _) if is_leader(process) => (Emblem::Leader, "leader".to_owned()),
        (None, _) if process.rank().is_some() => return None,
        (None, _) | (_, Place::Leave) => (Emblem::Gone, "out".to_owned()),
        (_, Place::CountOut) => (Emblem::Player, "stays in".to_owned()),
        (Some(player), _) => match player.seat() {
            Some(seat) => seat_role(view, id, player, seat),
            None => (Emblem::Player, "stands".to_owned()),
        },
    };
    Some(Role { owner: Some(id), ..Role::new(emblem, text) })
}

/// An onlooker sees that a player is pushed off before the player does.
fn seat_role(view: &View<'_>, id: Id, player: &Player, seat: Local) -> (Emblem, String) {
    let register = view.permutations.physical(id, seat);
    let is_held = view.values[register.index()].and_then(|value| player.sitter(value)) == Some(id);
    match view.viewer {
        _ if !is_held => (Emblem::Player, "pushed off".to_owned()),
        Some(_) => (Emblem::TakenChair, format!("sits on name {seat}")),
        None => (Emblem::TakenChair, format!("sits on {register}")),
    }
}
