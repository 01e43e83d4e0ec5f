//! Orders a set of moves that are to happen at once.

use rustc_hash::FxHashMap;

use super::code::{Move, Register};

/// The same moves, one after another. `spare` gives a free register to break a cycle with.
pub fn sequence(moves: &[Move], mut spare: impl FnMut() -> Register) -> Vec<Move> {
    let mut sources: FxHashMap<Register, Register> = moves.iter().map(|step| (step.to, step.from)).collect();
    let mut readers: FxHashMap<Register, usize> = FxHashMap::default();
    moves.iter().for_each(|step| *readers.entry(step.from).or_default() += 1);

    let mut ordered = Vec::with_capacity(moves.len());
    // A register that nothing still reads can be written, and that may free its source in turn.
    for step in moves {
        let mut to = step.to;
        while readers.get(&to).is_none_or(|&count| count == 0)
            && let Some(from) = sources.remove(&to)
        {
            ordered.push(Move { to, from });
            readers.entry(from).and_modify(|count| *count -= 1);
            to = from;
        }
    }
    // What is left is cycles.
    for step in moves {
        if sources.contains_key(&step.to) {
            let (saved, mut to) = (spare(), step.to);
            ordered.push(Move { to: saved, from: to });
            while let Some(from) = sources.remove(&to) {
                ordered.push(Move { to, from: if from == step.to { saved } else { from } });
                to = from;
            }
        }
    }
    ordered
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_assignment_of_four_registers_happens_at_once() {
        for choice in 0..5u32.pow(4) {
            let moves: Vec<Move> = (0..4).map(|to| Move { to, from: choice / 5u32.pow(to) % 5 }).collect();
            let mut registers = [10, 11, 12, 13, 14, 0];
            for Move { to, from } in sequence(&moves, || 5) {
                registers[to as usize] = registers[from as usize];
            }
            let expected: Vec<u32> = moves.iter().map(|step| 10 + step.from).collect();
            assert_eq!(registers[..4], expected, "{moves:?}");
        }
    }
}
