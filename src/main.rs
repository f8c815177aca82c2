//! The `zapiska` command.

fn main() -> std::process::ExitCode {
    zapiska::run_command(std::env::args_os())
}
