//! Three threads agree on names, and then pass numbers round a ring by those names.

use std::thread;

use desanon_threads::{SetupError, View, desanonymize};

fn main() -> Result<(), SetupError> {
    let views = View::scrambled(3, 5, 42)?;
    thread::scope(|scope| {
        for view in views {
            scope.spawn(move || {
                let memory = desanonymize(view);
                let rank = memory.rank();
                memory.write(rank, 100 * rank as u32);
                let neighbour = rank % 3 + 1;
                while memory.read(neighbour) == 0 {
                    thread::yield_now();
                }
                println!("rank {rank} reads {} under name {neighbour}", memory.read(neighbour));
            });
        }
    });
    Ok(())
}
