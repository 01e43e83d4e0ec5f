;; syntax-rules: hygiene, and each kind of pattern and template.
(import (scheme base) (scheme write))
(define (show x) (write x) (newline))

(define-syntax swap! (syntax-rules () ((_ a b) (let ((tmp a)) (set! a b) (set! b tmp)))))
(show (let ((tmp 1) (other 2)) (swap! tmp other) (list tmp other)))
(show (let ((let list) (set! 0) (a 1) (b 2)) (swap! a b) (let a b set!)))
(show (let ((=> #f)) (cond (#t => 'ok))))
(show (let ((else #f)) (cond (else 'first) (#t 'second))))
(show (let ((x 'outer)) (let-syntax ((m (syntax-rules () ((_) x)))) (let ((x 'inner)) (m)))))
(show (let ((f (lambda (x) (+ x 1))))
        (let-syntax ((f (syntax-rules () ((_ x) x))) (g (syntax-rules () ((_ x) (f x))))) (list (f 1) (g 1)))))
(show (letrec-syntax ((even (syntax-rules () ((_) #t) ((_ x . rest) (odd . rest))))
                      (odd (syntax-rules () ((_) #f) ((_ x . rest) (even . rest)))))
        (list (even a b) (even a b c))))

(define-syntax ends (syntax-rules () ((_ first middle ... last) '(last middle ... first))))
(show (list (ends 1 2) (ends 1 2 3 4)))
(define-syntax dotted (syntax-rules () ((_ (x ... . tail)) '(tail x ...))))
(show (list (dotted (1 2 . 3)) (dotted (1 2)) (dotted 4)))
(define-syntax flat (syntax-rules () ((_ #(x ...) ...) '#(x ... ...))))
(show (flat #(1 2) #() #(3)))
;; As in SRFI 149.
(define-syntax table (syntax-rules () ((_ (key value ...) ...) '(((key . value) ...) ...))))
(show (table (a 1 2) (b) (c 3)))
(define-syntax product (syntax-rules () ((_ (a ...) (b ...)) '((a b ...) ...))))
(show (product (1 2) (x y z)))
(define-syntax own (syntax-rules ::: () ((_ x :::) '((x ...) :::))))
(show (own 1 2))
(define-syntax kind (syntax-rules (in) ((_ in) 'literal) ((_ 1) 'one) ((_ "s") 'string) ((_ _) 'other)))
(show (list (kind in) (let ((in 0)) (kind in)) (kind 1) (kind 1.0) (kind "s")))

(define-syntax define-lister
  (syntax-rules () ((_ name tag) (define-syntax name (syntax-rules () ((_ x (... ...)) (list 'tag x (... ...))))))))
(define-lister listed items)
(show (listed 1 2))

;; A name that a macro makes up is its own, at the top level and in a body.
(define-syntax define-counter
  (syntax-rules () ((_ name) (begin (define count 0) (define (name) (set! count (+ count 1)) count)))))
(show (let ((count 'mine)) (define-counter a) (define-counter b) (a) (a) (let* ((x (a)) (y (b))) (list x y count))))

(define-syntax same-name?
  (syntax-rules ()
    ((_ a b) (let-syntax ((test (syntax-rules (a) ((_ a) #t) ((_ other) #f)))) (test b)))))
(show (list (same-name? x x) (same-name? x y)))

(define-syntax numbered
  (syntax-rules ()
    ((_ () (name value) ...) (let ((name value) ...) (list name ...)))
    ((_ (first . rest) done ...) (numbered rest done ... (temporary first)))))
(show (numbered (1 2 3)))

(define (uses-later) (define (f) (later 2)) (define-syntax later (syntax-rules () ((_ x) (* x x)))) (f))
(show (uses-later))
