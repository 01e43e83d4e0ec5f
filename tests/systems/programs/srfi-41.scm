;; Streams are lazy, and may be infinite. Oracle: guile
(import (scheme base) (scheme write) (srfi 41))
(define (show x) (write x) (newline))
(define-stream (sieve s) (stream-cons (stream-car s) (sieve (stream-filter (lambda (n) (> (modulo n (stream-car s)) 0)) s))))
(show (stream->list 5 (sieve (stream-from 2))))
(show (stream->list (stream-of (list x y) (x in (stream-range 0 4)) (odd? x) (y is (* x x)))))
(show (stream-match (stream 1 2 3) (() 'none) ((a) 'one) ((a _ . rest) (> a 0) (list a (stream->list rest)))))
(show (stream->list 4 (stream-zip (stream-constant 'a 'b) (stream-scan + 0 (stream-iterate (lambda (x) (* 2 x)) 1)))))
(show (stream->list (stream-concat (stream (stream-reverse (stream 1 2)) stream-null (stream-drop 1 (list->stream '(3 4)))))))
(show (call-with-values
        (lambda () (stream-unfolds (lambda (n) (if (< n 4) (values (+ n 1) (and (odd? n) (list n)) (list n)) (values n '() '()))) 0))
        (lambda streams (map stream->list streams))))
(show (stream-length (stream (car '()) (car '()))))
