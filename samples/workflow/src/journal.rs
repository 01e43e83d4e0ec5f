//! The requests of one workflow and their replies, as lines of JSON.

use std::collections::VecDeque;
use std::io;
use std::path::Path;

use tokio::fs::File;
use tokio::io::{AsyncReadExt, AsyncWriteExt};

use crate::{Reply, Request};

pub struct Journal {
    file: File,
    /// What earlier runs recorded, and this one has yet to replay.
    past: VecDeque<(Request, Reply)>,
}

impl Journal {
    pub async fn open(path: &Path) -> io::Result<Journal> {
        let mut file = File::options().read(true).append(true).create(true).open(path).await?;
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).await?;
        // A crash can leave half a line.
        bytes.truncate(bytes.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1));
        file.set_len(bytes.len() as u64).await?;
        let past = serde_json::Deserializer::from_slice(&bytes).into_iter().collect::<Result<_, _>>()?;
        Ok(Journal { file, past })
    }

    /// The reply that this request had before, unless the past has all been replayed.
    pub fn replay(&mut self, request: &Request) -> io::Result<Option<Reply>> {
        match self.past.pop_front() {
            Some((recorded, _)) if recorded != *request => Err(io::Error::other(format!(
                "the journal has {recorded:?} where the workflow asks {request:?}"
            ))),
            entry => Ok(entry.map(|(_, reply)| reply)),
        }
    }

    pub async fn record(&mut self, request: &Request, reply: &Reply) -> io::Result<()> {
        let line = serde_json::to_string(&(request, reply))? + "\n";
        self.file.write_all(line.as_bytes()).await?;
        self.file.flush().await?;
        self.file.sync_data().await
    }
}
