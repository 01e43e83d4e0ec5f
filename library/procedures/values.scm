;;; Boxes, combinators and other small things that programs for Racket and Guile expect.

(define true #t)
(define false #f)
(define false? not)
(define void %void)
(define (void? x) (eq? x (%void)))
(define unspecified? void?)
(define *unspecified* (%void))
(define gensym %gensym)
(define generate-uninterned-symbol %gensym)
(define (current-command-line-arguments) (list->vector (cdr (command-line))))
(define getenv get-environment-variable)
;; The collector needs no asking.
(define collect-garbage %void)

(define %box-type (%make-record-type 'box '(value) 'box))
(define (box value) (%record %box-type value))
(define (box? x) (%record? x %box-type))

(define (unbox container)
  (%check 'unbox box? "a box" container)
  (%record-ref container 0))

(define (set-box! container value)
  (%check 'set-box! box? "a box" container)
  (%record-set! container 0 value))

(define (and=> x f) (and x (f x)))
(define (xor a b) (if a (not b) b))
(define (identity x) x)
(define (const x) (lambda arguments x))
(define (negate test) (lambda arguments (not (apply test arguments))))
(define (conjoin . tests) (lambda (x) (every (lambda (test) (test x)) tests)))
(define (disjoin . tests) (lambda (x) (any (lambda (test) (test x)) tests)))

(define (compose . procedures)
  (reduce-right (lambda (outer inner)
                  (lambda arguments (call-with-values (lambda () (apply inner arguments)) outer)))
                values
                procedures))

(define compose1 compose)

;; These take the remaining arguments in one further call.
(define (curry f . front) (lambda back (apply f (append front back))))
(define (curryr f . back) (lambda front (apply f (append front back))))
