//! The `posicert` command.

/// Exact arithmetic makes many short-lived numbers, and glibc's allocator takes a quarter longer over them.
#[cfg(target_os = "linux")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    posicert::cli::main()
}
