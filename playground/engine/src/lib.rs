//! The boundary between the compiler and `page/worker.js`. Only bytes cross it.

#![cfg(target_family = "wasm")]

use std::io::{self, Write};
use std::time::Duration;

use unshift::playground::{self, Host};

// The worker touches no memory but the range that it is given, and each caller below gives a whole slice.
#[link(wasm_import_module = "worker")]
unsafe extern "C" {
    safe fn fill_request(start: *mut u8, length: usize);
    safe fn take_answer(start: *const u8, length: usize);
    safe fn take_output(start: *const u8, length: usize);
    safe fn take_panic(start: *const u8, length: usize);
    /// Since the start of 1970.
    safe fn milliseconds() -> f64;
}

struct Output;

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        take_output(bytes.as_ptr(), bytes.len());
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Answers a request of so many bytes. No other symbol of the module has this name.
#[unsafe(no_mangle)]
pub extern "C" fn answer_request(length: usize) {
    std::panic::set_hook(Box::new(|panic| {
        let message = panic.to_string();
        take_panic(message.as_ptr(), message.len());
    }));
    let mut request = vec![0; length];
    fill_request(request.as_mut_ptr(), request.len());
    let host =
        Host { output: || Box::new(Output), clock: || Duration::from_secs_f64(milliseconds() / 1000.0) };
    let answer = playground::answer(&request, host);
    take_answer(answer.as_ptr(), answer.len());
}
