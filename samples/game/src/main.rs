//! Walks the player past 10,000 sentries, and times a frame: `cargo run --release -p unshift-game`.

use std::time::Instant;

use unshift_game::{Game, World};
use unshift_runtime::Error;

const FRAMES: i32 = 500;

fn main() -> Result<(), Error> {
    let (mut game, mut world) = (Game::new()?, World::default());
    for number in 0..10_000u16 {
        let position = (i32::from(number % 100) * 5, i32::from(number / 100) * 5);
        game.post_sentry(&mut world, position, u32::from(3 + number % 7))?;
    }
    let started = Instant::now();
    for frame in 0..FRAMES {
        world.player = (frame, frame);
        game.frame(&mut world)?;
    }
    println!("{} alarms, and {:.2?} for a frame", world.alarms, started.elapsed() / FRAMES.unsigned_abs());
    Ok(())
}
