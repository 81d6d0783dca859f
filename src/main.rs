// With the unwinder linked in, libgcc_s is not loaded. Loading it takes longer than solving a quartic.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[link(name = "gcc_eh", kind = "static", modifiers = "-bundle")]
unsafe extern "C" {}

fn main() -> std::process::ExitCode {
    horner::command_line()
}
