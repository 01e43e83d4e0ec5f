//! Each request is served once, wherever the process stops.

use std::io::Write;
use std::sync::Mutex;
use std::{fs, future};

use tokio::task::{self, JoinSet};
use unshift_workflow::Request::{Charge, Hold, Refund, Release, Ship};
use unshift_workflow::{Error, Item, Order, Outcome, Reply, Request, Workflows};

fn order(address: &str, count: u32) -> Order {
    Order { address: address.into(), items: vec![Item { name: "tea".into(), cents: 350, count }] }
}

async fn serve(request: Request) -> Reply {
    task::yield_now().await;
    match request {
        Ship(address) if address == "nowhere" => Err("no such address".into()),
        Charge(cents) => Ok(format!("paid {cents}")),
        _ => Ok("ticket".into()),
    }
}

fn shipped(cents: u32) -> Outcome {
    Outcome::Shipped { receipt: format!("paid {cents}"), parcel: "ticket".into() }
}

#[tokio::test]
async fn an_order_survives_a_crash_at_each_request() -> Result<(), Error> {
    let (hold, release) = (Hold(vec!["tea".into()]), Release("ticket".into()));
    let refund = Refund("paid 700".into());
    for (address, outcome, requests) in [
        ("home", shipped(700), vec![hold.clone(), Charge(700), Ship("home".into()), release.clone()]),
        (
            "nowhere",
            Outcome::Refused("no such address".into()),
            vec![hold, Charge(700), Ship("nowhere".into()), refund, release],
        ),
    ] {
        for crash in 0..requests.len() {
            let (folder, order, served) = (tempfile::tempdir()?, order(address, 2), Mutex::new(Vec::new()));
            let journal = folder.path().join("journal");
            let noted = async |request: Request| {
                served.lock().unwrap().push(request.clone());
                serve(request).await
            };
            let has_crashed = Mutex::new(false);
            let until_the_crash = async |request| {
                if served.lock().unwrap().len() == crash {
                    *has_crashed.lock().unwrap() = true;
                    future::pending::<()>().await;
                }
                noted(request).await
            };
            let first = Workflows::new()?;
            tokio::select! {
                early = first.fulfil(&order, &journal, until_the_crash) => panic!("it ended with {early:?}"),
                () = async { while !*has_crashed.lock().unwrap() { task::yield_now().await } } => {}
            }
            fs::File::options().append(true).open(&journal)?.write_all(b"[{\"half a li")?;

            for _restart in 0..2 {
                assert_eq!(Workflows::new()?.fulfil(&order, &journal, noted).await?, outcome);
                assert_eq!(*served.lock().unwrap(), requests);
            }
        }
    }
    Ok(())
}

#[tokio::test]
async fn the_journal_of_another_order_is_refused() -> Result<(), Error> {
    let (workflows, journal) = (Workflows::new()?, tempfile::NamedTempFile::new()?);
    workflows.fulfil(&order("home", 1), journal.path(), serve).await?;
    let error = workflows.fulfil(&order("home", 2), journal.path(), serve).await.unwrap_err();
    assert_eq!(error.to_string(), "the journal has Charge(350) where the workflow asks Charge(700)");
    Ok(())
}

#[tokio::test]
async fn many_orders_are_tasks_on_one_instance() -> Result<(), Error> {
    let (workflows, mut tasks) = (Workflows::new()?, JoinSet::new());
    for count in 1..=200 {
        let workflows = workflows.clone();
        tasks.spawn(async move { (count, workflows.fulfil_once(&order("home", count), serve).await) });
    }
    for (count, outcome) in tasks.join_all().await {
        assert_eq!(outcome?, shipped(350 * count));
    }
    Ok(())
}
