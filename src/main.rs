use mimalloc::MiMalloc;
use unshift_runtime::heap::Allocator;

// On a large program, the compiler would spend a third of its time in the system's allocator.
#[global_allocator]
static ALLOCATOR: Allocator<MiMalloc> = Allocator(MiMalloc);

fn main() -> std::process::ExitCode {
    unshift::cli::main()
}
