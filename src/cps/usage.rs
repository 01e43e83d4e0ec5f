//! How often, and how, a variable is used. The optimiser and the back ends all count with this.

use super::{Function, Role};

#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    pub uses: u32,
    /// The uses that call it; none, if any of them has a wrong number of arguments.
    pub calls: u32,
    /// The uses in its own body.
    pub recursive_uses: u32,
    /// The fewest and most arguments that it is called with.
    arguments: Option<(u32, u32)>,
    /// It is read or assigned as a cell.
    pub is_cell: bool,
    pub is_read: bool,
    /// It may be read before it is defined.
    pub is_checked: bool,
}

impl Usage {
    /// Whether some use is anything but a call with a right number of arguments.
    pub fn escapes(&self) -> bool {
        self.uses > self.calls
    }

    pub fn count(&mut self, role: Role) {
        self.uses += 1;
        match role {
            Role::Value => {}
            Role::Assigned => self.is_cell = true,
            Role::Read => (self.is_cell, self.is_read) = (true, true),
            Role::ReadChecked => (self.is_cell, self.is_read, self.is_checked) = (true, true, true),
            Role::Target(count) => {
                let (count, (fewest, most)) = (count as u32, self.arguments.unwrap_or((u32::MAX, 0)));
                self.arguments = Some((fewest.min(count), most.max(count)));
                self.calls += 1;
            }
        }
    }

    /// Finishes the count of a function whose uses have all been seen.
    pub fn finish(&mut self, function: &Function) {
        let accepts = |count: u32| function.accepts(count as usize);
        if self.arguments.is_some_and(|(fewest, most)| !accepts(fewest) || !accepts(most)) {
            self.calls = 0;
        }
    }
}
