//! The grammar of random programs. Every answer type is the integers, so any operator can stand anywhere.
//!
//! In a template, `$x` binds a new variable, `@x` is some variable in scope, `#n` is a small integer, and
//! `<int x k>` is an expression that also sees this template's `$x` and `$k`. The letter of a variable gives
//! its [`Kind`], and the word in a hole its [`Sort`].

use Feature::*;

/// A part of the language. Each output and machine is tried on the parts that it covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
    Shift,
    Control,
    Shift0,
    Control0,
    CallCc,
    /// The `-at` forms.
    Tags,
    /// `shift/n` and `reset/n`.
    Hierarchy,
    /// `abort`, `%`, `call/comp`, `let/ec` and the like.
    Derived,
    Assignment,
    /// Lists and vectors, made and read.
    Data,
    /// `set-car!` and `vector-set!`.
    Mutation,
    /// Integers beyond a word, floats and strings.
    Boxed,
    /// `map`, `for-each`, `apply` and rest arguments.
    HigherOrder,
    Values,
    Winders,
    Parameters,
    Exceptions,
}

impl Feature {
    pub const PAIRS: &[Feature] = &[Shift, Control, Shift0, Control0];

    #[rustfmt::skip]
    pub const ALL: &[Feature] = &[
        Shift, Control, Shift0, Control0, CallCc, Tags, Hierarchy, Derived, Assignment, Data, Mutation, Boxed,
        HigherOrder, Values, Winders, Parameters, Exceptions,
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Int,
    Test,
    /// Of one or more integers.
    List,
    /// From an integer to an integer.
    Procedure,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Int,
    /// An integer that may be assigned.
    Assignable,
    Procedure,
    Continuation,
    /// A procedure that may be assigned, and so can carry a continuation out of its delimiter.
    Saved,
    List,
    /// Of two lists.
    Vector,
    Tag,
    /// The tag of a prompt with a handler of the program's own.
    Handled,
    Parameter,
    /// Known to the template that binds it, and to no other.
    Private,
}

impl Sort {
    pub const ALL: [Sort; 4] = [Sort::Int, Sort::Test, Sort::List, Sort::Procedure];

    pub fn named(word: &str) -> Sort {
        match word {
            "int" => Sort::Int,
            "test" => Sort::Test,
            "list" => Sort::List,
            "procedure" => Sort::Procedure,
            _ => panic!("no sort is called {word}"),
        }
    }

    /// A smallest expression of this sort.
    pub fn smallest(self) -> &'static str {
        match self {
            Sort::Int => "1",
            Sort::Test => "#t",
            Sort::List => "(list 1)",
            Sort::Procedure => "(lambda (x) x)",
        }
    }
}

impl Kind {
    pub fn of(letter: char) -> Kind {
        match letter {
            'x' | 'y' | 'z' => Kind::Int,
            'm' => Kind::Assignable,
            'f' | 'g' => Kind::Procedure,
            'k' => Kind::Continuation,
            's' => Kind::Saved,
            'l' => Kind::List,
            'v' => Kind::Vector,
            't' | 'u' => Kind::Tag,
            'h' => Kind::Handled,
            'p' => Kind::Parameter,
            _ => Kind::Private,
        }
    }
}

/// A weight, the features that it needs, and a template.
pub type Production = (usize, &'static [Feature], &'static str);

pub fn productions(sort: Sort) -> &'static [Production] {
    match sort {
        Sort::Int => INTEGERS,
        Sort::Test => TESTS,
        Sort::List => LISTS,
        Sort::Procedure => PROCEDURES,
    }
}

const INTEGERS: &[Production] = &[
    (3, &[], "#n"),
    (6, &[], "@x"),
    (6, &[], "(+ <int> <int>)"),
    (6, &[], "(- <int> <int>)"),
    (3, &[], "(* 2 <int>)"),
    (5, &[], "(note <int>)"),
    (3, &[], "(begin (note #n) <int>)"),
    (2, &[], "(begin <int> <int>)"),
    (3, &[], "(if <test> <int> <int>)"),
    (3, &[], "(let (($x <int>)) <int x>)"),
    (1, &[], "((lambda ($x $y) <int x y>) <int> <int>)"),
    (3, &[], "(let (($f <procedure>)) <int f>)"),
    (1, &[], "(let () (define $x <int>) (define ($f $y) <int x y>) <int x f>)"),
    (5, &[], "(@f <int>)"),
    (2, &[], "(<procedure> <int>)"),
    (1, &[], "(let $a (($i 2) ($x <int>)) (if (= $i 0) $x ($a (- $i 1) <int x>)))"),
    (1, &[], "(let $a (($i 2)) (if (= $i 0) <int> (- <int> ($a (- $i 1)))))"),
    (20, &[], "(@k <int>)"),
    (4, &[], "(@k (@k <int>))"),
    (4, &[], "(- (@k <int>) (@k <int>))"),
    // The four pairs.
    (6, &[Shift], "(reset <int>)"),
    (9, &[Shift], "(shift $k <int k>)"),
    (2, &[Shift], "(shift $k ($k <int>))"),
    (6, &[Control], "(prompt <int>)"),
    (9, &[Control], "(control $k <int k>)"),
    (2, &[Control], "(control $k ($k <int>))"),
    (9, &[Shift0], "(reset0 <int>)"),
    (9, &[Shift0], "(shift0 $k <int k>)"),
    (2, &[Shift0], "(shift0 $k ($k <int>))"),
    (9, &[Control0], "(prompt0 <int>)"),
    (9, &[Control0], "(control0 $k <int k>)"),
    (2, &[Control0], "(control0 $k ($k <int>))"),
    (6, &[CallCc], "(call/cc (lambda ($k) <int k>))"),
    (4, &[Tags, Shift], "(reset-at @t <int>)"),
    (5, &[Tags, Shift], "(shift-at @t $k <int k>)"),
    (4, &[Tags, Control], "(prompt-at @t <int>)"),
    (5, &[Tags, Control], "(control-at @t $k <int k>)"),
    (5, &[Tags, Shift0], "(reset0-at @t <int>)"),
    (5, &[Tags, Shift0], "(shift0-at @t $k <int k>)"),
    (5, &[Tags, Control0], "(prompt0-at @t <int>)"),
    (5, &[Tags, Control0], "(control0-at @t $k <int k>)"),
    (1, &[Tags], "(let (($t (make-continuation-prompt-tag))) (reset-at $t <int t>))"),
    (3, &[Tags, CallCc], "(call/cc (lambda ($k) <int k>) @t)"),
    (4, &[Hierarchy], "(reset/n 2 <int>)"),
    (6, &[Hierarchy], "(shift/n 2 $k <int k>)"),
    (2, &[Hierarchy], "(reset/n 3 <int>)"),
    (3, &[Hierarchy], "(shift/n 3 $k <int k>)"),
    (1, &[Derived], "(abort <int>)"),
    (3, &[Derived], "(call/comp (lambda ($k) <int k>))"),
    (2, &[Derived], "(let/ec $k <int k>)"),
    (2, &[Derived], "(spawn (lambda ($c) (- <int> ($c (lambda ($k) <int k>)))))"),
    (4, &[Derived], "(let (($h (new-prompt))) (% <int h> (lambda ($x $k) <int x k>) #:tag $h))"),
    (12, &[Derived], "(fcontrol <int> #:tag @h)"),
    (1, &[Derived], "(splitter (lambda ($a $c) (- <int> ($c (lambda ($k) ($a (lambda () <int k>)))))))"),
    (
        2,
        &[Derived],
        "(call/prompt (lambda () <int>) (default-continuation-prompt-tag) (lambda ($c) (- ($c))))",
    ),
    (2, &[Derived, Tags], "(call/comp (lambda ($k) <int k>) @t)"),
    (2, &[Derived, Tags], "(set @t <int>)"),
    (2, &[Derived, Tags], "(cupto @t $k <int k>)"),
    (1, &[Derived, Tags], "(abort/cc @t (lambda () <int>))"),
    (1, &[Derived, Tags], "(if (continuation-prompt-available? @t) <int> <int>)"),
    // Loops with captures inside, which the optimiser specialises on their delimiters.
    (
        2,
        &[Shift],
        "(reset (let $a (($i 2) ($x <int>)) (if (= $i 0) $x ($a (- $i 1) (shift $k ($k <int x>))))))",
    ),
    (
        2,
        &[Shift],
        "(reset (let $a (($i 3) ($x #n)) (if (< $i 0) $x ($a (- $i 1) (if (= $i $x) (shift $k <int k>) <int x>)))))",
    ),
    (
        2,
        &[Shift0],
        "(reset0 (let $a (($i 2) ($x <int>)) (if (= $i 0) $x ($a (- $i 1) (shift0 $k ($k <int x>))))))",
    ),
    (
        2,
        &[Control],
        "(prompt (let $a (($i 2) ($x #n)) (if (= $i 0) $x ($a (- $i 1) (control $k ($k <int x>))))))",
    ),
    (
        2,
        &[Shift],
        "(let (($y <int>))
           ((reset (let $a (($i 2))
                     (let (($x (shift $k (lambda ($b) (($k $b) (quotient (+ $b 7) 2))))))
                       (if (= $i 0) (lambda ($d) (- $x $d)) (begin (note $x) ($a (- $i 1)))))))
            $y))",
    ),
    (
        2,
        &[Tags, Shift0],
        "(reset0-at @t (reset0-at @t (let $a (($i 2) ($x #n))
           (if (= $i 0) $x ($a (- $i 1) (+ (shift0-at @t $k ($k (+ $x 1))) <int x>))))))",
    ),
    (1, &[Derived], "(let/ec $k (let $a (($i 2)) (if (= $i 0) <int> (if <test> ($k <int>) ($a (- $i 1))))))"),
    // More entries between an operator and its delimiter than are crossed one by one.
    (
        1,
        &[Tags],
        "(let $a (($i 10)) (if (= $i 0) <int> (+ 1 (reset-at (make-continuation-prompt-tag) ($a (- $i 1))))))",
    ),
    (1, &[Parameters], "(let $a (($i 10)) (if (= $i 0) <int> (+ 1 (parameterize ((@p $i)) ($a (- $i 1))))))"),
    (
        1,
        &[Exceptions],
        "(let $a (($i 5)) (if (= $i 0) <int> (+ 1 (guard ($x ((eqv? $x $i) #n)) ($a (- $i 1))))))",
    ),
    // Procedures that call each other, and that are given a procedure.
    (
        1,
        &[],
        "(letrec (($a (lambda ($i $x) (if (= $i 0) <int x> ($b (- $i 1) <int x>))))
                  ($b (lambda ($j $y) (if (= $j 0) <int y> (- ($a (- $j 1) $y) #n)))))
           (+ ($a 2 #n) ($b 1 #n)))",
    ),
    (
        1,
        &[],
        "(let () (define ($a $f $i $x) (if (= $i 0) ($f $x) (- ($a $f (- $i 1) ($f $i)) $x)))
           (+ ($a <procedure> 1 #n) ($a <procedure> 1 <int>)))",
    ),
    (1, &[], "(let (($a (lambda ($x $y) <int x>))) (if <test> ($a #n <int>) ($a 2 <int>)))"),
    (
        2,
        &[Derived],
        "(let (($h (new-prompt)) ($a (lambda ($x $k) <int x k>))) (% (% <int h> $a #:tag $h) $a #:tag $h))",
    ),
    // The store.
    (4, &[Assignment], "(let (($m <int>)) <int m>)"),
    (6, &[Assignment], "@m"),
    (6, &[Assignment], "(begin (set! @m <int>) <int>)"),
    (3, &[Assignment], "(begin (set! @m (+ @m 1)) <int>)"),
    (3, &[Assignment], "(begin (set! @s <procedure>) <int>)"),
    (4, &[Assignment], "(begin (set! @s @k) <int>)"),
    (3, &[Assignment], "(let (($f @s)) (set! @s (lambda (x) x)) ($f <int>))"),
    (3, &[Data], "(let (($l <list>)) <int l>)"),
    (3, &[Data], "(car <list>)"),
    (3, &[Data], "(total <list>)"),
    (2, &[Data], "(let (($v (vector <list> <list>))) <int v>)"),
    (4, &[Data, Mutation], "(begin (set-car! @l <int>) <int>)"),
    (3, &[Data, Mutation], "(begin (set-cdr! @l (list <int>)) <int>)"),
    (3, &[Data, Mutation], "(begin (vector-set! @v 0 <list>) <int>)"),
    (3, &[Data, Mutation], "(begin (vector-set! @v 1 <list>) <int>)"),
    (2, &[Boxed], "(modulo (+ (* <int> 1152921504606846975) <int>) 1009)"),
    (1, &[Boxed], "(- (+ 1152921504606846970 <int>) (- 1152921504606846970 <int>))"),
    (2, &[Boxed], "(inexact->exact (floor (- (* 1.5 (modulo <int> 99)) (/ (modulo <int> 99) 4.0))))"),
    (1, &[Boxed], "(string-length (string-append (number->string <int>) (number->string <int>)))"),
    (2, &[Data, HigherOrder], "(apply + <int> <list>)"),
    (1, &[Data, HigherOrder], "(apply <procedure> (list <int>))"),
    (2, &[Data, HigherOrder], "(begin (for-each <procedure> <list>) <int>)"),
    (1, &[HigherOrder], "((lambda ($x . $r) <int x>) <int> <int>)"),
    // What travels with a continuation.
    (3, &[Values], "(let-values ((($x $y) (values <int> <int>))) <int x y>)"),
    (2, &[Values], "(let-values ((($x $y) (if <test> (values <int> #n) (values #n <int>)))) <int x y>)"),
    (2, &[Values], "(call-with-values (lambda () (if <test> (values <int> <int>) <int>)) -)"),
    (10, &[Winders], "(dynamic-wind (lambda () (note #n)) (lambda () <int>) (lambda () (note (- #n))))"),
    (2, &[Winders], "(dynamic-wind (lambda () <int>) (lambda () <int>) (lambda () <int>))"),
    (5, &[Parameters], "(parameterize ((@p <int>)) <int>)"),
    (5, &[Parameters], "(@p)"),
    (5, &[Exceptions], "(guard ($x ((number? $x) <int x>)) (+ <int> (if <test> (raise <int>) <int>)))"),
    (1, &[Exceptions], "(guard ($x ((number? $x) <int x>)) <int>)"),
    (2, &[Exceptions], "(let (($x <int>)) (guard ($a (#t <int x>)) (quotient 12 (modulo $x 2))))"),
];

const TESTS: &[Production] = &[
    (1, &[], "#f"),
    (3, &[], "(< @x #n)"),
    (4, &[], "(< <int> <int>)"),
    (2, &[], "(= <int> #n)"),
    (1, &[], "(not <test>)"),
    (1, &[], "(and <test> <test>)"),
    (1, &[], "(or <test> <test>)"),
    (1, &[Data], "(null? (cdr <list>))"),
    (1, &[Data], "(eq? @l @l)"),
];

const LISTS: &[Production] = &[
    (1, &[], "(list #n #n)"),
    (6, &[], "@l"),
    (2, &[], "(vector-ref @v 0)"),
    (2, &[], "(vector-ref @v 1)"),
    (3, &[], "(list <int> <int>)"),
    (3, &[], "(cons <int> <list>)"),
    (1, &[], "(reverse <list>)"),
    (1, &[], "(append <list> <list>)"),
    (4, &[HigherOrder], "(map <procedure> (list <int> #n))"),
];

const PROCEDURES: &[Production] = &[
    (1, &[], "note"),
    (2, &[], "@f"),
    (4, &[], "@k"),
    (6, &[], "(lambda ($x) <int x>)"),
    (1, &[], "(if <test> <procedure> <procedure>)"),
    (1, &[], "(let (($y <int>)) (lambda ($x) <int x y>))"),
    // By way of data, of the library and of the store.
    (1, &[Data], "(cdr (cons <procedure> <procedure>))"),
    (1, &[Data], "(vector-ref (vector <procedure> <procedure>) 1)"),
    (1, &[Data], "(cadr (assq 'b (list (list 'a note) (list 'b <procedure>))))"),
    (1, &[Data, HigherOrder], "(car (map (lambda (f) (lambda (x) (f (f x)))) (list <procedure>)))"),
    (1, &[Assignment], "(let (($a <procedure>)) (when <test> (set! $a <procedure>)) $a)"),
];

/// What a program defines before its expressions. Each definition sees those before it.
pub const DEFINITIONS: &[Production] = &[
    (1, &[], "(define $x #n)"),
    (1, &[Tags], "(define $t (make-continuation-prompt-tag 't))"),
    (1, &[Tags], "(define $u (make-continuation-prompt-tag 'u))"),
    (1, &[Assignment], "(define $m #n)"),
    (1, &[Assignment], "(define $s note)"),
    (1, &[Data], "(define $v (vector (list #n) (list #n)))"),
    // Only one: in Racket, a `parameterize` inside a captured part freezes every other parameter.
    (1, &[Parameters], "(define $p (make-parameter #n))"),
    (1, &[], "(define ($f $y) <int y>)"),
    (1, &[], "(define ($g $z) <int z>)"),
    (1, &[Assignment], "(define $f (let (($m #n) ($x #n)) (lambda ($y) (set! $m (+ $m $x)) <int m y>)))"),
];

/// What stands around each of a program's expressions, from the outside in.
pub const DELIMITERS: &[(Feature, &str)] =
    &[(Hierarchy, "(reset/n 3 "), (Tags, "(reset-at $t "), (Tags, "(reset-at $u ")];
