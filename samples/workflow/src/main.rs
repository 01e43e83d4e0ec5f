//! Fulfils an order, slowly: `cargo run -p unshift-workflow order.journal`. Stop it, and run it again.

use std::env;
use std::path::PathBuf;
use std::time::Duration;

use unshift_workflow::{Error, Item, Order, Reply, Request, Workflows};

async fn serve(request: Request) -> Reply {
    println!("{request:?}");
    tokio::time::sleep(Duration::from_secs(1)).await;
    Ok(format!("ticket-{}", std::process::id()))
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Error> {
    let journal = PathBuf::from(env::args_os().nth(1).ok_or("give the path of a journal")?);
    let order = Order {
        address: "1 High Street".into(),
        items: vec![Item { name: "tea".into(), cents: 350, count: 2 }],
    };
    println!("{:?}", Workflows::new()?.fulfil(&order, &journal, serve).await?);
    Ok(())
}
