//! Solves the eight queens, and starts on a tower that nobody will finish.

use unshift_consumer::{Moves, queens};
use unshift_runtime::{Error, callback};

fn main() -> Result<(), Error> {
    let mut queens = queens::Instance::new()?;
    let solutions: i64 = queens.count_queens(8)?;
    println!("{solutions} solutions");

    let avoids_corners = |columns: Vec<usize>| ![0, 7].contains(&columns[0]) && ![0, 7].contains(&columns[7]);
    let columns: Vec<usize> = queens.first_solution(8, callback(avoids_corners))?;
    for column in columns {
        println!("{}Q{}", ". ".repeat(column), " .".repeat(7 - column));
    }

    for step in Moves::new(64)?.take(4) {
        let (disk, from, to) = step?;
        println!("disk {disk} from {from} to {to}");
    }
    Ok(())
}
