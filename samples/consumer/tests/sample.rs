//! The sample gives the well-known answers.

use unshift_consumer::{Moves, queens};
use unshift_runtime::{Error, callback};

#[test]
fn the_solver_backtracks() -> Result<(), Error> {
    let mut queens = queens::Instance::new()?;
    assert_eq!(queens.count_queens::<i64>(8)?, 92);
    let starts_right = callback(|columns: Vec<u8>| columns[0] > 1);
    assert_eq!(queens.first_solution::<Vec<u8>>(4, starts_right)?, [2, 0, 3, 1]);
    assert_eq!(queens.first_solution::<Option<Vec<u8>>>(3, callback(|_: ()| true))?, None);
    Ok(())
}

#[test]
fn the_generator_is_an_iterator() -> Result<(), Error> {
    let disks: Result<Vec<u32>, Error> = Moves::new(3)?.map(|step| Ok(step?.0)).collect();
    assert_eq!(disks?, [1, 2, 1, 3, 1, 2, 1]);
    assert_eq!(Moves::new(64)?.nth(1023).transpose()?.map(|step| step.0), Some(11));
    Ok(())
}
