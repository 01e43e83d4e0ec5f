//! The compiler ships its generated parser, so that its users need not build LALRPOP. After a change to
//! the grammar, `UNSHIFT_UPDATE_PARSER=1 cargo test -p unshift-grammar` writes it anew.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

const SHIPPED: &str = "../src/read/generated_parser.rs";

#[test]
fn the_shipped_parser_is_that_of_the_grammar() -> Result<(), Box<dyn Error>> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    lalrpop::Configuration::new().force_build(true).set_out_dir(folder).process_file("datum.lalrpop")?;
    let generated = fs::read_to_string(folder.join("datum.rs"))?;
    if env::var_os("UNSHIFT_UPDATE_PARSER").is_some() {
        fs::write(SHIPPED, &generated)?;
    }
    assert!(
        fs::read_to_string(SHIPPED)? == generated,
        "it is stale: run this test with UNSHIFT_UPDATE_PARSER=1"
    );
    Ok(())
}
