//! The columns of the table of primitives: what the compiler may know of a primitive.

use super::table::{Primitive, ROWS};

/// What an argument has to be. A number in a variant is the position of an earlier argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Any,
    Boolean,
    Pair,
    /// Pairs all along [`Primitive::path`].
    Path,
    List,
    /// A list, unless it is the last argument.
    ListOrLast,
    /// A list of pairs.
    Alist,
    CharacterList,
    Number,
    Real,
    /// A real that is neither infinite nor a NaN.
    Rational,
    /// A number whose parts are neither infinite nor a NaN.
    Finite,
    /// Exact or inexact.
    Integer,
    ExactInteger,
    /// An integer other than zero, exact or inexact.
    Divisor,
    /// A number; and not an exact zero, if it is the only argument.
    Dividend,
    /// A number other than an exact zero.
    Invertible,
    /// An exact integer from 0 up.
    Natural,
    /// An exact integer from 2 to 36.
    Radix,
    Byte,
    /// An exact integer that is a Unicode scalar value.
    Scalar,
    Character,
    String,
    Symbol,
    Vector,
    Bytevector,
    /// The place of an item of that list, string, vector or bytevector.
    Index(usize),
    /// From 0 to the length of that list, string, vector or bytevector.
    Start(usize),
    /// From the argument before this one to the length of that string, vector or bytevector.
    End(usize),
    /// A place in the first argument, with room after it for the range that follows.
    Destination,
    Port,
    InputPort,
    OutputPort,
    /// Open, like the next three. Left out, it is the current port: see [`Primitive::current_port`].
    TextIn,
    TextOut,
    BytesIn,
    BytesOut,
    /// An open output port of either kind; left out, the current one.
    AnyOut,
    /// A port made by `open-output-string`.
    StringOut,
    /// A port made by `open-output-bytevector`.
    BytevectorOut,
    ErrorObject,
    /// An argument of an internal primitive, which the library is trusted to get right.
    Trusted,
}

/// What a primitive returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    Any,
    Unspecified,
    Boolean,
    Fixnum,
    Flonum,
    Number,
    Character,
    String,
    Symbol,
    Pair,
    Vector,
    Bytevector,
    /// Two values, as `values` packs them.
    Values,
    Never,
}

/// What a call does, from least to most. See also [`Primitive::can_fail`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Effect {
    /// The result depends on the arguments alone, and there always is one.
    Pure,
    /// The same, but it can fail.
    Partial,
    /// The result depends on mutable state.
    Reads,
    /// It may read mutable state, and its result has an identity of its own.
    Allocates,
    /// It changes the store or the world.
    Writes,
    /// It never returns.
    Diverges,
}

/// Where another Scheme has a primitive, under the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Host {
    /// At the top level of Chez Scheme, Guile and CHICKEN, and in this library of R7RS.
    R5rs(Library),
    /// `R5rs` with at most so many arguments, and `R7rs` with more.
    UpTo(usize, Library),
    R7rs(Library),
    Ours,
}

/// A library of R7RS.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Library {
    Base,
    Char,
    Complex,
    Cxr,
    File,
    Inexact,
    /// `(scheme r5rs)`
    Legacy,
    Process,
    Read,
    Time,
    Write,
}

impl Library {
    /// What follows `scheme` in its name.
    pub fn name(self) -> &'static str {
        match self {
            Library::Base => "base",
            Library::Char => "char",
            Library::Complex => "complex",
            Library::Cxr => "cxr",
            Library::File => "file",
            Library::Inexact => "inexact",
            Library::Legacy => "r5rs",
            Library::Process => "process-context",
            Library::Read => "read",
            Library::Time => "time",
            Library::Write => "write",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StandardPort {
    Input,
    Output,
}

#[derive(Clone, Copy, Debug)]
pub struct Parameters {
    pub required: &'static [Type],
    pub optional: &'static [Type],
    /// The type of each further argument, if any is allowed.
    pub rest: Option<Type>,
}

impl Parameters {
    pub fn minimum(self) -> usize {
        self.required.len()
    }

    pub fn maximum(self) -> Option<usize> {
        self.rest.is_none().then_some(self.required.len() + self.optional.len())
    }

    pub fn accepts(self, count: usize) -> bool {
        count >= self.minimum() && self.maximum().is_none_or(|maximum| count <= maximum)
    }

    /// The type of each argument in turn; endless for a variadic primitive.
    pub fn types(self) -> impl Iterator<Item = Type> {
        self.required.iter().chain(self.optional).copied().chain(self.rest.into_iter().cycle())
    }
}

pub struct Row {
    pub name: &'static str,
    pub parameters: Parameters,
    pub output: Output,
    pub effect: Effect,
    pub host: Host,
}

impl Primitive {
    pub fn name(self) -> &'static str {
        ROWS[self as usize].name
    }

    pub fn parameters(self) -> Parameters {
        ROWS[self as usize].parameters
    }

    pub fn output(self) -> Output {
        ROWS[self as usize].output
    }

    pub fn effect(self) -> Effect {
        ROWS[self as usize].effect
    }

    pub fn host(self) -> Host {
        ROWS[self as usize].host
    }

    /// Whether a call with a right number of arguments can fail, short of running out of memory.
    pub fn can_fail(self) -> bool {
        let Parameters { required, optional, rest } = self.parameters();
        let checked = |argument: &Type| !matches!(*argument, Type::Any | Type::Trusted);
        matches!(self.effect(), Effect::Partial | Effect::Diverges)
            || matches!(self, Primitive::Compile | Primitive::Gensym | Primitive::ListCopy)
            || required.iter().chain(optional).chain(&rest).any(checked)
    }

    /// The position of its optional port, and the port that it uses when that is left out. In a
    /// program that can rebind the current ports, the caller has to pass the current one.
    pub fn current_port(self) -> Option<(usize, StandardPort)> {
        let parameters = self.parameters();
        let port = match *parameters.optional.first()? {
            Type::TextIn | Type::BytesIn => StandardPort::Input,
            Type::TextOut | Type::BytesOut | Type::AnyOut => StandardPort::Output,
            _ => return None,
        };
        Some((parameters.minimum(), port))
    }

    /// The letters between `c` and `r` of `car`, `cdr` and their compositions. The last comes first.
    pub fn path(self) -> Option<&'static str> {
        let path = self.name().strip_prefix('c')?.strip_suffix('r')?;
        path.bytes().all(|step| step == b'a' || step == b'd').then_some(path)
    }
}
