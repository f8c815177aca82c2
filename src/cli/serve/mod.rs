//! `zapiska serve`: a form and a live preview on 127.0.0.1. The page holds the draft, and only saving writes a file.

mod disk;
mod guard;
mod lane;
mod page;
mod reply;
mod results;
mod routes;
mod summary;

use std::io::{self, ErrorKind};
use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;
use std::sync::Arc;

use super::{Outcome, STACK, error, print};
use disk::Disk;
use lane::Lane;
use results::Results;

const USUAL_PORT: u16 = 8416;

struct Server {
    port: u16,
    disk: Disk,
    results: Results,
    /// A calculation cannot be interrupted, so there is room for a fresh one beside two that nobody waits for.
    calculating: Lane,
    /// One note at a time: each takes much memory, and the next one is quick with this one's caches.
    typesetting: Lane,
}

/// Serves until the program is stopped. With no port given it takes the usual one, or any if that is busy.
pub fn run(file: &Path, port: Option<u16>) -> Outcome {
    let disk = Disk::open(file)?;
    let bind = |port: u16| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let listener = port.map_or_else(|| bind(USUAL_PORT).or_else(|_| bind(0)), bind).map_err(|cause| {
        let cause = if cause.kind() == ErrorKind::AddrInUse {
            "занят другой программой"
        } else {
            "недоступен"
        };
        error(
            &format!("порт {} {cause}", port.unwrap_or(USUAL_PORT)),
            "укажите другой в параметре --port; при --port 0 программа найдёт свободный",
        )
    })?;
    let failed = |cause: io::Error| {
        let message = format!("сервер не работает: системная ошибка {}", cause.raw_os_error().unwrap_or(0));
        error(&message, "запустите команду ещё раз")
    };
    let port = listener.local_addr().map_err(failed)?.port();
    let server =
        Server { port, disk, results: Results::default(), calculating: Lane::new(3), typesetting: Lane::new(1) };
    let runtime =
        tokio::runtime::Builder::new_current_thread().enable_all().thread_stack_size(STACK).build().map_err(failed)?;
    print(&format!(
        "Откройте в браузере http://127.0.0.1:{port}/\nПроект: {}. Пока работаете, не закрывайте это окно. Выход — Ctrl+C.\n",
        file.display()
    ))?;
    let serving = async {
        listener.set_nonblocking(true)?;
        axum::serve(tokio::net::TcpListener::from_std(listener)?, routes::router(Arc::new(server))).await
    };
    runtime.block_on(serving).map(|()| true).map_err(failed)
}
