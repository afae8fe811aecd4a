//! What is on the screen besides the run.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Lessons,
    Examples,
    Findings,
    Wiring,
    Open,
    Share,
    Embed,
    Export,
    Author,
    Marking,
    Help,
}

/// What the last action had to say.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub tone: Tone,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Error,
    Remark,
}

/// How fast Play goes: a position on its slider.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Speed(usize);

/// For each speed, the milliseconds between frames.
const FRAME_MS: [u32; 8] = [1600, 1000, 600, 320, 160, 70, 25, 25];

impl Speed {
    pub const USUAL: Self = Self(3);
    pub const FASTEST: Self = Self(FRAME_MS.len() - 1);

    pub fn at(position: usize) -> Self {
        Self(position.min(Self::FASTEST.0))
    }

    pub fn position(self) -> usize {
        self.0
    }

    pub fn frame_ms(self) -> u32 {
        FRAME_MS[self.0]
    }

    pub fn steps_per_frame(self) -> usize {
        if self == Self::FASTEST { 12 } else { 1 }
    }
}
