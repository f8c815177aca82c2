//! Long work, off the thread that answers requests.

use std::sync::Arc;

use axum::http::StatusCode;
use tokio::sync::Semaphore;

use super::reply::{Refusal, Reply};

/// Runs a few jobs at a time. A job that is still waiting when the page gives up its request is never started.
pub struct Lane(Arc<Semaphore>);

impl Lane {
    pub fn new(width: usize) -> Self {
        Self(Arc::new(Semaphore::new(width)))
    }

    pub async fn run<T: Send + 'static>(&self, job: impl FnOnce() -> Reply<T> + Send + 'static) -> Reply<T> {
        let turn = Arc::clone(&self.0).acquire_owned().await;
        // The turn goes with the job, which runs to its end even if nobody waits for it any longer.
        aside(move || {
            let _turn = turn;
            job()
        })
        .await
    }
}

/// Runs a job at once. Its panic fails one request, and the server goes on.
pub async fn aside<T: Send + 'static>(job: impl FnOnce() -> Reply<T> + Send + 'static) -> Reply<T> {
    tokio::task::spawn_blocking(job).await.unwrap_or_else(|_| {
        let hint = "сохраните проект и сообщите об ошибке разработчикам, приложив его";
        Err(Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, "внутренний сбой программы", hint))
    })
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use super::*;

    #[test]
    fn an_abandoned_job_is_dropped_and_a_panic_frees_the_lane() {
        let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
        let (lane, (release, held), (note, notes)) = (Arc::new(Lane::new(1)), mpsc::channel(), mpsc::channel());
        runtime.block_on(async {
            let start = |job: Box<dyn FnOnce() -> Reply<()> + Send>| {
                let lane = Arc::clone(&lane);
                tokio::spawn(async move { lane.run(job).await })
            };
            let noting = |name: &'static str| {
                let note = note.clone();
                start(Box::new(move || note.send(name).map_err(|_| Refusal::not_found())))
            };
            let slow = start(Box::new(move || panic!("{:?}", held.recv())));
            let (stale, fresh) = (noting("stale"), noting("fresh"));
            tokio::task::yield_now().await;
            stale.abort();
            release.send(()).unwrap();
            assert_eq!(slow.await.unwrap().unwrap_err().0, StatusCode::INTERNAL_SERVER_ERROR);
            fresh.await.unwrap().unwrap();
        });
        assert_eq!(notes.try_iter().collect::<Vec<_>>(), ["fresh"]);
    }
}
