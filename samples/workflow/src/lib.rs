//! An order workflow, written in Scheme as straight-line code. Rust answers its requests, and writes each
//! reply in a journal. After a restart, the same replies bring a new coroutine to where the old one was.

#![deny(warnings, missing_docs)]
#![forbid(unsafe_code)]

mod journal;

use std::path::Path;

use serde::{Deserialize, Serialize};
use unshift_runtime::{Coroutine, Options, Serde, Shared, Step, include_scheme};

use self::journal::Journal;

include_scheme!(orders);

/// A fault of the script or of the journal.
pub type Error = Box<dyn std::error::Error + Send + Sync>;

/// What a customer wants.
#[derive(Clone, Debug, Serialize)]
pub struct Order {
    /// Where it goes.
    pub address: String,
    /// What is in it.
    pub items: Vec<Item>,
}

/// A line of an order.
#[derive(Clone, Debug, Serialize)]
pub struct Item {
    /// What it is.
    pub name: String,
    /// The price of one.
    pub cents: u32,
    /// How many.
    pub count: u32,
}

/// What the workflow asks of the outside.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Request {
    /// Set these items aside.
    Hold(Vec<String>),
    /// End that hold.
    Release(String),
    /// Take so many cents.
    Charge(u64),
    /// Undo the charge with this receipt.
    Refund(String),
    /// Send a parcel to this address.
    Ship(String),
}

/// A service's reference for what it did, or why it refused.
pub type Reply = Result<String, String>;

/// How an order ends.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// It is paid for, and on its way.
    Shipped {
        /// That of the charge.
        receipt: String,
        /// The carrier's number.
        parcel: String,
    },
    /// A service refused, for this reason, and what was done is undone.
    Refused(String),
}

/// One instance, for any number of orders at once.
#[derive(Clone, Debug)]
pub struct Workflows(Shared<orders::Instance>);

impl Workflows {
    /// Replay is exact only if the script knows nothing but its replies.
    pub fn new() -> Result<Workflows, Error> {
        let options = Options::new().deny_files().deny_environment().deny_clock().random_seed(0);
        Ok(Workflows(Shared::new(orders::Instance::with_options(options)?)))
    }

    /// The workflow of an order, with no journal.
    pub async fn fulfil_once<F: Future<Output = Reply>>(
        &self,
        order: &Order,
        serve: impl Fn(Request) -> F,
    ) -> Result<Outcome, Error> {
        let Serde(outcome) = self.spawn(order)?.drive(&self.0, |Serde(request)| serve(request)).await?;
        Ok(outcome)
    }

    /// Starts an order, or goes on with it if the journal is there. Only a request that was under way at a
    /// crash is made twice.
    pub async fn fulfil<F: Future<Output = Reply>>(
        &self,
        order: &Order,
        journal: &Path,
        serve: impl Fn(Request) -> F,
    ) -> Result<Outcome, Error> {
        let (mut workflow, mut journal) = (self.spawn(order)?, Journal::open(journal).await?);
        let mut step = workflow.resume_async(&mut &self.0, ()).await?;
        loop {
            let request = match step {
                Step::Suspended(Serde(request)) => request,
                Step::Done(Serde(outcome)) => return Ok(outcome),
            };
            let reply = match journal.replay(&request)? {
                Some(reply) => reply,
                None => {
                    let reply = serve(request.clone()).await;
                    journal.record(&request, &reply).await?;
                    reply
                }
            };
            step = workflow.resume_async(&mut &self.0, reply).await?;
        }
    }

    fn spawn(&self, order: &Order) -> Result<Coroutine<Serde<Request>, Serde<Outcome>>, Error> {
        Ok(self.0.lock().spawn_fulfil(Serde(order))?)
    }
}
