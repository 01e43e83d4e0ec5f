//! The table of primitives. `declare.rs` tells how to read a row.

use super::super::heap::{Machine, Value};
use super::arguments::Arguments;
use super::implementation::Implementation;
use super::returned::Returned;
use super::signature::Host::{Ours, R5rs, R7rs, UpTo};
use super::signature::Library::{
    Base, Char, Complex, Cxr, File, Inexact, Legacy, Process, Read, Time, Write,
};
use super::signature::{Effect, Output, Parameters, Row, Type};

primitives! { m;
    objects {
        IsEq "eq?" (Any Any) -> Boolean, Pure, R5rs(Base) => eq;
        IsEqv "eqv?" (Any Any) -> Boolean, Pure, R5rs(Base) => eqv;
        IsEqual "equal?" (Any Any) -> Boolean, Reads, R5rs(Base) => equal;
        EqvHash "%eqv-hash" (Any) -> Fixnum, Pure, Ours => hash(m, Machine::eqv_hash);
        EqualHash "%equal-hash" (Any) -> Fixnum, Reads, Ours => hash(m, Machine::equal_hash);
        Not "not" (Any) -> Boolean, Pure, R5rs(Base) => eq(Value::FALSE);
        IsBoolean "boolean?" (Any) -> Boolean, Pure, R5rs(Base) => is(Value::as_boolean);
        BooleanEqual "boolean=?" (Boolean Boolean ..Boolean) -> Boolean, Partial, R7rs(Base) => same_booleans;
        IsProcedure "procedure?" (Any) -> Boolean, Pure, R5rs(Base) => Value::is_procedure;
        Void "%void" (..Any) -> Unspecified, Pure, Ours => void;
        Values "values" (..Any) -> Any, Pure, R5rs(Base) => pack(m);
        ValuesToList "%values->list" (Any) -> Any, Allocates, Ours => unpack(m);
        // (values index count): one of exactly so many values.
        ValuesRef "%values-ref" (Any Trusted Trusted) -> Any, Partial, Ours => one_of;
        IsSymbol "symbol?" (Any) -> Boolean, Pure, R5rs(Base) => is(Value::as_symbol);
        SymbolEqual "symbol=?" (Symbol Symbol ..Symbol) -> Boolean, Partial, R7rs(Base) => same_symbols;
        SymbolToString "symbol->string" (Symbol) -> String, Allocates, R5rs(Base) => symbol_name(m);
        StringToSymbol "string->symbol" (String) -> Symbol, Reads, R5rs(Base) => intern(m);
        Gensym "%gensym" ([Any]) -> Symbol, Writes, Ours => gensym(m);
        // (name field-names [style]): the style is the name of a `Visibility`.
        MakeRecordType "%make-record-type" (Trusted Trusted [Trusted]) -> Any, Allocates, Ours => record_type(m);
        Record "%record" (Trusted ..Any) -> Any, Allocates, Ours => record(m);
        IsRecord "%record?" (Any Trusted) -> Boolean, Pure, Ours => is_record;
        RecordRef "%record-ref" (Trusted Trusted) -> Any, Reads, Ours => field;
        // (transparent? type field …), or #f for anything but a record.
        RecordToList "%record->list" (Any) -> Any, Allocates, Ours => record_list(m);
        RecordSet "%record-set!" (Trusted Trusted Any) -> Unspecified, Writes, Ours => set_field(m);
    }
    errors {
        // (kind message irritants): the kind is a symbol, such as the name of an `ErrorKind`.
        MakeError "%make-error" (Trusted Any Trusted) -> Any, Allocates, Ours => make(m);
        IsErrorObject "error-object?" (Any) -> Boolean, Pure, R7rs(Base) => is(Value::as_error);
        ErrorObjectKind "%error-kind" (Any) -> Any, Pure, Ours => kind;
        ErrorObjectMessage "error-object-message" (ErrorObject) -> Any, Partial, R7rs(Base) => message;
        ErrorObjectIrritants "error-object-irritants" (ErrorObject) -> Any, Partial, R7rs(Base) => irritants;
        IsFileError "file-error?" (Any) -> Boolean, Pure, R7rs(Base) => has_kind(m, ErrorKind::File);
        IsReadError "read-error?" (Any) -> Boolean, Pure, R7rs(Base) => has_kind(m, ErrorKind::Read);
        Uncaught "%uncaught" (Any) -> Never, Diverges, Ours => uncaught(m);
        MissingDelimiter "%missing-delimiter" (Any) -> Never, Diverges, Ours => missing_delimiter;
        // (who expected value), as in (%wrong-type 'map "a list" x).
        WrongType "%wrong-type" (Trusted Trusted Any) -> Never, Diverges, Ours => wrong_type(m);
        // (who arguments): the list of those that it was given.
        WrongArity "%wrong-arity" (Trusted Trusted) -> Never, Diverges, Ours => wrong_arity(m);
    }
    lists {
        IsPair "pair?" (Any) -> Boolean, Pure, R5rs(Base) => is(Value::as_pair);
        Cons "cons" (Any Any) -> Pair, Allocates, R5rs(Base) => Machine::pair(m);
        SetCar "set-car!" (Pair Any) -> Unspecified, Writes, R5rs(Base) => Machine::set_car(m);
        SetCdr "set-cdr!" (Pair Any) -> Unspecified, Writes, R5rs(Base) => Machine::set_cdr(m);
        Car "car" (Pair) -> Any, Reads, R5rs(Base) => car;
        Cdr "cdr" (Pair) -> Any, Reads, R5rs(Base) => cdr;
        Caar "caar" (Path) -> Any, Reads, R5rs(Base) => follow("aa");
        Cadr "cadr" (Path) -> Any, Reads, R5rs(Base) => follow("ad");
        Cdar "cdar" (Path) -> Any, Reads, R5rs(Base) => follow("da");
        Cddr "cddr" (Path) -> Any, Reads, R5rs(Base) => follow("dd");
        Caaar "caaar" (Path) -> Any, Reads, R5rs(Cxr) => follow("aaa");
        Caadr "caadr" (Path) -> Any, Reads, R5rs(Cxr) => follow("aad");
        Cadar "cadar" (Path) -> Any, Reads, R5rs(Cxr) => follow("ada");
        Caddr "caddr" (Path) -> Any, Reads, R5rs(Cxr) => follow("add");
        Cdaar "cdaar" (Path) -> Any, Reads, R5rs(Cxr) => follow("daa");
        Cdadr "cdadr" (Path) -> Any, Reads, R5rs(Cxr) => follow("dad");
        Cddar "cddar" (Path) -> Any, Reads, R5rs(Cxr) => follow("dda");
        Cdddr "cdddr" (Path) -> Any, Reads, R5rs(Cxr) => follow("ddd");
        Caaaar "caaaar" (Path) -> Any, Reads, R5rs(Cxr) => follow("aaaa");
        Caaadr "caaadr" (Path) -> Any, Reads, R5rs(Cxr) => follow("aaad");
        Caadar "caadar" (Path) -> Any, Reads, R5rs(Cxr) => follow("aada");
        Caaddr "caaddr" (Path) -> Any, Reads, R5rs(Cxr) => follow("aadd");
        Cadaar "cadaar" (Path) -> Any, Reads, R5rs(Cxr) => follow("adaa");
        Cadadr "cadadr" (Path) -> Any, Reads, R5rs(Cxr) => follow("adad");
        Caddar "caddar" (Path) -> Any, Reads, R5rs(Cxr) => follow("adda");
        Cadddr "cadddr" (Path) -> Any, Reads, R5rs(Cxr) => follow("addd");
        Cdaaar "cdaaar" (Path) -> Any, Reads, R5rs(Cxr) => follow("daaa");
        Cdaadr "cdaadr" (Path) -> Any, Reads, R5rs(Cxr) => follow("daad");
        Cdadar "cdadar" (Path) -> Any, Reads, R5rs(Cxr) => follow("dada");
        Cdaddr "cdaddr" (Path) -> Any, Reads, R5rs(Cxr) => follow("dadd");
        Cddaar "cddaar" (Path) -> Any, Reads, R5rs(Cxr) => follow("ddaa");
        Cddadr "cddadr" (Path) -> Any, Reads, R5rs(Cxr) => follow("ddad");
        Cdddar "cdddar" (Path) -> Any, Reads, R5rs(Cxr) => follow("ddda");
        Cddddr "cddddr" (Path) -> Any, Reads, R5rs(Cxr) => follow("dddd");
        IsNull "null?" (Any) -> Boolean, Pure, R5rs(Base) => eq(Value::NULL);
        IsList "list?" (Any) -> Boolean, Reads, R5rs(Base) => is_list;
        List "list" (..Any) -> Any, Allocates, R5rs(Base) => list(m);
        MakeList "make-list" (Natural [Any]) -> Any, Allocates, R7rs(Base) => make(m);
        Length "length" (List) -> Fixnum, Reads, R5rs(Base) => length;
        Append "append" (..ListOrLast) -> Any, Allocates, R5rs(Base) => append(m);
        Reverse "reverse" (List) -> Any, Allocates, R5rs(Base) => reverse(m);
        ListTail "list-tail" (Any Start(0)) -> Any, Reads, R5rs(Base) => tail;
        ListRef "list-ref" (Any Index(0)) -> Any, Reads, R5rs(Base) => get;
        ListSet "list-set!" (Any Index(0) Any) -> Unspecified, Writes, R7rs(Base) => set(m);
        ListCopy "list-copy" (Any) -> Any, Allocates, R7rs(Base) => copy(m);
        Memq "memq" (Any List) -> Any, Reads, R5rs(Base) => member(eq);
        Memv "memv" (Any List) -> Any, Reads, R5rs(Base) => member(eqv);
        Member "member" (Any List) -> Any, Reads, R5rs(Base) => member(equal);
        Assq "assq" (Any Alist) -> Any, Reads, R5rs(Base) => assoc(eq);
        Assv "assv" (Any Alist) -> Any, Reads, R5rs(Base) => assoc(eqv);
        Assoc "assoc" (Any Alist) -> Any, Reads, R5rs(Base) => assoc(equal);
    }
    numbers {
        IsNumber "number?" (Any) -> Boolean, Pure, R5rs(Base) => is(Value::as_numeric);
        IsComplex "complex?" (Any) -> Boolean, Pure, R5rs(Base) => is(Value::as_numeric);
        IsReal "real?" (Any) -> Boolean, Pure, R5rs(Base) => is_real;
        IsRational "rational?" (Any) -> Boolean, Pure, R5rs(Base) => is_rational;
        IsInteger "integer?" (Any) -> Boolean, Pure, R5rs(Base) => is_integer;
        IsExactInteger "exact-integer?" (Any) -> Boolean, Pure, R7rs(Base) => is_exact_integer;
        IsExact "exact?" (Number) -> Boolean, Partial, R5rs(Base) => has_exactness(true);
        IsInexact "inexact?" (Number) -> Boolean, Partial, R5rs(Base) => has_exactness(false);
        IsFinite "finite?" (Number) -> Boolean, Partial, R7rs(Inexact) => is_finite;
        IsInfinite "infinite?" (Number) -> Boolean, Partial, R7rs(Inexact) => has_part(f64::is_infinite);
        IsNan "nan?" (Number) -> Boolean, Partial, R7rs(Inexact) => has_part(f64::is_nan);
        IsZero "zero?" (Number) -> Boolean, Partial, R5rs(Base) => has_sign(Ordering::Equal);
        IsPositive "positive?" (Real) -> Boolean, Partial, R5rs(Base) => has_sign(Ordering::Greater);
        IsNegative "negative?" (Real) -> Boolean, Partial, R5rs(Base) => has_sign(Ordering::Less);
        IsOdd "odd?" (Integer) -> Boolean, Partial, R5rs(Base) => has_parity(1);
        IsEven "even?" (Integer) -> Boolean, Partial, R5rs(Base) => has_parity(0);
        Equal "=" (Number ..Number) -> Boolean, Partial, R5rs(Base) => compare(number, Ordering::is_eq);
        Less "<" (Real ..Real) -> Boolean, Partial, R5rs(Base) => compare(real, Ordering::is_lt);
        Greater ">" (Real ..Real) -> Boolean, Partial, R5rs(Base) => compare(real, Ordering::is_gt);
        LessOrEqual "<=" (Real ..Real) -> Boolean, Partial, R5rs(Base) => compare(real, Ordering::is_le);
        GreaterOrEqual ">=" (Real ..Real) -> Boolean, Partial, R5rs(Base) => compare(real, Ordering::is_ge);
        Max "max" (Real ..Real) -> Number, Partial, R5rs(Base) => extreme(m, Ordering::Greater);
        Min "min" (Real ..Real) -> Number, Partial, R5rs(Base) => extreme(m, Ordering::Less);
        Exact "exact" (Finite) -> Number, Partial, R7rs(Base) => exact(m);
        Inexact "inexact" (Number) -> Number, Partial, R7rs(Base) => inexact(m);
        InexactToExact "inexact->exact" (Finite) -> Number, Partial, R5rs(Legacy) => exact(m);
        ExactToInexact "exact->inexact" (Number) -> Number, Partial, R5rs(Legacy) => inexact(m);
        NumberToString "number->string" (Number [Radix]) -> String, Allocates, R5rs(Base) => to_string;
        StringToNumber "string->number" (String [Radix]) -> Any, Reads, R5rs(Base) => from_string;
    }
    arithmetic {
        Add "+" (..Number) -> Number, Partial, R5rs(Base) => total(m, Plus);
        Subtract "-" (Number ..Number) -> Number, Partial, R5rs(Base) => subtract(m);
        Multiply "*" (..Number) -> Number, Partial, R5rs(Base) => total(m, Times);
        Divide "/" (Dividend ..Invertible) -> Number, Partial, R5rs(Base) => divide(m);
        Abs "abs" (Real) -> Number, Partial, R5rs(Base) => abs(m);
        Square "square" (Number) -> Number, Partial, R7rs(Base) => square(m);
        Floor "floor" (Real) -> Number, Partial, R5rs(Base) => round(m, Rounding::Floor);
        Ceiling "ceiling" (Real) -> Number, Partial, R5rs(Base) => round(m, Rounding::Ceiling);
        Truncate "truncate" (Real) -> Number, Partial, R5rs(Base) => round(m, Rounding::Truncate);
        Round "round" (Real) -> Number, Partial, R5rs(Base) => round(m, Rounding::Nearest);
        Rationalize "rationalize" (Real Real) -> Number, Partial, R5rs(Base) => binary(Number::rationalize);
        Expt "expt" (Number Number) -> Number, Partial, R5rs(Base) => expt(m);
        Sqrt "sqrt" (Number) -> Number, Partial, R5rs(Inexact) => sqrt(m);
        Exp "exp" (Number) -> Number, Partial, R5rs(Inexact) => unary(Number::exp);
        Log "log" (Number [Number]) -> Number, Partial, UpTo(1, Inexact) => log;
        Sin "sin" (Number) -> Number, Partial, R5rs(Inexact) => unary(Number::sin);
        Cos "cos" (Number) -> Number, Partial, R5rs(Inexact) => unary(Number::cos);
        Tan "tan" (Number) -> Number, Partial, R5rs(Inexact) => unary(Number::tan);
        Asin "asin" (Number) -> Number, Partial, R5rs(Inexact) => unary(Number::asin);
        Acos "acos" (Number) -> Number, Partial, R5rs(Inexact) => unary(Number::acos);
        Atan "atan" (Number [Real]) -> Number, Partial, R5rs(Inexact) => atan;
        MakeRectangular "make-rectangular" (Real Real) -> Number, Partial, R5rs(Complex) => rectangular(m);
        MakePolar "make-polar" (Real Real) -> Number, Partial, R5rs(Complex) => binary(Number::polar);
        RealPart "real-part" (Number) -> Number, Partial, R5rs(Complex) => real_part;
        ImagPart "imag-part" (Number) -> Number, Partial, R5rs(Complex) => imaginary_part;
        Magnitude "magnitude" (Number) -> Number, Partial, R5rs(Complex) => abs(m);
        Angle "angle" (Number) -> Number, Partial, R5rs(Complex) => unary(Number::angle);
    }
    integers {
        Quotient "quotient" (Integer Divisor) -> Number, Partial, R5rs(Base) => quotient(m, Truncate);
        Remainder "remainder" (Integer Divisor) -> Number, Partial, R5rs(Base) => remainder(m, Truncate);
        Modulo "modulo" (Integer Divisor) -> Number, Partial, R5rs(Base) => remainder(m, Floor);
        FloorDivide "floor/" (Integer Divisor) -> Values, Partial, R7rs(Base) => divide(Floor);
        FloorQuotient "floor-quotient" (Integer Divisor) -> Number, Partial, R7rs(Base) => quotient(m, Floor);
        FloorRemainder "floor-remainder" (Integer Divisor) -> Number, Partial, R7rs(Base) => remainder(m, Floor);
        TruncateDivide "truncate/" (Integer Divisor) -> Values, Partial, R7rs(Base) => divide(Truncate);
        TruncateQuotient "truncate-quotient" (Integer Divisor) -> Number, Partial, R7rs(Base) => quotient(m, Truncate);
        TruncateRemainder "truncate-remainder" (Integer Divisor)
            -> Number, Partial, R7rs(Base) => remainder(m, Truncate);
        Gcd "gcd" (..Integer) -> Number, Partial, R5rs(Base) => fold(0, Integer::gcd);
        Lcm "lcm" (..Integer) -> Number, Partial, R5rs(Base) => fold(1, Integer::lcm);
        Numerator "numerator" (Rational) -> Number, Partial, R5rs(Base) => numerator;
        Denominator "denominator" (Rational) -> Number, Partial, R5rs(Base) => denominator;
        ExactIntegerSqrt "exact-integer-sqrt" (Natural) -> Values, Partial, R7rs(Base) => square_root;
        BitwiseAnd "%bitwise-and" (..ExactInteger) -> Number, Partial, Ours => bitwise(-1, u64::bitand);
        BitwiseIor "%bitwise-ior" (..ExactInteger) -> Number, Partial, Ours => bitwise(0, u64::bitor);
        BitwiseXor "%bitwise-xor" (..ExactInteger) -> Number, Partial, Ours => bitwise(0, u64::bitxor);
        ArithmeticShift "%arithmetic-shift" (ExactInteger ExactInteger) -> Number, Partial, Ours => shift;
    }
    characters {
        IsChar "char?" (Any) -> Boolean, Pure, R5rs(Base) => is(Value::as_character);
        CharToInteger "char->integer" (Character) -> Fixnum, Partial, R5rs(Base) => to_integer;
        IntegerToChar "integer->char" (Scalar) -> Character, Partial, R5rs(Base) => identity;
        CharEqual "char=?" (Character ..Character)
            -> Boolean, Partial, UpTo(2, Base) => compare(identity, Ordering::is_eq);
        CharLess "char<?" (Character ..Character)
            -> Boolean, Partial, UpTo(2, Base) => compare(identity, Ordering::is_lt);
        CharGreater "char>?" (Character ..Character)
            -> Boolean, Partial, UpTo(2, Base) => compare(identity, Ordering::is_gt);
        CharLessOrEqual "char<=?" (Character ..Character)
            -> Boolean, Partial, UpTo(2, Base) => compare(identity, Ordering::is_le);
        CharGreaterOrEqual "char>=?" (Character ..Character)
            -> Boolean, Partial, UpTo(2, Base) => compare(identity, Ordering::is_ge);
        CharCiEqual "char-ci=?" (Character ..Character)
            -> Boolean, Partial, UpTo(2, Char) => compare(foldcase, Ordering::is_eq);
        CharCiLess "char-ci<?" (Character ..Character)
            -> Boolean, Partial, UpTo(2, Char) => compare(foldcase, Ordering::is_lt);
        CharCiGreater "char-ci>?" (Character ..Character)
            -> Boolean, Partial, UpTo(2, Char) => compare(foldcase, Ordering::is_gt);
        CharCiLessOrEqual "char-ci<=?" (Character ..Character)
            -> Boolean, Partial, UpTo(2, Char) => compare(foldcase, Ordering::is_le);
        CharCiGreaterOrEqual "char-ci>=?" (Character ..Character)
            -> Boolean, Partial, UpTo(2, Char) => compare(foldcase, Ordering::is_ge);
        IsCharAlphabetic "char-alphabetic?" (Character) -> Boolean, Partial, R5rs(Char) => char::is_alphabetic;
        IsCharNumeric "char-numeric?" (Character) -> Boolean, Partial, R5rs(Char) => is_digit;
        IsCharWhitespace "char-whitespace?" (Character) -> Boolean, Partial, R5rs(Char) => char::is_whitespace;
        IsCharUpperCase "char-upper-case?" (Character) -> Boolean, Partial, R5rs(Char) => char::is_uppercase;
        IsCharLowerCase "char-lower-case?" (Character) -> Boolean, Partial, R5rs(Char) => char::is_lowercase;
        CharUpcase "char-upcase" (Character) -> Character, Partial, R5rs(Char) => upcase;
        CharDowncase "char-downcase" (Character) -> Character, Partial, R5rs(Char) => downcase;
        CharFoldcase "char-foldcase" (Character) -> Character, Partial, R7rs(Char) => foldcase;
        DigitValue "digit-value" (Character) -> Any, Partial, R7rs(Char) => digit_value;
    }
    strings {
        IsString "string?" (Any) -> Boolean, Pure, R5rs(Base) => is(Value::as_string);
        String "string" (..Character) -> String, Allocates, R5rs(Base) => of_characters(m);
        MakeString "make-string" (Natural [Character]) -> String, Allocates, R5rs(Base) => make(m);
        StringLength "string-length" (String) -> Fixnum, Partial, R5rs(Base) => length;
        StringRef "string-ref" (String Index(0)) -> Character, Reads, R5rs(Base) => get;
        StringSet "string-set!" (String Index(0) Character) -> Unspecified, Writes, R5rs(Base) => set;
        Substring "substring" (String Start(0) End(0)) -> String, Allocates, R5rs(Base) => substring(m);
        StringAppend "string-append" (..String) -> String, Allocates, R5rs(Base) => append(m);
        StringCopy "string-copy" (String [Start(0) End(0)]) -> String, Allocates, UpTo(1, Base) => copy(m);
        StringCopyInto "string-copy!" (String Destination String [Start(2) End(2)])
            -> Unspecified, Writes, R7rs(Base) => copy_into;
        StringFill "string-fill!" (String Character [Start(0) End(0)]) -> Unspecified, Writes, UpTo(2, Base) => fill;
        StringToList "string->list" (String [Start(0) End(0)]) -> Any, Allocates, UpTo(1, Base) => to_list(m);
        ListToString "list->string" (CharacterList) -> String, Allocates, R5rs(Base) => from_list(m);
        StringToVector "string->vector" (String [Start(0) End(0)]) -> Vector, Allocates, R7rs(Base) => to_vector(m);
        VectorToString "vector->string" (Vector [Start(0) End(0)]) -> String, Allocates, R7rs(Base) => from_vector(m);
        StringEqual "string=?" (String ..String) -> Boolean, Reads, UpTo(2, Base) => are_equal;
        StringLess "string<?" (String ..String) -> Boolean, Reads, UpTo(2, Base) => compare(Ordering::is_lt);
        StringGreater "string>?" (String ..String) -> Boolean, Reads, UpTo(2, Base) => compare(Ordering::is_gt);
        StringLessOrEqual "string<=?" (String ..String) -> Boolean, Reads, UpTo(2, Base) => compare(Ordering::is_le);
        StringGreaterOrEqual "string>=?" (String ..String) -> Boolean, Reads, UpTo(2, Base) => compare(Ordering::is_ge);
        StringCiEqual "string-ci=?" (String ..String)
            -> Boolean, Reads, UpTo(2, Char) => compare_folded(Ordering::is_eq);
        StringCiLess "string-ci<?" (String ..String)
            -> Boolean, Reads, UpTo(2, Char) => compare_folded(Ordering::is_lt);
        StringCiGreater "string-ci>?" (String ..String)
            -> Boolean, Reads, UpTo(2, Char) => compare_folded(Ordering::is_gt);
        StringCiLessOrEqual "string-ci<=?" (String ..String)
            -> Boolean, Reads, UpTo(2, Char) => compare_folded(Ordering::is_le);
        StringCiGreaterOrEqual "string-ci>=?" (String ..String)
            -> Boolean, Reads, UpTo(2, Char) => compare_folded(Ordering::is_ge);
        StringUpcase "string-upcase" (String) -> String, Allocates, R7rs(Char) => upcase;
        StringDowncase "string-downcase" (String) -> String, Allocates, R7rs(Char) => downcase;
        StringFoldcase "string-foldcase" (String) -> String, Allocates, R7rs(Char) => foldcase;
    }
    vectors {
        IsVector "vector?" (Any) -> Boolean, Pure, R5rs(Base) => is(Value::as_vector);
        Vector "vector" (..Any) -> Vector, Allocates, R5rs(Base) => of_items(m);
        MakeVector "make-vector" (Natural [Any]) -> Vector, Allocates, R5rs(Base) => make(m);
        VectorLength "vector-length" (Vector) -> Fixnum, Partial, R5rs(Base) => length;
        VectorRef "vector-ref" (Vector Index(0)) -> Any, Reads, R5rs(Base) => get;
        VectorSet "vector-set!" (Vector Index(0) Any) -> Unspecified, Writes, R5rs(Base) => set(m);
        VectorToList "vector->list" (Vector [Start(0) End(0)]) -> Any, Allocates, UpTo(1, Base) => to_list(m);
        ListToVector "list->vector" (List) -> Vector, Allocates, R5rs(Base) => from_list(m);
        VectorAppend "vector-append" (..Vector) -> Vector, Allocates, R7rs(Base) => append(m);
        VectorCopy "vector-copy" (Vector [Start(0) End(0)]) -> Vector, Allocates, R7rs(Base) => copy(m);
        VectorCopyInto "vector-copy!" (Vector Destination Vector [Start(2) End(2)])
            -> Unspecified, Writes, R7rs(Base) => copy_into(m);
        VectorFill "vector-fill!" (Vector Any [Start(0) End(0)]) -> Unspecified, Writes, UpTo(2, Base) => fill(m);
    }
    bytevectors {
        IsBytevector "bytevector?" (Any) -> Boolean, Pure, R7rs(Base) => is(Value::as_bytevector);
        Bytevector "bytevector" (..Byte) -> Bytevector, Allocates, R7rs(Base) => of_bytes(m);
        MakeBytevector "make-bytevector" (Natural [Byte]) -> Bytevector, Allocates, R7rs(Base) => make(m);
        BytevectorLength "bytevector-length" (Bytevector) -> Fixnum, Partial, R7rs(Base) => length;
        BytevectorRef "bytevector-u8-ref" (Bytevector Index(0)) -> Fixnum, Reads, R7rs(Base) => get;
        BytevectorSet "bytevector-u8-set!" (Bytevector Index(0) Byte) -> Unspecified, Writes, R7rs(Base) => set;
        BytevectorAppend "bytevector-append" (..Bytevector) -> Bytevector, Allocates, R7rs(Base) => append(m);
        BytevectorCopy "bytevector-copy" (Bytevector [Start(0) End(0)]) -> Bytevector, Allocates, R7rs(Base) => copy(m);
        BytevectorCopyInto "bytevector-copy!" (Bytevector Destination Bytevector [Start(2) End(2)])
            -> Unspecified, Writes, R7rs(Base) => copy_into;
        Utf8ToString "utf8->string" (Bytevector [Start(0) End(0)]) -> String, Allocates, R7rs(Base) => to_string;
        StringToUtf8 "string->utf8" (String [Start(0) End(0)]) -> Bytevector, Allocates, R7rs(Base) => from_string(m);
    }
    ports {
        StandardInput "%standard-input" () -> Any, Pure, Ours => standard(m, Port::Input(Port::STANDARD_INPUT));
        StandardOutput "%standard-output" () -> Any, Pure, Ours => standard(m, Port::Output(Port::STANDARD_OUTPUT));
        StandardError "%standard-error" () -> Any, Pure, Ours => standard(m, Port::Output(Port::STANDARD_ERROR));
        IsPort "port?" (Any) -> Boolean, Pure, R7rs(Base) => is(as_port);
        IsInputPort "input-port?" (Any) -> Boolean, Pure, R5rs(Base) => is_input;
        IsOutputPort "output-port?" (Any) -> Boolean, Pure, R5rs(Base) => is_output;
        IsTextualPort "textual-port?" (Any) -> Boolean, Pure, R7rs(Base) => has_content(m, Textual);
        IsBinaryPort "binary-port?" (Any) -> Boolean, Pure, R7rs(Base) => has_content(m, Binary);
        IsInputPortOpen "input-port-open?" (Port) -> Boolean, Reads, R7rs(Base) => is_open_input(m);
        IsOutputPortOpen "output-port-open?" (Port) -> Boolean, Reads, R7rs(Base) => is_open_output(m);
        ClosePort "close-port" (Port) -> Unspecified, Writes, R7rs(Base) => close(m);
        CloseInputPort "close-input-port" (InputPort) -> Unspecified, Writes, R5rs(Base) => close_as(m, Port::Input);
        CloseOutputPort "close-output-port" (OutputPort)
            -> Unspecified, Writes, R5rs(Base) => close_as(m, Port::Output);
        OpenInputString "open-input-string" (String) -> Any, Allocates, R7rs(Base) => open_string(m);
        OpenOutputString "open-output-string" () -> Any, Allocates, R7rs(Base) => open_in_memory(m, Textual);
        GetOutputString "get-output-string" (StringOut) -> String, Allocates, R7rs(Base) => gathered(m, Textual);
        OpenInputBytevector "open-input-bytevector" (Bytevector) -> Any, Allocates, R7rs(Base) => open_bytevector(m);
        OpenOutputBytevector "open-output-bytevector" () -> Any, Allocates, R7rs(Base) => open_in_memory(m, Binary);
        GetOutputBytevector "get-output-bytevector" (BytevectorOut)
            -> Bytevector, Allocates, R7rs(Base) => gathered(m, Binary);
        OpenInputFile "open-input-file" (String) -> Any, Writes, R5rs(File) => open_input_file(m, Textual);
        OpenOutputFile "open-output-file" (String) -> Any, Writes, R5rs(File) => open_output_file(m, Textual);
        OpenBinaryInputFile "open-binary-input-file" (String) -> Any, Writes, R7rs(File) => open_input_file(m, Binary);
        OpenBinaryOutputFile "open-binary-output-file" (String)
            -> Any, Writes, R7rs(File) => open_output_file(m, Binary);
    }
    input {
        EofObject "eof-object" () -> Any, Pure, R7rs(Base) => end_of_file;
        IsEofObject "eof-object?" (Any) -> Boolean, Pure, R5rs(Base) => eq(Value::END_OF_FILE);
        Read "read" ([TextIn]) -> Any, Writes, R5rs(Read) => datum(m);
        ReadChar "read-char" ([TextIn]) -> Any, Writes, R5rs(Base) => character(m);
        PeekChar "peek-char" ([TextIn]) -> Any, Writes, R5rs(Base) => peek_character(m);
        IsCharReady "char-ready?" ([TextIn]) -> Boolean, Writes, R5rs(Base) => is_ready(m, Textual);
        ReadLine "read-line" ([TextIn]) -> Any, Writes, R7rs(Base) => line(m);
        ReadString "read-string" (Natural [TextIn]) -> Any, Writes, R7rs(Base) => string(m);
        ReadU8 "read-u8" ([BytesIn]) -> Any, Writes, R7rs(Base) => byte(m);
        PeekU8 "peek-u8" ([BytesIn]) -> Any, Writes, R7rs(Base) => peek_byte(m);
        IsU8Ready "u8-ready?" ([BytesIn]) -> Boolean, Writes, R7rs(Base) => is_ready(m, Binary);
        ReadBytevector "read-bytevector" (Natural [BytesIn]) -> Any, Writes, R7rs(Base) => bytevector(m);
        ReadBytevectorInto "read-bytevector!" (Bytevector [BytesIn Start(0) End(0)])
            -> Any, Writes, R7rs(Base) => fill(m);
    }
    output {
        Display "display" (Any [TextOut]) -> Unspecified, Writes, R5rs(Write) => print(m, Style::Display);
        Write "write" (Any [TextOut]) -> Unspecified, Writes, R5rs(Write) => print(m, Style::Write);
        WriteShared "write-shared" (Any [TextOut]) -> Unspecified, Writes, R7rs(Write) => print(m, Style::Shared);
        WriteSimple "write-simple" (Any [TextOut]) -> Unspecified, Writes, R7rs(Write) => print(m, Style::Simple);
        // As Racket's `print`: an expression that gives the value, such as '(1 2).
        Print "%print" (Any [TextOut]) -> Unspecified, Writes, Ours => print(m, Style::Expression);
        Newline "newline" ([TextOut]) -> Unspecified, Writes, R5rs(Base) => character(m, '\n');
        WriteChar "write-char" (Character [TextOut]) -> Unspecified, Writes, R5rs(Base) => character(m);
        WriteString "write-string" (String [TextOut Start(0) End(0)]) -> Unspecified, Writes, R7rs(Base) => string(m);
        WriteU8 "write-u8" (Byte [BytesOut]) -> Unspecified, Writes, R7rs(Base) => byte(m);
        WriteBytevector "write-bytevector" (Bytevector [BytesOut Start(0) End(0)])
            -> Unspecified, Writes, R7rs(Base) => bytevector(m);
        FlushOutputPort "flush-output-port" ([AnyOut]) -> Unspecified, Writes, R7rs(Base) => flush(m);
    }
    system {
        IsFileExists "file-exists?" (String) -> Boolean, Writes, R7rs(File) => file_exists(m);
        DeleteFile "delete-file" (String) -> Unspecified, Writes, R7rs(File) => delete_file(m);
        CommandLine "command-line" () -> Any, Writes, R7rs(Process) => command_line(m);
        GetEnvironmentVariable "get-environment-variable" (String) -> Any, Writes, R7rs(Process) => variable(m);
        GetEnvironmentVariables "get-environment-variables" () -> Any, Writes, R7rs(Process) => variables(m);
        // Ends the program at once. The library's `exit` runs the after thunks first.
        Exit "%exit" ([Any]) -> Never, Diverges, Ours => exit;
        EmergencyExit "emergency-exit" ([Any]) -> Never, Diverges, R7rs(Process) => exit;
        CurrentSecond "current-second" () -> Flonum, Writes, R7rs(Time) => seconds(m);
        CurrentJiffy "current-jiffy" () -> Fixnum, Writes, R7rs(Time) => jiffies(m);
        JiffiesPerSecond "jiffies-per-second" () -> Fixnum, Pure, R7rs(Time) => jiffies_per_second;
        Features "features" () -> Any, Allocates, R7rs(Base) => features(m);
        // An exact integer below the argument; with none, a float between 0 and 1.
        Random "%random" ([Natural]) -> Number, Writes, Ours => random(m);
        // The procedure by which a module calls Rust. It keeps its continuation, or fails, as Rust pleases.
        Rust "%rust" () -> Any, Pure, Ours => rust;
        // (datum environment): a thunk that evaluates the datum. Only the interpreter has it.
        Compile "%compile" (Any Any) -> Any, Writes, Ours => compile;
    }
}
