//! Sets up the C library's allocator for the program. The library leaves that to whoever uses it.

/// By default a thread's heap grows by one system call for each long number, which stalls the other threads, and
/// GMP's scratch space goes back to the system after each operation. Room that is never touched costs no memory.
pub(super) fn grow_in_large_steps() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // The two thresholds are the highest that glibc would move to by itself.
    for (setting, mebibytes) in [(libc::M_TOP_PAD, 8), (libc::M_MMAP_THRESHOLD, 32), (libc::M_TRIM_THRESHOLD, 64)] {
        // SAFETY: no other thread runs yet, and a value that is refused changes nothing.
        unsafe { libc::mallopt(setting, mebibytes << 20) };
    }
}
