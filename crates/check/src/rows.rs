//! Rows of equal width, in chunks, so that growing never copies and never doubles.

const SHIFT: usize = 13;
const CHUNK: usize = 1 << SHIFT;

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
        self.chunks.len() * CHUNK * self.width * size_of::<T>()
    }

    #[inline(always)]
    pub fn get(&self, row: usize) -> &[T] {
        self.get_known(row, self.width)
    }

    /// For a caller that knows the width at compile time.
    #[inline(always)]
    pub fn get_known(&self, row: usize, width: usize) -> &[T] {
        &self.chunks[row >> SHIFT][(row % CHUNK) * width..][..width]
    }

    #[inline(always)]
    pub fn get_mut(&mut self, row: usize) -> &mut [T] {
        &mut self.chunks[row >> SHIFT][(row % CHUNK) * self.width..][..self.width]
    }

    /// Adds a row of zeros.
    #[inline(always)]
    pub fn grow(&mut self) -> &mut [T] {
        if self.len.is_multiple_of(CHUNK) {
            self.chunks.push(vec![T::default(); CHUNK * self.width]);
        }
        self.len += 1;
        self.get_mut(self.len - 1)
    }

    /// Rewrites every row at a new width, one chunk at a time.
    pub fn reshape(&mut self, width: usize, mut convert: impl FnMut(&[T], &mut [T])) {
        for (number, chunk) in self.chunks.iter_mut().enumerate() {
            let mut wider = vec![T::default(); CHUNK * width];
            let pairs = chunk.chunks(self.width).zip(wider.chunks_mut(width));
            pairs.take(self.len - number * CHUNK).for_each(|(old, new)| convert(old, new));
            *chunk = wider;
        }
        self.width = width;
    }
}
