//! The names that the compiler needs from the library. A test looks each of them up, so that to
//! rename one in `library/` cannot silently turn a feature off.

macro_rules! names {
    ($($variant:ident $spelling:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum KnownName {
            $($variant,)*
        }

        impl KnownName {
            #[cfg(test)]
            pub const ALL: &[KnownName] = &[$(KnownName::$variant,)*];

            pub const fn spelling(self) -> &'static str {
                match self {
                    $(KnownName::$variant => $spelling,)*
                }
            }
        }
    };
}

names! {
    Apply "apply",
    Argument "%argument",
    Barrier "call-with-continuation-barrier",
    Begin "begin",
    Bind "%bind",
    CallCcForThunk "%call/cc-for-thunk",
    CallHost "%call-host",
    CallInPosition "%call-in-position",
    CallRecord "%call-record",
    CallWithValues "call-with-values",
    Callee "%callee",
    CannotLoad "%cannot-load",
    Car "car",
    Cdr "cdr",
    CommandLine "command-line",
    ConnectToExpander "%connect-to-expander",
    ContinuationMaker "%continuation-maker",
    CopyRecord "%copy-record",
    CurrentErrorPort "current-error-port",
    CurrentInputPort "current-input-port",
    CurrentOutputPort "current-output-port",
    DeclareCallable "%declare-callable!",
    DeclareSubtype "%declare-subtype!",
    Define "define",
    DefineAccessor "%define-accessor",
    DefineConstructor "%define-constructor",
    DefineModifier "%define-modifier",
    DefinePredicate "%define-predicate",
    DefineR6rsRecord "%define-r6rs-record",
    DefineType "%define-type",
    DefineValues "define-values",
    DescribeStruct "%describe-struct",
    DynamicWind "dynamic-wind",
    Ellipsis "...",
    Embedding "%embedding",
    Failed "%failed",
    ForEach "for-each",
    HashLiteral "%hash-literal",
    If "if",
    InteractionEnvironment "interaction-environment",
    IsBox "box?",
    IsContinuation "%continuation?",
    IsEq "eq?",
    IsEqual "equal?",
    IsEqv "eqv?",
    IsInstance "%instance?",
    IsList "list?",
    IsNull "null?",
    IsPair "pair?",
    IsParameter "parameter?",
    IsTailPosition "%tail-position?",
    IsVector "vector?",
    KeepTransformer "%keep-transformer",
    Lambda "lambda",
    LambdaWithKeywords "%lambda-with-keywords",
    Let "let",
    List "list",
    Load "load",
    MakeCallable "%make-callable!",
    Map "map",
    Match "match",
    MatchFailed "%match-failed",
    MatchRepeated "%match-repeated",
    MatchTree "%match-tree",
    Not "not",
    NumberEqual "=",
    Or "or",
    PrintValues "%print-values",
    Quote "quote",
    Receive "receive",
    RecordRef "%record-ref",
    RepeatTemplate "%repeat-template",
    RulesProcedure "%rules-procedure",
    Set "set!",
    SetOwnCar "%set-own-car!",
    SetOwnCdr "%set-own-cdr!",
    Syntax "syntax",
    SyntaxMatches "%syntax-matches",
    SyntaxObject "%syntax",
    TakeForThunk "%take-for-thunk",
    Unbox "unbox",
    Unquote "unquote",
    UnsupportedLiteral "%unsupported-literal",
    Values "values",
    Vector "vector",
    VectorLength "vector-length",
    VectorRef "vector-ref",
    VectorToList "vector->list",
    Void "%void",
    WithExceptionHandler "with-exception-handler",
    WithHandler "%with-handler",
    WithNextClause "%with-next-clause",
    WithSyntax "with-syntax",
    WriteValues "%write-values",
}
