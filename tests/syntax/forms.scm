;; The derived forms of R7RS.
(import (scheme base) (scheme case-lambda) (scheme lazy) (scheme write))
(define (show x) (write x) (newline))

(define x 5)
(define xs '(1 2))
(show `(a ,x ,@xs b . ,x))
(show `(,@xs ,@xs . end))
(show `#(a ,x ,@xs))
(show `(1 ,@'() ,@xs))
(show (equal? `(a `(b ,(c ,x ,@xs))) '(a (quasiquote (b (unquote (c 5 1 2)))))))
(show (let ((list 1) (append 2) (cons 3)) `(,list ,@xs ,append . ,cons)))

(define (classify n)
  (case n
    ((0) 'zero)
    ((1 2 3 4 5 6 7 8 9) => -)
    ((#\a b () 2.5 100000000000000000000) 'listed)
    (else => list)))
(show (map classify '(0 7 #\a b () 2.5 100000000000000000000 10)))
(show (list (cond ((assv 2 '((1 . a) (2 . b))) => cdr)) (cond (#f 1) ((+ 1 1))) (and) (or) (and 1 2) (or #f 3)))

(define area
  (case-lambda
    (() 'none)
    ((side) (area side side))
    ((a b) (* a b))
    ((a b c d . more) more)
    (three three)))
(show (list (area) (area 3) (area 2 3) (area 1 2 3) (area 1 2 3 4) (area 1 2 3 4 5)))
(show (map (lambda (arguments) (apply area arguments)) '(() (3) (2 3) (1 2 3) (1 2 3 4) (1 2 3 4 5))))
(show (let () (define f (case-lambda ((a) 'old))) (define (g) (f 1)) (set! f (lambda (a) 'new)) (g)))
(show (guard (e (#t 'refused)) (apply (case-lambda ((a) a) ((a b c) a)) '(1 2))))

(define-values (q r . others) (values 1 2 3 4))
(define-values all (floor/ 7 2))
(show (list q r others all))
(show (let () (define-values (a b) (values 1 2)) (define-values () (values)) (define c (+ a b)) c))
(show (let ((a 1) (b 2)) (let-values (((a b) (values b a)) ((c . d) (values a b))) (list a b c d))))
(show (let*-values (((a b) (values 1 2)) ((a) (values (+ a b)))) a))
(show (call-with-values (lambda () (values 1 2 3)) list))

(show (let* ((a 1) (a (+ a 1)) (a (* a 10))) a))
(show (let loop ((i 0)) (if (= i 0) (begin (set! loop (lambda (i) 'replaced)) (loop 1)) 'kept)))
(show (let ((loop 3)) (let loop ((n loop) (all '())) (if (= n 0) all (loop (- n 1) (cons n all))))))
(show (letrec* ((get (lambda () b)) (a 1) (b (+ a 1))) (get)))
(show (do ((v (make-vector 3)) (i 0 (+ i 1))) ((= i 3) v) (vector-set! v i (* i i))))
(show (let ((p (delay (begin (set! x (+ x 1)) x)))) (force p) (force p)))

(define-record-type point (make-point y x) point? (x point-x set-point-x!) (y point-y) (z point-z set-point-z!))
(define p (make-point 1 2))
(set-point-z! p 3)
(show (list (point-x p) (point-y p) (point-z p) (point? p) (point? 5)))
(define (fresh) (define-record-type box (wrap item) wrapped? (item unwrap)) (cons (wrap 1) wrapped?))
(show (let ((a (fresh)) (b (fresh))) (list ((cdr a) (car a)) ((cdr a) (car b)))))

(show (cond-expand ((and r7rs (library (scheme base)) (not (library (no such)))) 'met) (else 'unmet)))
(cond-expand ((or no-such-feature) (define chosen 1)) (else (define chosen 2)))
(show chosen)
