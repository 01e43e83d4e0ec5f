;; SRFI 248. The values follow from the text of the SRFI.
(import (except (scheme base) guard raise-continuable) (scheme write) (srfi 248))
(define (show x) (write x) (newline))

(show (with-unwind-handler (lambda (x k) (list (k x) (k 10))) (lambda () (* 2 (raise-continuable 1)))))
(show (guard (x k ((number? x) (cons x (k)))) (for-each raise-continuable '(1 2 3)) '()))
(show (guard (x k ((symbol? x) (k 5))) (guard (x k ((number? x) 'inner)) (+ 1 (raise-continuable 'outer)))))
(show (guard (x ((string? x) x)) (raise "plain")))
(define (empty? thunk) (with-unwind-handler (lambda (x k) (empty-continuation? k)) thunk))
(show (list (empty? (lambda () (raise-continuable 0))) (empty? (lambda () (list (raise-continuable 0))))))
