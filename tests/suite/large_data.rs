//! The procedures and the collector take data a million long or deep.

use std::path::Path;

use crate::support::Backend;

#[test]
fn long_deep_and_circular_data_is_handled() {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/large/data.scm");
    assert_eq!(Backend::BUILD.run(&file).transcript(), "checked");
}
