//! The sentries do what their script says.

use unshift_game::{Game, Position, World};
use unshift_runtime::Error;

/// Where the first sentry is after each of so many frames.
fn track(game: &mut Game, world: &mut World, frames: usize) -> Result<Vec<Position>, Error> {
    (0..frames).map(|_| game.frame(world).map(|()| world.positions()[0])).collect()
}

#[test]
fn a_sentry_rests_at_corners_and_stops_for_the_player() -> Result<(), Error> {
    let (mut game, mut world) = (Game::new()?, World::default());
    world.player = (100, 100);
    game.post_sentry(&mut world, (0, 0), 2)?;
    assert_eq!(track(&mut game, &mut world, 5)?, [(1, 0), (2, 0), (2, 0), (2, 0), (2, 1)]);
    world.player = (2, 4);
    assert_eq!((track(&mut game, &mut world, 11)?, world.alarms), (vec![(2, 1); 11], 2));
    Ok(())
}

#[test]
fn a_saved_world_has_the_same_future() -> Result<(), Error> {
    let (mut game, mut world) = (Game::new()?, World::default());
    for number in 0..10_000 {
        game.post_sentry(&mut world, (number, 0), 1 + number.unsigned_abs() % 5)?;
    }
    track(&mut game, &mut world, 3)?;
    let mut saved = world.clone();
    track(&mut game, &mut world, 4)?;
    assert_ne!(saved.positions(), world.positions());
    track(&mut game, &mut saved, 4)?;
    assert_eq!((saved.positions(), saved.alarms), (world.positions(), world.alarms));
    Ok(())
}
