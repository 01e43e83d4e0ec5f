fn main() -> std::process::ExitCode {
    unshift::cli::main()
}
