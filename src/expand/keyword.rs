//! The forms that the expander knows by itself, and the shape of each.

use crate::core::{OperatorPair, PromptKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    Expression(ExpressionForm),
    /// A form that is rewritten to other forms, as a macro is.
    Derived(DerivedForm),
    Definition(DefinitionForm),
    /// A form for the top level of a program.
    Module(ModuleForm),
    /// A word that is part of other forms.
    Auxiliary(Auxiliary),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExpressionForm {
    Quote,
    Quasiquote,
    Lambda,
    CaseLambda,
    If,
    Set,
    Begin,
    Let,
    LetStar,
    Letrec,
    LetrecStar,
    LetSyntax,
    LetrecSyntax,
    SyntaxParameterize,
    IfMatches,
    Template,
    And,
    Or,
    Cond,
    Case,
    Delimit(OperatorPair, PromptKind),
    Capture(OperatorPair, PromptKind),
    IfLinked,
    LibraryCode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DerivedForm {
    DefineRecordType,
    Struct,
    DefineStruct,
    StructCopy,
    Match,
    MatchDefine,
    Include,
    IncludeCi,
    CondExpand,
    SyntaxError,
    Quasisyntax,
    IfMentioned,
    WithUses,
    IfHosted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefinitionForm {
    Define,
    DefineValues,
    DefineHost,
    DefineSyntax,
    DefineSyntaxRule,
    DefineSyntaxParameter,
    BeginForSyntax,
    EvalWhen,
    /// `(%describe-struct name type fields)` lets `match` take the records of a type apart.
    DescribeStruct,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModuleForm {
    Import,
    DefineLibrary,
    Library,
    Require,
    UseModules,
    Use,
    Provide,
    Submodule,
    NamedModule,
    DefineModule,
    SelectModule,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Auxiliary {
    Else,
    Arrow,
    Ellipsis,
    Underscore,
    Unquote,
    UnquoteSplicing,
    Unsyntax,
    UnsyntaxSplicing,
    SyntaxRules,
}

/// Each keyword, its name, and what follows the name in a use of it.
#[rustfmt::skip]
const SHAPES: &[(Keyword, &str, &str)] = {
    use {Auxiliary::*, DefinitionForm::*, DerivedForm::*, ExpressionForm::*, ModuleForm::*, OperatorPair::*, PromptKind::*};
    use Keyword::{Auxiliary as Word, Definition, Derived, Expression, Module};
    &[
        (Expression(Quote), "quote", "datum"),
        (Expression(Quasiquote), "quasiquote", "template"),
        (Expression(Lambda), "lambda", "(parameter ...) body ..."),
        (Expression(CaseLambda), "case-lambda", "((parameter ...) body ...) ..."),
        (Expression(If), "if", "test consequent [alternative]"),
        (Expression(Set), "set!", "variable expression"),
        (Expression(Begin), "begin", "form ..."),
        (Expression(Let), "let", "[name] ((variable expression) ...) body ..."),
        (Expression(LetStar), "let*", "((variable expression) ...) body ..."),
        (Expression(Letrec), "letrec", "((variable expression) ...) body ..."),
        (Expression(LetrecStar), "letrec*", "((variable expression) ...) body ..."),
        (Expression(LetSyntax), "let-syntax", "((keyword (syntax-rules ...)) ...) body ..."),
        (Expression(LetrecSyntax), "letrec-syntax", "((keyword (syntax-rules ...)) ...) body ..."),
        (Expression(SyntaxParameterize), "syntax-parameterize", "((keyword transformer) ...) body ..."),
        (Expression(IfMatches), "%if-matches", "form (literal ...) pattern consequent alternative"),
        (Expression(Template), "%template", "template"),
        (Expression(And), "and", "test ..."),
        (Expression(Or), "or", "test ..."),
        (Expression(Cond), "cond", "(test expression ...) ... [(else expression ...)]"),
        (Expression(Case), "case", "key ((datum ...) expression ...) ... [(else expression ...)]"),
        (Expression(Delimit(Shift, Default)), "reset", "body ..."),
        (Expression(Delimit(Control, Default)), "prompt", "body ..."),
        (Expression(Delimit(Shift0, Default)), "reset0", "body ..."),
        (Expression(Delimit(Control0, Default)), "prompt0", "body ..."),
        (Expression(Delimit(Shift, Tag)), "reset-at", "tag body ..."),
        (Expression(Delimit(Control, Tag)), "prompt-at", "tag body ..."),
        (Expression(Delimit(Shift0, Tag)), "reset0-at", "tag body ..."),
        (Expression(Delimit(Control0, Tag)), "prompt0-at", "tag body ..."),
        (Expression(Delimit(Shift, Level)), "reset/n", "level body ..."),
        (Expression(Capture(Shift, Default)), "shift", "k body ..."),
        (Expression(Capture(Control, Default)), "control", "k body ..."),
        (Expression(Capture(Shift0, Default)), "shift0", "k body ..."),
        (Expression(Capture(Control0, Default)), "control0", "k body ..."),
        (Expression(Capture(Shift, Tag)), "shift-at", "tag k body ..."),
        (Expression(Capture(Control, Tag)), "control-at", "tag k body ..."),
        (Expression(Capture(Shift0, Tag)), "shift0-at", "tag k body ..."),
        (Expression(Capture(Control0, Tag)), "control0-at", "tag k body ..."),
        (Expression(Capture(Shift, Level)), "shift/n", "level k body ..."),
        (Expression(IfLinked), "%if-linked", "name consequent alternative"),
        (Expression(LibraryCode), "%library-code", "expression"),
        (Derived(DefineRecordType), "define-record-type",
            "name (constructor field ...) predicate (field accessor [modifier]) ..."),
        (Derived(Struct), "struct", "name (field ...) [#:transparent] [#:mutable]"),
        (Derived(DefineStruct), "define-struct", "name (field ...) [#:transparent] [#:mutable]"),
        (Derived(Match), "match", "expression (pattern [#:when test] body ...) ..."),
        (Derived(MatchDefine), "match-define", "pattern expression"),
        (Derived(StructCopy), "struct-copy", "name expression (field expression) ..."),
        (Derived(Include), "include", "\"file\" ..."),
        (Derived(IncludeCi), "include-ci", "\"file\" ..."),
        (Derived(CondExpand), "cond-expand", "(requirement form ...) ... [(else form ...)]"),
        (Derived(Quasisyntax), "quasisyntax", "template"),
        (Derived(SyntaxError), "syntax-error", "\"message\" form ..."),
        (Derived(IfMentioned), "%if-mentioned", "(name ...) consequent alternative"),
        (Derived(WithUses), "%with-uses", "(name ...) macro form ..."),
        (Derived(IfHosted), "%if-hosted", "consequent alternative"),
        (Definition(Define), "define", "name expression) or (define (name parameter ...) body ..."),
        (Definition(DefineValues), "define-values", "(variable ...) expression"),
        (Definition(DefineHost), "define-host", "(name parameter ...) [module]"),
        (Definition(DefineSyntax), "define-syntax", "keyword (syntax-rules (literal ...) (pattern template) ...)"),
        (Definition(DefineSyntaxRule), "define-syntax-rule", "(keyword pattern ...) template"),
        (Definition(DefineSyntaxParameter), "define-syntax-parameter", "keyword transformer"),
        (Definition(BeginForSyntax), "begin-for-syntax", "form ..."),
        (Definition(EvalWhen), "eval-when", "(situation ...) form ..."),
        (Definition(DescribeStruct), "%describe-struct", "name type (field ...)"),
        (Module(Import), "import", "(library name) ..."),
        (Module(DefineLibrary), "define-library", "(name ...) (export name ...) (import set ...) (begin form ...)"),
        (Module(Library), "library", "(name ...) (export name ...) (import set ...) form ..."),
        (Module(SelectModule), "select-module", "name"),
        (Module(Require), "require", "module ..."),
        (Module(UseModules), "use-modules", "(module name) ..."),
        (Module(Use), "use", "module"),
        (Module(Provide), "provide", "name ..."),
        (Module(Submodule), "module+", "name form ..."),
        (Module(NamedModule), "module", "name language form ..."),
        (Module(DefineModule), "define-module", "(name ...) #:use-module (name ...) ..."),
        (Word(SyntaxRules), "syntax-rules", "[ellipsis] (literal ...) (pattern template) ..."),
        (Word(Unquote), "unquote", "expression"),
        (Word(UnquoteSplicing), "unquote-splicing", "expression"),
        (Word(Unsyntax), "unsyntax", "expression"),
        (Word(UnsyntaxSplicing), "unsyntax-splicing", "expression"),
        (Word(Else), "else", ""),
        (Word(Arrow), "=>", ""),
        (Word(Ellipsis), "...", ""),
        (Word(Underscore), "_", ""),
    ]
};

impl Keyword {
    pub fn named(name: &str) -> Option<Keyword> {
        SHAPES.iter().find(|row| row.1 == name).map(|row| row.0)
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        SHAPES.iter().map(|row| row.1)
    }

    fn row(self) -> &'static (Keyword, &'static str, &'static str) {
        SHAPES.iter().find(|row| row.0 == self).expect("every keyword has a shape")
    }

    pub fn name(self) -> &'static str {
        self.row().1
    }

    /// How a use of it looks. Square brackets mark what may be left out.
    pub fn shape(self) -> String {
        format!("({} {})", self.name(), self.row().2)
    }
}
