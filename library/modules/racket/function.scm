;;; racket/function.

(export arity-includes? arity=? conjoin const curry curryr disjoin identity negate normalize-arity normalized-arity? thunk thunk*)

(define-syntax-rule (thunk* body1 body ...) (lambda ignored body1 body ...))
(define (conjoin . tests) (lambda arguments (every (lambda (test) (apply test arguments)) tests)))
(define (disjoin . tests) (lambda arguments (any (lambda (test) (apply test arguments)) tests)))
