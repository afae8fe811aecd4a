//! Rows of equal width, in chunks, so that adding a row never copies the others or doubles the memory.

const CHUNK_BITS: usize = 13;
const CHUNK_ROWS: usize = 1 << CHUNK_BITS;

pub(crate) struct Rows<T> {
    width: usize,
    len: usize,
    chunks: Vec<Vec<T>>,
}

impl<T: Copy + Default> Rows<T> {
    pub fn new(width: usize) -> Self {
        Self { width, len: 0, chunks: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn bytes(&self) -> usize {
        self.chunks.len() * CHUNK_ROWS * self.width * size_of::<T>()
    }

    #[inline(always)]
    pub fn get(&self, row: usize) -> &[T] {
        self.get_with_width(row, self.width)
    }

    /// The same as `get`, but faster where the caller knows `width` at compile time.
    #[inline(always)]
    pub fn get_with_width(&self, row: usize, width: usize) -> &[T] {
        &self.chunks[row >> CHUNK_BITS][(row % CHUNK_ROWS) * width..][..width]
    }

    #[inline(always)]
    pub fn get_mut(&mut self, row: usize) -> &mut [T] {
        &mut self.chunks[row >> CHUNK_BITS][(row % CHUNK_ROWS) * self.width..][..self.width]
    }

    /// Adds a row of zeros.
    #[inline(always)]
    pub fn push_zeroed(&mut self) -> &mut [T] {
        if self.len.is_multiple_of(CHUNK_ROWS) {
            self.chunks.push(vec![T::default(); CHUNK_ROWS * self.width]);
        }
        self.len += 1;
        self.get_mut(self.len - 1)
    }

    /// Rewrites every row at a new width, one chunk at a time.
    pub fn reshape(&mut self, width: usize, mut convert: impl FnMut(&[T], &mut [T])) {
        for (number, chunk) in self.chunks.iter_mut().enumerate() {
            let mut wider = vec![T::default(); CHUNK_ROWS * width];
            let pairs = chunk.chunks(self.width).zip(wider.chunks_mut(width));
            pairs.take(self.len - number * CHUNK_ROWS).for_each(|(old, new)| convert(old, new));
            *chunk = wider;
        }
        self.width = width;
    }
}
