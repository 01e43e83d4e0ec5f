//! The table of primitives. A row is `Variant "name" (required [optional] ..rest) -> output, effect, host;`
//! and stands under the module that holds its code.

use super::signature::{Effect, Host, Library, Output, Parameters, Type};

macro_rules! primitives {
    (@rest) => { None };
    (@rest $rest:ident) => { Some(Type::$rest) };
    ($($module:ident {$(
        $variant:ident $name:literal (
            $($required:ident $(($of:literal))?)*
            $([$($optional:ident $(($optional_of:literal))?)*])?
            $(..$rest:ident)?
        ) -> $output:ident, $effect:ident, $host:expr;
    )*})*) => {
        /// A row of the table of primitives.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Primitive {
            $($($variant,)*)*
        }

        static ROWS: &[Row] = {
            use self::Host::*;
            use self::Library::*;
            &[$($(Row {
                name: $name,
                parameters: Parameters {
                    required: &[$(Type::$required $(($of))?),*],
                    optional: &[$($(Type::$optional $(($optional_of))?),*)?],
                    rest: primitives!(@rest $($rest)?),
                },
                output: Output::$output,
                effect: Effect::$effect,
                host: $host,
            },)*)*]
        };

        impl Primitive {
            pub const ALL: &'static [Primitive] = &[$($(Primitive::$variant,)*)*];

            pub fn named(name: &str) -> Option<Primitive> {
                match name {
                    $($($name => Some(Primitive::$variant),)*)*
                    _ => None,
                }
            }
        }
    };
}

struct Row {
    name: &'static str,
    parameters: Parameters,
    output: Output,
    effect: Effect,
    host: Host,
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
}

primitives! {
    equivalence {
        IsEq "eq?" (Any Any) -> Boolean, Pure, R5rs(Base);
        IsEqv "eqv?" (Any Any) -> Boolean, Pure, R5rs(Base);
        IsEqual "equal?" (Any Any) -> Boolean, Reads, R5rs(Base);
        EqvHash "%eqv-hash" (Any) -> Fixnum, Pure, Ours;
        EqualHash "%equal-hash" (Any) -> Fixnum, Reads, Ours;
    }
    objects {
        Not "not" (Any) -> Boolean, Pure, R5rs(Base);
        IsBoolean "boolean?" (Any) -> Boolean, Pure, R5rs(Base);
        BooleanEqual "boolean=?" (Boolean Boolean ..Boolean) -> Boolean, Partial, R7rs(Base);
        IsProcedure "procedure?" (Any) -> Boolean, Pure, R5rs(Base);
        Void "%void" (..Any) -> Unspecified, Pure, Ours;
        Values "values" (..Any) -> Any, Pure, R5rs(Base);
        ValuesToList "%values->list" (Any) -> Any, Allocates, Ours;
        // (values index count): one of exactly so many values.
        ValuesRef "%values-ref" (Any Trusted Trusted) -> Any, Partial, Ours;
        IsSymbol "symbol?" (Any) -> Boolean, Pure, R5rs(Base);
        SymbolEqual "symbol=?" (Symbol Symbol ..Symbol) -> Boolean, Partial, R7rs(Base);
        SymbolToString "symbol->string" (Symbol) -> String, Allocates, R5rs(Base);
        StringToSymbol "string->symbol" (String) -> Symbol, Reads, R5rs(Base);
        Gensym "%gensym" ([Any]) -> Symbol, Writes, Ours;
        // (name field-names [style]): the style `transparent` or `box` is `equal?` and printed by its fields.
        MakeRecordType "%make-record-type" (Trusted Trusted [Trusted]) -> Any, Allocates, Ours;
        Record "%record" (Trusted ..Any) -> Any, Allocates, Ours;
        IsRecord "%record?" (Any Trusted) -> Boolean, Pure, Ours;
        RecordRef "%record-ref" (Trusted Trusted) -> Any, Reads, Ours;
        RecordSet "%record-set!" (Trusted Trusted Any) -> Unspecified, Writes, Ours;
    }
    errors {
        // (kind message irritants): the kind is the symbol `error`, `file` or `read`.
        MakeError "%make-error" (Trusted Any Trusted) -> Any, Allocates, Ours;
        IsErrorObject "error-object?" (Any) -> Boolean, Pure, R7rs(Base);
        ErrorObjectMessage "error-object-message" (ErrorObject) -> Any, Partial, R7rs(Base);
        ErrorObjectIrritants "error-object-irritants" (ErrorObject) -> Any, Partial, R7rs(Base);
        IsFileError "file-error?" (Any) -> Boolean, Pure, R7rs(Base);
        IsReadError "read-error?" (Any) -> Boolean, Pure, R7rs(Base);
        Uncaught "%uncaught" (Any) -> Never, Diverges, Ours;
        MissingDelimiter "%missing-delimiter" (Any) -> Never, Diverges, Ours;
        // (who expected value), as in (%wrong-type 'map "a list" x).
        WrongType "%wrong-type" (Trusted Trusted Any) -> Never, Diverges, Ours;
        // (who arguments): the list of those that it was given.
        WrongArity "%wrong-arity" (Trusted Trusted) -> Never, Diverges, Ours;
    }
    pairs {
        IsPair "pair?" (Any) -> Boolean, Pure, R5rs(Base);
        Cons "cons" (Any Any) -> Pair, Allocates, R5rs(Base);
        SetCar "set-car!" (Pair Any) -> Unspecified, Writes, R5rs(Base);
        SetCdr "set-cdr!" (Pair Any) -> Unspecified, Writes, R5rs(Base);
        Car "car" (Pair) -> Any, Reads, R5rs(Base);
        Cdr "cdr" (Pair) -> Any, Reads, R5rs(Base);
        Caar "caar" (Path) -> Any, Reads, R5rs(Base);
        Cadr "cadr" (Path) -> Any, Reads, R5rs(Base);
        Cdar "cdar" (Path) -> Any, Reads, R5rs(Base);
        Cddr "cddr" (Path) -> Any, Reads, R5rs(Base);
        Caaar "caaar" (Path) -> Any, Reads, R5rs(Cxr);
        Caadr "caadr" (Path) -> Any, Reads, R5rs(Cxr);
        Cadar "cadar" (Path) -> Any, Reads, R5rs(Cxr);
        Caddr "caddr" (Path) -> Any, Reads, R5rs(Cxr);
        Cdaar "cdaar" (Path) -> Any, Reads, R5rs(Cxr);
        Cdadr "cdadr" (Path) -> Any, Reads, R5rs(Cxr);
        Cddar "cddar" (Path) -> Any, Reads, R5rs(Cxr);
        Cdddr "cdddr" (Path) -> Any, Reads, R5rs(Cxr);
        Caaaar "caaaar" (Path) -> Any, Reads, R5rs(Cxr);
        Caaadr "caaadr" (Path) -> Any, Reads, R5rs(Cxr);
        Caadar "caadar" (Path) -> Any, Reads, R5rs(Cxr);
        Caaddr "caaddr" (Path) -> Any, Reads, R5rs(Cxr);
        Cadaar "cadaar" (Path) -> Any, Reads, R5rs(Cxr);
        Cadadr "cadadr" (Path) -> Any, Reads, R5rs(Cxr);
        Caddar "caddar" (Path) -> Any, Reads, R5rs(Cxr);
        Cadddr "cadddr" (Path) -> Any, Reads, R5rs(Cxr);
        Cdaaar "cdaaar" (Path) -> Any, Reads, R5rs(Cxr);
        Cdaadr "cdaadr" (Path) -> Any, Reads, R5rs(Cxr);
        Cdadar "cdadar" (Path) -> Any, Reads, R5rs(Cxr);
        Cdaddr "cdaddr" (Path) -> Any, Reads, R5rs(Cxr);
        Cddaar "cddaar" (Path) -> Any, Reads, R5rs(Cxr);
        Cddadr "cddadr" (Path) -> Any, Reads, R5rs(Cxr);
        Cdddar "cdddar" (Path) -> Any, Reads, R5rs(Cxr);
        Cddddr "cddddr" (Path) -> Any, Reads, R5rs(Cxr);
    }
    lists {
        IsNull "null?" (Any) -> Boolean, Pure, R5rs(Base);
        IsList "list?" (Any) -> Boolean, Reads, R5rs(Base);
        List "list" (..Any) -> Any, Allocates, R5rs(Base);
        MakeList "make-list" (Natural [Any]) -> Any, Allocates, R7rs(Base);
        Length "length" (List) -> Fixnum, Reads, R5rs(Base);
        Append "append" (..ListOrLast) -> Any, Allocates, R5rs(Base);
        Reverse "reverse" (List) -> Any, Allocates, R5rs(Base);
        ListTail "list-tail" (Any Start(0)) -> Any, Reads, R5rs(Base);
        ListRef "list-ref" (Any Index(0)) -> Any, Reads, R5rs(Base);
        ListSet "list-set!" (Any Index(0) Any) -> Unspecified, Writes, R7rs(Base);
        ListCopy "list-copy" (Any) -> Any, Allocates, R7rs(Base);
        Memq "memq" (Any List) -> Any, Reads, R5rs(Base);
        Memv "memv" (Any List) -> Any, Reads, R5rs(Base);
        Member "member" (Any List) -> Any, Reads, R5rs(Base);
        Assq "assq" (Any Alist) -> Any, Reads, R5rs(Base);
        Assv "assv" (Any Alist) -> Any, Reads, R5rs(Base);
        Assoc "assoc" (Any Alist) -> Any, Reads, R5rs(Base);
    }
    numbers {
        IsNumber "number?" (Any) -> Boolean, Pure, R5rs(Base);
        IsComplex "complex?" (Any) -> Boolean, Pure, R5rs(Base);
        IsReal "real?" (Any) -> Boolean, Pure, R5rs(Base);
        IsRational "rational?" (Any) -> Boolean, Pure, R5rs(Base);
        IsInteger "integer?" (Any) -> Boolean, Pure, R5rs(Base);
        IsExactInteger "exact-integer?" (Any) -> Boolean, Pure, R7rs(Base);
        IsExact "exact?" (Number) -> Boolean, Partial, R5rs(Base);
        IsInexact "inexact?" (Number) -> Boolean, Partial, R5rs(Base);
        IsFinite "finite?" (Number) -> Boolean, Partial, R7rs(Inexact);
        IsInfinite "infinite?" (Number) -> Boolean, Partial, R7rs(Inexact);
        IsNan "nan?" (Number) -> Boolean, Partial, R7rs(Inexact);
        IsZero "zero?" (Number) -> Boolean, Partial, R5rs(Base);
        IsPositive "positive?" (Real) -> Boolean, Partial, R5rs(Base);
        IsNegative "negative?" (Real) -> Boolean, Partial, R5rs(Base);
        IsOdd "odd?" (Integer) -> Boolean, Partial, R5rs(Base);
        IsEven "even?" (Integer) -> Boolean, Partial, R5rs(Base);
        Equal "=" (Number ..Number) -> Boolean, Partial, R5rs(Base);
        Less "<" (Real ..Real) -> Boolean, Partial, R5rs(Base);
        Greater ">" (Real ..Real) -> Boolean, Partial, R5rs(Base);
        LessOrEqual "<=" (Real ..Real) -> Boolean, Partial, R5rs(Base);
        GreaterOrEqual ">=" (Real ..Real) -> Boolean, Partial, R5rs(Base);
        Max "max" (Real ..Real) -> Number, Partial, R5rs(Base);
        Min "min" (Real ..Real) -> Number, Partial, R5rs(Base);
        Exact "exact" (Finite) -> Number, Partial, R7rs(Base);
        Inexact "inexact" (Number) -> Number, Partial, R7rs(Base);
        InexactToExact "inexact->exact" (Finite) -> Number, Partial, R5rs(Legacy);
        ExactToInexact "exact->inexact" (Number) -> Number, Partial, R5rs(Legacy);
        NumberToString "number->string" (Number [Radix]) -> String, Allocates, R5rs(Base);
        StringToNumber "string->number" (String [Radix]) -> Any, Reads, R5rs(Base);
    }
    arithmetic {
        Add "+" (..Number) -> Number, Partial, R5rs(Base);
        Subtract "-" (Number ..Number) -> Number, Partial, R5rs(Base);
        Multiply "*" (..Number) -> Number, Partial, R5rs(Base);
        Divide "/" (Dividend ..Invertible) -> Number, Partial, R5rs(Base);
        Abs "abs" (Real) -> Number, Partial, R5rs(Base);
        Square "square" (Number) -> Number, Partial, R7rs(Base);
        Quotient "quotient" (Integer Divisor) -> Number, Partial, R5rs(Base);
        Remainder "remainder" (Integer Divisor) -> Number, Partial, R5rs(Base);
        Modulo "modulo" (Integer Divisor) -> Number, Partial, R5rs(Base);
        FloorDivide "floor/" (Integer Divisor) -> Values, Partial, R7rs(Base);
        FloorQuotient "floor-quotient" (Integer Divisor) -> Number, Partial, R7rs(Base);
        FloorRemainder "floor-remainder" (Integer Divisor) -> Number, Partial, R7rs(Base);
        TruncateDivide "truncate/" (Integer Divisor) -> Values, Partial, R7rs(Base);
        TruncateQuotient "truncate-quotient" (Integer Divisor) -> Number, Partial, R7rs(Base);
        TruncateRemainder "truncate-remainder" (Integer Divisor) -> Number, Partial, R7rs(Base);
        Gcd "gcd" (..Integer) -> Number, Partial, R5rs(Base);
        Lcm "lcm" (..Integer) -> Number, Partial, R5rs(Base);
        Numerator "numerator" (Rational) -> Number, Partial, R5rs(Base);
        Denominator "denominator" (Rational) -> Number, Partial, R5rs(Base);
        Floor "floor" (Real) -> Number, Partial, R5rs(Base);
        Ceiling "ceiling" (Real) -> Number, Partial, R5rs(Base);
        Truncate "truncate" (Real) -> Number, Partial, R5rs(Base);
        Round "round" (Real) -> Number, Partial, R5rs(Base);
        Rationalize "rationalize" (Real Real) -> Number, Partial, R5rs(Base);
        ExactIntegerSqrt "exact-integer-sqrt" (Natural) -> Values, Partial, R7rs(Base);
        BitwiseAnd "%bitwise-and" (..ExactInteger) -> Number, Partial, Ours;
        BitwiseIor "%bitwise-ior" (..ExactInteger) -> Number, Partial, Ours;
        BitwiseXor "%bitwise-xor" (..ExactInteger) -> Number, Partial, Ours;
        ArithmeticShift "%arithmetic-shift" (ExactInteger ExactInteger) -> Number, Partial, Ours;
        Expt "expt" (Number Number) -> Number, Partial, R5rs(Base);
        Sqrt "sqrt" (Number) -> Number, Partial, R5rs(Inexact);
        Exp "exp" (Number) -> Number, Partial, R5rs(Inexact);
        Log "log" (Number [Number]) -> Number, Partial, UpTo(1, Inexact);
        Sin "sin" (Number) -> Number, Partial, R5rs(Inexact);
        Cos "cos" (Number) -> Number, Partial, R5rs(Inexact);
        Tan "tan" (Number) -> Number, Partial, R5rs(Inexact);
        Asin "asin" (Number) -> Number, Partial, R5rs(Inexact);
        Acos "acos" (Number) -> Number, Partial, R5rs(Inexact);
        Atan "atan" (Number [Real]) -> Number, Partial, R5rs(Inexact);
        MakeRectangular "make-rectangular" (Real Real) -> Number, Partial, R5rs(Complex);
        MakePolar "make-polar" (Real Real) -> Number, Partial, R5rs(Complex);
        RealPart "real-part" (Number) -> Number, Partial, R5rs(Complex);
        ImagPart "imag-part" (Number) -> Number, Partial, R5rs(Complex);
        Magnitude "magnitude" (Number) -> Number, Partial, R5rs(Complex);
        Angle "angle" (Number) -> Number, Partial, R5rs(Complex);
    }
    characters {
        IsChar "char?" (Any) -> Boolean, Pure, R5rs(Base);
        CharToInteger "char->integer" (Character) -> Fixnum, Partial, R5rs(Base);
        IntegerToChar "integer->char" (Scalar) -> Character, Partial, R5rs(Base);
        CharEqual "char=?" (Character ..Character) -> Boolean, Partial, UpTo(2, Base);
        CharLess "char<?" (Character ..Character) -> Boolean, Partial, UpTo(2, Base);
        CharGreater "char>?" (Character ..Character) -> Boolean, Partial, UpTo(2, Base);
        CharLessOrEqual "char<=?" (Character ..Character) -> Boolean, Partial, UpTo(2, Base);
        CharGreaterOrEqual "char>=?" (Character ..Character) -> Boolean, Partial, UpTo(2, Base);
        CharCiEqual "char-ci=?" (Character ..Character) -> Boolean, Partial, UpTo(2, Char);
        CharCiLess "char-ci<?" (Character ..Character) -> Boolean, Partial, UpTo(2, Char);
        CharCiGreater "char-ci>?" (Character ..Character) -> Boolean, Partial, UpTo(2, Char);
        CharCiLessOrEqual "char-ci<=?" (Character ..Character) -> Boolean, Partial, UpTo(2, Char);
        CharCiGreaterOrEqual "char-ci>=?" (Character ..Character) -> Boolean, Partial, UpTo(2, Char);
        IsCharAlphabetic "char-alphabetic?" (Character) -> Boolean, Partial, R5rs(Char);
        IsCharNumeric "char-numeric?" (Character) -> Boolean, Partial, R5rs(Char);
        IsCharWhitespace "char-whitespace?" (Character) -> Boolean, Partial, R5rs(Char);
        IsCharUpperCase "char-upper-case?" (Character) -> Boolean, Partial, R5rs(Char);
        IsCharLowerCase "char-lower-case?" (Character) -> Boolean, Partial, R5rs(Char);
        CharUpcase "char-upcase" (Character) -> Character, Partial, R5rs(Char);
        CharDowncase "char-downcase" (Character) -> Character, Partial, R5rs(Char);
        CharFoldcase "char-foldcase" (Character) -> Character, Partial, R7rs(Char);
        DigitValue "digit-value" (Character) -> Any, Partial, R7rs(Char);
    }
    strings {
        IsString "string?" (Any) -> Boolean, Pure, R5rs(Base);
        String "string" (..Character) -> String, Allocates, R5rs(Base);
        MakeString "make-string" (Natural [Character]) -> String, Allocates, R5rs(Base);
        StringLength "string-length" (String) -> Fixnum, Partial, R5rs(Base);
        StringRef "string-ref" (String Index(0)) -> Character, Reads, R5rs(Base);
        StringSet "string-set!" (String Index(0) Character) -> Unspecified, Writes, R5rs(Base);
        Substring "substring" (String Start(0) End(0)) -> String, Allocates, R5rs(Base);
        StringAppend "string-append" (..String) -> String, Allocates, R5rs(Base);
        StringCopy "string-copy" (String [Start(0) End(0)]) -> String, Allocates, UpTo(1, Base);
        StringCopyInto "string-copy!" (String Destination String [Start(2) End(2)]) -> Unspecified, Writes, R7rs(Base);
        StringFill "string-fill!" (String Character [Start(0) End(0)]) -> Unspecified, Writes, UpTo(2, Base);
        StringToList "string->list" (String [Start(0) End(0)]) -> Any, Allocates, UpTo(1, Base);
        ListToString "list->string" (CharacterList) -> String, Allocates, R5rs(Base);
        StringToVector "string->vector" (String [Start(0) End(0)]) -> Vector, Allocates, R7rs(Base);
        VectorToString "vector->string" (Vector [Start(0) End(0)]) -> String, Allocates, R7rs(Base);
        StringEqual "string=?" (String ..String) -> Boolean, Reads, UpTo(2, Base);
        StringLess "string<?" (String ..String) -> Boolean, Reads, UpTo(2, Base);
        StringGreater "string>?" (String ..String) -> Boolean, Reads, UpTo(2, Base);
        StringLessOrEqual "string<=?" (String ..String) -> Boolean, Reads, UpTo(2, Base);
        StringGreaterOrEqual "string>=?" (String ..String) -> Boolean, Reads, UpTo(2, Base);
        StringCiEqual "string-ci=?" (String ..String) -> Boolean, Reads, UpTo(2, Char);
        StringCiLess "string-ci<?" (String ..String) -> Boolean, Reads, UpTo(2, Char);
        StringCiGreater "string-ci>?" (String ..String) -> Boolean, Reads, UpTo(2, Char);
        StringCiLessOrEqual "string-ci<=?" (String ..String) -> Boolean, Reads, UpTo(2, Char);
        StringCiGreaterOrEqual "string-ci>=?" (String ..String) -> Boolean, Reads, UpTo(2, Char);
        StringUpcase "string-upcase" (String) -> String, Allocates, R7rs(Char);
        StringDowncase "string-downcase" (String) -> String, Allocates, R7rs(Char);
        StringFoldcase "string-foldcase" (String) -> String, Allocates, R7rs(Char);
    }
    vectors {
        IsVector "vector?" (Any) -> Boolean, Pure, R5rs(Base);
        Vector "vector" (..Any) -> Vector, Allocates, R5rs(Base);
        MakeVector "make-vector" (Natural [Any]) -> Vector, Allocates, R5rs(Base);
        VectorLength "vector-length" (Vector) -> Fixnum, Partial, R5rs(Base);
        VectorRef "vector-ref" (Vector Index(0)) -> Any, Reads, R5rs(Base);
        VectorSet "vector-set!" (Vector Index(0) Any) -> Unspecified, Writes, R5rs(Base);
        VectorToList "vector->list" (Vector [Start(0) End(0)]) -> Any, Allocates, UpTo(1, Base);
        ListToVector "list->vector" (List) -> Vector, Allocates, R5rs(Base);
        VectorAppend "vector-append" (..Vector) -> Vector, Allocates, R7rs(Base);
        VectorCopy "vector-copy" (Vector [Start(0) End(0)]) -> Vector, Allocates, R7rs(Base);
        VectorCopyInto "vector-copy!" (Vector Destination Vector [Start(2) End(2)]) -> Unspecified, Writes, R7rs(Base);
        VectorFill "vector-fill!" (Vector Any [Start(0) End(0)]) -> Unspecified, Writes, UpTo(2, Base);
    }
    bytevectors {
        IsBytevector "bytevector?" (Any) -> Boolean, Pure, R7rs(Base);
        Bytevector "bytevector" (..Byte) -> Bytevector, Allocates, R7rs(Base);
        MakeBytevector "make-bytevector" (Natural [Byte]) -> Bytevector, Allocates, R7rs(Base);
        BytevectorLength "bytevector-length" (Bytevector) -> Fixnum, Partial, R7rs(Base);
        BytevectorRef "bytevector-u8-ref" (Bytevector Index(0)) -> Fixnum, Reads, R7rs(Base);
        BytevectorSet "bytevector-u8-set!" (Bytevector Index(0) Byte) -> Unspecified, Writes, R7rs(Base);
        BytevectorAppend "bytevector-append" (..Bytevector) -> Bytevector, Allocates, R7rs(Base);
        BytevectorCopy "bytevector-copy" (Bytevector [Start(0) End(0)]) -> Bytevector, Allocates, R7rs(Base);
        BytevectorCopyInto "bytevector-copy!" (Bytevector Destination Bytevector [Start(2) End(2)])
            -> Unspecified, Writes, R7rs(Base);
        Utf8ToString "utf8->string" (Bytevector [Start(0) End(0)]) -> String, Allocates, R7rs(Base);
        StringToUtf8 "string->utf8" (String [Start(0) End(0)]) -> Bytevector, Allocates, R7rs(Base);
    }
    ports {
        StandardInput "%standard-input" () -> Any, Pure, Ours;
        StandardOutput "%standard-output" () -> Any, Pure, Ours;
        StandardError "%standard-error" () -> Any, Pure, Ours;
        IsPort "port?" (Any) -> Boolean, Pure, R7rs(Base);
        IsInputPort "input-port?" (Any) -> Boolean, Pure, R5rs(Base);
        IsOutputPort "output-port?" (Any) -> Boolean, Pure, R5rs(Base);
        IsTextualPort "textual-port?" (Any) -> Boolean, Pure, R7rs(Base);
        IsBinaryPort "binary-port?" (Any) -> Boolean, Pure, R7rs(Base);
        IsInputPortOpen "input-port-open?" (Port) -> Boolean, Reads, R7rs(Base);
        IsOutputPortOpen "output-port-open?" (Port) -> Boolean, Reads, R7rs(Base);
        ClosePort "close-port" (Port) -> Unspecified, Writes, R7rs(Base);
        CloseInputPort "close-input-port" (InputPort) -> Unspecified, Writes, R5rs(Base);
        CloseOutputPort "close-output-port" (OutputPort) -> Unspecified, Writes, R5rs(Base);
        OpenInputString "open-input-string" (String) -> Any, Allocates, R7rs(Base);
        OpenOutputString "open-output-string" () -> Any, Allocates, R7rs(Base);
        GetOutputString "get-output-string" (StringOut) -> String, Allocates, R7rs(Base);
        OpenInputBytevector "open-input-bytevector" (Bytevector) -> Any, Allocates, R7rs(Base);
        OpenOutputBytevector "open-output-bytevector" () -> Any, Allocates, R7rs(Base);
        GetOutputBytevector "get-output-bytevector" (BytevectorOut) -> Bytevector, Allocates, R7rs(Base);
        OpenInputFile "open-input-file" (String) -> Any, Writes, R5rs(File);
        OpenOutputFile "open-output-file" (String) -> Any, Writes, R5rs(File);
        OpenBinaryInputFile "open-binary-input-file" (String) -> Any, Writes, R7rs(File);
        OpenBinaryOutputFile "open-binary-output-file" (String) -> Any, Writes, R7rs(File);
    }
    input {
        EofObject "eof-object" () -> Any, Pure, R7rs(Base);
        IsEofObject "eof-object?" (Any) -> Boolean, Pure, R5rs(Base);
        Read "read" ([TextIn]) -> Any, Writes, R5rs(Read);
        ReadChar "read-char" ([TextIn]) -> Any, Writes, R5rs(Base);
        PeekChar "peek-char" ([TextIn]) -> Any, Writes, R5rs(Base);
        IsCharReady "char-ready?" ([TextIn]) -> Boolean, Writes, R5rs(Base);
        ReadLine "read-line" ([TextIn]) -> Any, Writes, R7rs(Base);
        ReadString "read-string" (Natural [TextIn]) -> Any, Writes, R7rs(Base);
        ReadU8 "read-u8" ([BytesIn]) -> Any, Writes, R7rs(Base);
        PeekU8 "peek-u8" ([BytesIn]) -> Any, Writes, R7rs(Base);
        IsU8Ready "u8-ready?" ([BytesIn]) -> Boolean, Writes, R7rs(Base);
        ReadBytevector "read-bytevector" (Natural [BytesIn]) -> Any, Writes, R7rs(Base);
        ReadBytevectorInto "read-bytevector!" (Bytevector [BytesIn Start(0) End(0)]) -> Any, Writes, R7rs(Base);
    }
    output {
        Display "display" (Any [TextOut]) -> Unspecified, Writes, R5rs(Write);
        Write "write" (Any [TextOut]) -> Unspecified, Writes, R5rs(Write);
        WriteShared "write-shared" (Any [TextOut]) -> Unspecified, Writes, R7rs(Write);
        WriteSimple "write-simple" (Any [TextOut]) -> Unspecified, Writes, R7rs(Write);
        // As Racket's `print`: an expression that gives the value, such as '(1 2).
        Print "%print" (Any [TextOut]) -> Unspecified, Writes, Ours;
        Newline "newline" ([TextOut]) -> Unspecified, Writes, R5rs(Base);
        WriteChar "write-char" (Character [TextOut]) -> Unspecified, Writes, R5rs(Base);
        WriteString "write-string" (String [TextOut Start(0) End(0)]) -> Unspecified, Writes, R7rs(Base);
        WriteU8 "write-u8" (Byte [BytesOut]) -> Unspecified, Writes, R7rs(Base);
        WriteBytevector "write-bytevector" (Bytevector [BytesOut Start(0) End(0)]) -> Unspecified, Writes, R7rs(Base);
        FlushOutputPort "flush-output-port" ([AnyOut]) -> Unspecified, Writes, R7rs(Base);
    }
    system {
        IsFileExists "file-exists?" (String) -> Boolean, Writes, R7rs(File);
        DeleteFile "delete-file" (String) -> Unspecified, Writes, R7rs(File);
        CommandLine "command-line" () -> Any, Allocates, R7rs(Process);
        GetEnvironmentVariable "get-environment-variable" (String) -> Any, Allocates, R7rs(Process);
        GetEnvironmentVariables "get-environment-variables" () -> Any, Allocates, R7rs(Process);
        // Ends the program at once. The library's `exit` runs the after thunks first.
        Exit "%exit" ([Any]) -> Never, Diverges, Ours;
        EmergencyExit "emergency-exit" ([Any]) -> Never, Diverges, R7rs(Process);
        CurrentSecond "current-second" () -> Flonum, Writes, R7rs(Time);
        CurrentJiffy "current-jiffy" () -> Fixnum, Writes, R7rs(Time);
        JiffiesPerSecond "jiffies-per-second" () -> Fixnum, Pure, R7rs(Time);
        Features "features" () -> Any, Allocates, R7rs(Base);
        // An exact integer below the argument; with none, a float between 0 and 1.
        Random "%random" ([Natural]) -> Number, Writes, Ours;
        // (datum environment): a thunk that evaluates the datum. Only the interpreter has it.
        Compile "%compile" (Any Any) -> Any, Writes, Ours;
    }
}
