//! A game in which each sentry is a coroutine. Its script reaches the world through host procedures, which
//! borrow it for one turn. Since coroutines can be cloned, a saved game is just a clone of the world.

#![deny(warnings, missing_docs)]
#![forbid(unsafe_code)]

use unshift_runtime::{Coroutine, Error, Options, host, include_scheme};

include_scheme!(sentry);

/// A script that takes more in one frame is paused, and goes on in the next.
const STEPS_IN_A_FRAME: u64 = 10_000;

/// A place on the grid.
pub type Position = (i32, i32);

/// All that changes as the game is played.
#[derive(Clone, Debug, Default)]
pub struct World {
    /// Where the player is.
    pub player: Position,
    /// How many times a sentry has seen the player.
    pub alarms: u64,
    sentries: Vec<(Position, Coroutine<(), ()>)>,
}

impl World {
    /// Where each sentry is.
    pub fn positions(&self) -> Vec<Position> {
        self.sentries.iter().map(|sentry| sentry.0).collect()
    }
}

/// What one sentry can see and change during its turn.
struct Turn<'a> {
    position: &'a mut Position,
    player: Position,
    alarms: &'a mut u64,
}

host!(
    impl sentry::Host for Turn<'_> {
        fn player_distance(&self) -> u32 {
            self.position.0.abs_diff(self.player.0) + self.position.1.abs_diff(self.player.1)
        }

        fn step(&mut self, dx: i32, dy: i32) {
            *self.position = (self.position.0 + dx, self.position.1 + dy);
        }

        fn sound_alarm(&mut self) {
            *self.alarms += 1;
        }
    }
);

/// The scripts, which can run any number of worlds.
pub struct Game(sentry::Instance);

impl Game {
    /// Starts the scripts, with no way to the system.
    pub fn new() -> Result<Game, Error> {
        let options = Options::new().deny_files().deny_environment().deny_clock();
        let mut nobody = Turn { position: &mut (0, 0), player: (0, 0), alarms: &mut 0 };
        sentry::Instance::with_options(options, &mut nobody).map(Game)
    }

    /// Posts a sentry, who walks round a square of this side.
    pub fn post_sentry(&mut self, world: &mut World, position: Position, side: u32) -> Result<(), Error> {
        world.sentries.push((position, self.0.spawn_patrol(side)?));
        Ok(())
    }

    /// Gives each sentry its turn.
    pub fn frame(&mut self, world: &mut World) -> Result<(), Error> {
        for (position, script) in &mut world.sentries {
            let mut turn = Turn { position, player: world.player, alarms: &mut world.alarms };
            script.resume_for(&mut self.0.with(&mut turn), (), STEPS_IN_A_FRAME)?;
        }
        Ok(())
    }
}
