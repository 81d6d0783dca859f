//! What the WebAssembly module imports from the page's worker, and what it exports.

use std::ffi::c_int;
use std::io;

use crate::run::{Progress, Run};

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn part_length(index: usize) -> usize;
    /// Writes `part_length(index)` bytes.
    fn read_part(index: usize, start: *mut u8);
    fn write_part(start: *const u8, length: usize);
    fn progress(stage: *const u8, length: usize, done: usize, total: usize);
}

/// Reads a message of so many parts, and writes those of the reply.
#[unsafe(no_mangle)]
extern "C" fn respond(part_count: usize) {
    let read = |index| {
        let mut part = vec![0; part_length(index)];
        // SAFETY: the part has just that length.
        unsafe { read_part(index, part.as_mut_ptr()) };
        part
    };
    // SAFETY: the worker only copies the bytes of the name.
    let tell = |Progress { stage, done, total }| unsafe { progress(stage.as_ptr(), stage.len(), done, total) };
    for part in super::reply((0..part_count).map(read).collect(), &Run::default().with_observer(tell)) {
        // SAFETY: the worker only copies these bytes.
        unsafe { write_part(part.as_ptr(), part.len()) };
    }
}

/// Why `respond` has trapped. Rust, GMP and MPFR all get their memory from the C library, which notes a refusal.
#[unsafe(no_mangle)]
extern "C" fn lacked_memory() -> bool {
    io::Error::last_os_error().kind() == io::ErrorKind::OutOfMemory
}

/// WASI's `ENOTSUP`.
const NOT_SUPPORTED: c_int = 58;

/// Rust's standard library names these, and Debian's C library for WASI lacks them. No thread ever starts.
macro_rules! without_threads {
    ($($name:ident($($argument:ty),*) = $result:expr;)*) => {
        $(#[unsafe(no_mangle)]
        extern "C" fn $name($(_: $argument),*) -> c_int {
            $result
        })*
    };
}

without_threads! {
    pthread_attr_init(usize) = 0;
    pthread_attr_setstacksize(usize, usize) = 0;
    pthread_attr_destroy(usize) = 0;
    pthread_create(usize, usize, usize, usize) = NOT_SUPPORTED;
    pthread_detach(usize) = NOT_SUPPORTED;
    pthread_join(usize, usize) = NOT_SUPPORTED;
}
