//! Each Scheme file under `scheme/` becomes a module in `OUT_DIR`.

fn main() -> Result<(), unshift::build::Error> {
    unshift::build::process_dir("scheme")
}
