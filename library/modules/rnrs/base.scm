;;; (rnrs base), of R6RS.

(export * + - ... / < <= = => > >= _ abs acos and angle append apply asin assert assertion-violation atan begin boolean=? boolean?
        caaaar caaadr caaar caadar caaddr caadr caar cadaar cadadr cadar caddar cadddr caddr cadr call-with-current-continuation
        call-with-values call/cc car case cdaaar cdaadr cdaar cdadar cdaddr cdadr cdar cddaar cddadr cddar cdddar cddddr cdddr
        cddr cdr ceiling char->integer char<=? char<? char=? char>=? char>? char? complex? cond cons cos define define-syntax
        denominator div div-and-mod div0 div0-and-mod0 dynamic-wind else eq? equal? eqv? error even? exact exact-integer-sqrt
        exact? exp expt finite? floor for-each gcd identifier-syntax if imag-part inexact inexact? infinite? integer->char
        integer-valued? integer? lambda lcm length let let* let*-values let-syntax let-values letrec letrec* letrec-syntax list
        list->string list->vector list-ref list-tail list? log magnitude make-polar make-rectangular make-string make-vector map
        max min mod mod0 nan? negative? not null? number->string number? numerator odd? or pair? positive? procedure? quasiquote
        quote rational-valued? rational? rationalize real-part real-valued? real? reverse round set! sin sqrt string string->list
        string->number string->symbol string-append string-copy string-for-each string-length string-ref string<=? string<?
        string=? string>=? string>? string? substring symbol->string symbol=? symbol? syntax-rules tan truncate unquote
        unquote-splicing values vector vector->list vector-fill! vector-for-each vector-length vector-map vector-ref vector-set!
        vector? zero?)

(define (%raise-from who kind message irritants)
  (raise (if who
             (%make-error kind (if (string? who) (string->symbol who) who) (cons message irritants))
             (%make-error kind message irritants))))

(define (error who message . irritants) (%raise-from who 'error message irritants))
(define (assertion-violation who message . irritants) (%raise-from who 'contract message irritants))
(define-syntax-rule (assert test) (or test (assertion-violation #f "assertion failed:" 'test)))

(define (div x y) (if (< y 0) (- (floor (/ x (- y)))) (floor (/ x y))))
(define (mod x y) (- x (* y (div x y))))
(define (div-and-mod x y) (values (div x y) (mod x y)))
(define (div0 x y) (div (+ x (/ (abs y) 2)) y))
(define (mod0 x y) (- x (* y (div0 x y))))
(define (div0-and-mod0 x y) (values (div0 x y) (mod0 x y)))

(define (real-valued? x) (and (number? x) (zero? (imag-part x))))
(define (rational-valued? x) (and (real-valued? x) (rational? (real-part x))))
(define (integer-valued? x) (and (real-valued? x) (integer? (real-part x))))
