//! The part of a machine that holds no Scheme value.

use std::env;
use std::ops::RangeInclusive;
use std::sync::atomic::AtomicBool;
use std::sync::Arc;

use super::super::heap::{Entry, Root};
use super::super::port::Ports;
use super::codes::Descriptions;
use super::held::Held;
use super::process::Process;
use super::stop::Stop;
use super::symbols::Symbols;

/// A place in the user's source, as an index from 1 into the program's table of places. Library
/// code has 0, and so fails at the user's last call.
pub type Site = u32;

/// Why the machine has come back to the driver.
#[derive(Debug)]
pub enum Status {
    /// It reached a safe point, and wants to go on.
    Paused,
    /// It is to call `parked[0]` with the continuation `parked[1]`, on its `arguments`.
    Calling,
    /// Its answer is `parked[0]`.
    Answered,
    /// It waits for Rust to serve its [`request`](super::super::heap::Machine::request).
    Requesting,
    Stopped(Stop),
}

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// In bytes.
    pub heap_limit: usize,
    /// Collect at every safe point.
    pub stress: bool,
}

/// No program starts in less, and no machine addresses more.
const HEAP_LIMITS: RangeInclusive<u64> = 1 << 10..=1 << 48;

impl Default for Settings {
    fn default() -> Self {
        Settings { heap_limit: (4u64 << 30).min(isize::MAX as u64) as usize, stress: false }
    }
}

impl Settings {
    /// The defaults, as `UNSHIFT_HEAP_LIMIT` and `UNSHIFT_GC_STRESS` change them.
    pub fn from_environment() -> Result<Settings, String> {
        let mut settings = Settings::default();
        if let Some(size) = env::var_os("UNSHIFT_HEAP_LIMIT").filter(|size| !size.is_empty()) {
            settings.heap_limit = Settings::parse_size(&size.to_string_lossy())
                .map_err(|cause| format!("UNSHIFT_HEAP_LIMIT: {}", cause))?;
        }
        settings.stress = env::var_os("UNSHIFT_GC_STRESS").is_some_and(|value| value == "1");
        Ok(settings)
    }

    /// A number of bytes such as `65536`, `512M` or `2GiB`. Each unit is 1,024 of the one before.
    pub fn parse_size(text: &str) -> Result<usize, String> {
        let (digits, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
        let shift = match unit.trim().to_ascii_uppercase().as_str() {
            "" | "B" => Some(0),
            "K" | "KB" | "KIB" => Some(10),
            "M" | "MB" | "MIB" => Some(20),
            "G" | "GB" | "GIB" => Some(30),
            _ => None,
        };
        let shift = shift.filter(|_| !digits.is_empty());
        let shift: u32 = shift.ok_or_else(|| format!("`{}` is not a size such as 512M or 2G", text))?;
        match digits.parse::<u64>().ok().and_then(|count| count.checked_mul(1 << shift)) {
            Some(bytes) if HEAP_LIMITS.contains(&bytes) => Ok(bytes.min(isize::MAX as u64) as usize),
            _ => Err(format!("`{}` is not a size from 1K to {}G", text, HEAP_LIMITS.end() >> 30)),
        }
    }
}

pub struct State {
    pub status: Status,
    /// Where a failure now would be reported.
    pub site: Site,
    /// How many of the `arguments` are in use, while in the driver or in a general call.
    pub count: usize,
    pub symbols: Symbols,
    pub descriptions: Descriptions,
    pub ports: Ports,
    /// The objects of the standard ports, by their index, once they have been asked for.
    pub standard_ports: [Option<Root>; 4],
    pub process: Process,
    pub held: Held,
    /// A step is a call, or a word that compiled code allocates.
    pub steps_left: u64,
    /// Set from anywhere, it stops the machine at its next safe point.
    pub interrupt: Arc<AtomicBool>,
    pub(crate) settings: Settings,
    /// The compiled function that has paused.
    pub(crate) paused: Option<Entry>,
    /// An address in the frame that paused it.
    pub(crate) stack_depth: usize,
    /// The same for the driver.
    pub(crate) stack_base: usize,
}

impl State {
    pub fn new(settings: Settings) -> State {
        State {
            status: Status::Answered,
            site: 0,
            count: 0,
            symbols: Symbols::default(),
            descriptions: Vec::new(),
            ports: Ports::default(),
            standard_ports: [None; 4],
            process: Process::default(),
            held: Held::default(),
            steps_left: u64::MAX,
            interrupt: Arc::default(),
            settings,
            paused: None,
            stack_depth: 0,
            stack_base: 0,
        }
    }

    /// Writes out every port, as at the end of a program.
    pub fn flush(&mut self) -> Result<(), Stop> {
        self.ports.flush_all().map_err(Stop::from)
    }

    /// Notes that the user's code at `site` is running.
    #[inline(always)]
    pub fn reach(&mut self, site: Site) {
        if site != 0 {
            self.site = site;
        }
    }
}
