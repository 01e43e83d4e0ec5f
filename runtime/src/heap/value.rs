//! A value is one word. Its low three bits are a tag, and odd tags are pointers.
//!
//! | Tag | The rest |
//! | --- | --- |
//! | 0 | a fixnum |
//! | 2 | a constant, a character or a symbol |
//! | 4 | a float of ordinary size |
//! | 6 | not a value: the header of an object |
//! | 1 | a pair, which has no header |
//! | 3 | a closure or a continuation frame |
//! | 5 | a vector |
//! | 7 | any other object |

use std::hint;
use std::marker::PhantomData;

use super::Word;

pub(super) const TAG: Word = 7;
const FLOAT: Word = 4;
pub(super) const PAIR: Word = 1;
pub(super) const CLOSURE: Word = 3;
pub(super) const VECTOR: Word = 5;
pub(super) const OBJECT: Word = 7;

const CONSTANT: Word = 0x02;
const CHARACTER: Word = 0x0a;
const SYMBOL: Word = 0x12;

/// Added to a float's bits, this turns the top exponent bits of zero, of the infinities and of
/// magnitudes from about 1e-19 to 1e19 into the tag. From Melançon, Feeley and Serrano, *Float
/// self-tagging*.
const FLOAT_BIAS: Word = (1 + 2 * FLOAT) << 58;
const FLOAT_ROTATION: u32 = 5;

/// Invariant in `'h`, and neither `Send` nor `Sync`.
pub(super) type Brand<'h> = PhantomData<*mut &'h ()>;

/// Any Scheme value. `==` is `eq?`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Value<'h>(pub(super) Word, pub(super) Brand<'h>);

impl<'h> Value<'h> {
    pub const FALSE: Self = Value(CONSTANT, PhantomData);
    pub const TRUE: Self = Value(1 << 8 | CONSTANT, PhantomData);
    pub const NULL: Self = Value(2 << 8 | CONSTANT, PhantomData);
    pub const UNSPECIFIED: Self = Value(3 << 8 | CONSTANT, PhantomData);
    pub const END_OF_FILE: Self = Value(4 << 8 | CONSTANT, PhantomData);
    /// What a variable holds before its definition.
    pub const UNDEFINED: Self = Value(5 << 8 | CONSTANT, PhantomData);
    /// What a register holds when it holds nothing.
    pub const NONE: Self = Value(0, PhantomData);

    pub const SMALLEST_FIXNUM: i64 = i64::MIN >> 3;
    pub const LARGEST_FIXNUM: i64 = i64::MAX >> 3;

    /// The caller keeps invariant 1.
    #[inline(always)]
    pub(super) const fn from_word(word: Word) -> Self {
        Value(word, PhantomData)
    }

    /// The object's address, if this value has that tag. Subtracting first lets one register serve
    /// the test and the loads.
    #[inline(always)]
    pub(super) fn untagged(self, tag: Word) -> Option<usize> {
        let address = self.0.wrapping_sub(tag);
        if address & TAG == 0 {
            Some(address as usize)
        } else {
            None
        }
    }

    /// The bits of a value that is no pointer; they never change.
    #[inline(always)]
    pub fn immediate_bits(self) -> Option<u64> {
        if self.0 & 1 == 0 {
            Some(self.0)
        } else {
            None
        }
    }

    #[inline(always)]
    pub const fn boolean(truth: bool) -> Self {
        Value(if truth { Self::TRUE.0 } else { Self::FALSE.0 }, PhantomData)
    }

    #[inline(always)]
    pub fn is_true(self) -> bool {
        self.0 != Self::FALSE.0
    }

    #[inline(always)]
    pub fn as_boolean(self) -> Option<bool> {
        if self.0 & !(1 << 8) == CONSTANT {
            Some(self.is_true())
        } else {
            None
        }
    }

    /// Wraps around outside the range of fixnums.
    #[inline(always)]
    pub const fn fixnum(integer: i64) -> Self {
        Value((integer << 3) as Word, PhantomData)
    }

    #[inline(always)]
    pub fn checked_fixnum(integer: i64) -> Option<Self> {
        if (integer << 3) >> 3 == integer {
            Some(Self::fixnum(integer))
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn as_fixnum(self) -> Option<i64> {
        if self.0 & TAG == 0 {
            Some(self.0 as i64 >> 3)
        } else {
            None
        }
    }

    /// Two fixnums, each times eight: that is how they are added and compared.
    #[inline(always)]
    pub fn scaled_fixnums(self, other: Self) -> Option<(i64, i64)> {
        if (self.0 | other.0) & TAG == 0 {
            Some((self.0 as i64, other.0 as i64))
        } else {
            None
        }
    }

    /// A multiple of eight, unless computing it overflowed.
    #[inline(always)]
    fn scaled((result, overflowed): (i64, bool)) -> Option<Self> {
        if overflowed {
            return None;
        }
        // SAFETY: it is a sum or a product with a scaled fixnum. Told so, LLVM drops the next test of its tag.
        unsafe { hint::assert_unchecked(result as Word & TAG == 0) };
        Some(Value(result as Word, PhantomData))
    }

    /// The sum, if all three are fixnums. Likewise the next two.
    #[inline(always)]
    pub fn fixnum_add(self, other: Self) -> Option<Self> {
        let (x, y) = self.scaled_fixnums(other)?;
        Self::scaled(x.overflowing_add(y))
    }

    #[inline(always)]
    pub fn fixnum_subtract(self, other: Self) -> Option<Self> {
        let (x, y) = self.scaled_fixnums(other)?;
        Self::scaled(x.overflowing_sub(y))
    }

    #[inline(always)]
    pub fn fixnum_multiply(self, other: Self) -> Option<Self> {
        let (x, y) = self.scaled_fixnums(other)?;
        Self::scaled((x >> 3).overflowing_mul(y))
    }

    /// Whether it is one of the objects with a kind: a string, a big number, a record and so on.
    #[inline(always)]
    pub fn is_boxed(self) -> bool {
        self.0 & TAG == OBJECT
    }

    /// A fixnum as an index. A negative one, or anything else, is too large for any object.
    #[inline(always)]
    pub fn as_index(self) -> u64 {
        self.0.rotate_right(3)
    }

    #[inline(always)]
    pub fn immediate_float(float: f64) -> Option<Self> {
        let word = float.to_bits().wrapping_add(FLOAT_BIAS).rotate_left(FLOAT_ROTATION);
        if word & TAG == FLOAT {
            Some(Value(word, PhantomData))
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn as_immediate_float(self) -> Option<f64> {
        if self.0 & TAG == FLOAT {
            Some(f64::from_bits(self.0.rotate_right(FLOAT_ROTATION).wrapping_sub(FLOAT_BIAS)))
        } else {
            None
        }
    }

    #[inline(always)]
    pub const fn character(character: char) -> Self {
        Value((character as Word) << 8 | CHARACTER, PhantomData)
    }

    #[inline(always)]
    pub fn as_character(self) -> Option<char> {
        if self.0 & 0xff == CHARACTER {
            // SAFETY: only `character` makes this tag, from a `char`.
            Some(unsafe { char::from_u32_unchecked((self.0 >> 8) as u32) })
        } else {
            None
        }
    }

    /// The symbol at this index in the machine's table.
    #[inline(always)]
    pub const fn symbol(index: u32) -> Self {
        Value((index as Word) << 8 | SYMBOL, PhantomData)
    }

    #[inline(always)]
    pub fn as_symbol(self) -> Option<u32> {
        if self.0 & 0xff == SYMBOL {
            Some((self.0 >> 8) as u32)
        } else {
            None
        }
    }
}
