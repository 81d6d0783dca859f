//! Rows of machine words.

use std::ops::{Deref, DerefMut, Range};

const CACHE_LINE: usize = 64;

/// `vec![0; length]` without `calloc`, which in glibc passes the thread's cache by and is slow for short rows.
#[inline]
pub(crate) fn zeros<T: Clone + Default>(length: usize) -> Vec<T> {
    let mut row = std::hint::black_box(Vec::with_capacity(length));
    row.resize(length, T::default());
    row
}

/// A row that starts on a cache line, since vector stores that straddle two cost double.
pub(super) struct Aligned<T> {
    buffer: Vec<T>,
    entries: Range<usize>,
}

impl<T: Clone + Default> Aligned<T> {
    pub fn zeros(length: usize) -> Self {
        let buffer = zeros(length + CACHE_LINE / size_of::<T>());
        let start = (buffer.as_ptr() as usize).wrapping_neg() % CACHE_LINE / size_of::<T>();
        Self { buffer, entries: start..start + length }
    }
}

impl<T> Deref for Aligned<T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        &self.buffer[self.entries.clone()]
    }
}

impl<T> DerefMut for Aligned<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.buffer[self.entries.clone()]
    }
}
