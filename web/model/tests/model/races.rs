use desanon_model::{Action, Batch, Dials, Live, Motion, RaceEnding, RaceOrder, RaceResult};

use crate::support::{SMALL, Tab, p};

fn result(ending: RaceEnding, steps: usize) -> RaceResult {
    RaceResult {
        ending,
        violations: Vec::new(),
        replays: Some(true),
        leader: None,
        steps: steps as u64,
        microseconds: 1,
        is_out_of_room: false,
        recording: Some(vec![0; steps]),
    }
}

#[test]
fn a_batch_counts_every_run_but_keeps_few_recordings_and_has_room_for_a_late_hang() {
    let mut batch = Batch::default();
    (0..2_000).for_each(|_| batch.add(result(RaceEnding::Finished, 50_000)));
    batch.add(result(RaceEnding::Hung, 50_000));
    assert_eq!(batch.count(|run| run.ending == RaceEnding::Finished), 2_000);
    assert_eq!(batch.count(|run| run.recording.is_some()), 41);
    assert_eq!(batch.results()[2_000].schedule().unwrap().len(), 50_000);
}

#[test]
fn an_order_survives_a_reload_only_if_the_dials_could_have_given_it() {
    let order = |dials| RaceOrder { is_live: false, dials };
    let usual = Dials::default();
    assert_eq!(RaceOrder::from_text(&order(usual).to_text()), Some(order(usual)));
    for dials in
        [Dials { runs: 10_001, ..usual }, Dials { runs: 0, ..usual }, Dials { timeout: u32::MAX, ..usual }]
    {
        assert_eq!(RaceOrder::from_text(&order(dials).to_text()), None, "{dials:?}");
    }
    assert_eq!(RaceOrder::from_text("0.100.0.0.1000000"), None);
}

#[test]
fn threads_are_no_longer_heard_once_the_user_has_taken_over() {
    let mut tab = Tab::at(SMALL);
    tab.act(Action::Live(Live::Start));
    tab.act(Action::Live(Live::Steps(vec![p(1), p(2)])));
    tab.step(&[2]);
    tab.act(Action::Live(Live::Steps(vec![p(1), p(2), p(1), p(1)])));
    assert_eq!((tab.schedule(), tab.model.motion), (vec![1, 2, 2], Motion::Paused));
}
