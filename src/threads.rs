//! The one place that shares work among threads. Where the system refuses a thread, the work goes on with fewer.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{OnceLock, mpsc};
use std::thread;

use rayon::prelude::*;

use crate::error::Result;

/// More threads than this only get in each other's way.
const MOST_THREADS: usize = 256;

/// Each holds its memory and takes its share of the cores. Past this many, work that should stop is waited for.
const MOST_STRAGGLERS: usize = 6;

static STRAGGLERS: AtomicUsize = AtomicUsize::new(0);
/// 0 leaves the choice to the machine.
static WANTED: AtomicUsize = AtomicUsize::new(0);

/// Sets the size of the pool, if no work has started it yet.
pub(crate) fn limit(count: usize) {
    WANTED.store(count, Ordering::Relaxed);
}

/// Stands for work that has been left behind, until that ends.
pub(crate) struct Straggler(());

impl Straggler {
    /// `None` while there are too many.
    pub fn admit() -> Option<Self> {
        let one_more = |count| (count < MOST_STRAGGLERS).then_some(count + 1);
        STRAGGLERS.fetch_update(Ordering::Relaxed, Ordering::Relaxed, one_more).ok().map(|_| Self(()))
    }
}

impl Drop for Straggler {
    fn drop(&mut self) {
        STRAGGLERS.fetch_sub(1, Ordering::Relaxed);
    }
}

/// How many threads share a large task. A straggler may block the pool, so beside one each task stays where it is.
pub(crate) fn count() -> usize {
    if STRAGGLERS.load(Ordering::Relaxed) > 0 { 1 } else { available() }
}

/// The size of the pool. The first call starts it.
pub(crate) fn available() -> usize {
    static HAS_GLOBAL_POOL: OnceLock<bool> = OnceLock::new();
    let has_pool = rayon::current_thread_index().is_some() || *HAS_GLOBAL_POOL.get_or_init(start_global_pool);
    if has_pool { rayon::current_num_threads() } else { 1 }
}

fn wanted() -> usize {
    let by_rayon = || std::env::var("RAYON_NUM_THREADS").ok()?.parse().ok().filter(|&count| count > 0);
    let chosen = Some(WANTED.load(Ordering::Relaxed)).filter(|&count| count > 0).or_else(by_rayon);
    chosen.unwrap_or_else(|| thread::available_parallelism().map_or(1, usize::from)).min(MOST_THREADS)
}

/// Rayon panics for ever once one of its threads has failed to start. So the threads are started first, and the pool
/// is built from as many as there are.
fn start_global_pool() -> bool {
    let start = |_| {
        let (sender, receiver) = mpsc::channel::<rayon::ThreadBuilder>();
        thread::Builder::new().spawn(move || receiver.recv().map(rayon::ThreadBuilder::run)).ok().map(|_| sender)
    };
    let wanted = wanted();
    let waiting: Vec<_> = (0..wanted).take_while(|_| wanted > 1).map_while(start).collect();
    if waiting.len() < 2 {
        return false;
    }
    let hand_over = |worker: rayon::ThreadBuilder| {
        waiting[worker.index()].send(worker).map_err(|_| std::io::ErrorKind::BrokenPipe.into())
    };
    // This fails only if the program that uses the library has built the pool already. Then that one serves.
    let _ = rayon::ThreadPoolBuilder::new().num_threads(waiting.len()).spawn_handler(hand_over).build_global();
    true
}

/// Runs both, side by side if a thread is free.
pub(crate) fn join<A: Send, B: Send>(one: impl FnOnce() -> A + Send, other: impl FnOnce() -> B + Send) -> (A, B) {
    if count() > 1 { rayon::join(one, other) } else { (one(), other()) }
}

/// The results in the order of the items. Unless `pays`, this thread does all the work and starts no other.
pub(crate) fn map<T: Send, U: Send>(pays: bool, items: Vec<T>, job: impl Fn(T) -> Result<U> + Sync) -> Result<Vec<U>> {
    if !pays || items.len() < 2 || count() == 1 {
        return items.into_iter().map(job).collect();
    }
    // Short pieces even out jobs of unlike cost.
    let longest_piece = items.len().div_ceil(32 * count());
    items.into_par_iter().with_max_len(longest_piece).map(&job).collect()
}
