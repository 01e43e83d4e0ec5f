#lang racket
;; Sets, generators, sequences, padding and rackunit, as Racket has them.
(require racket/generator rackunit)

(define (sorted set) (sort (set->list set) <))
(define small (set 1 2 2 3))
(define seen (mutable-set))
(set-add! seen 'a)
(list (set-count small) (set-member? seen 'a) (subset? (set 1) small) (sorted (set-intersect small (set 2 9))))

(define echo (generator (first) (let loop ([x first]) (when (< x 3) (loop (yield (* x 10))))) 'done))
(list (echo 1) (echo 2) (echo 3) (echo))
(for/list ([x (in-generator (for-each yield '(a b c)))] [turn (in-cycle '(left right))]) (cons x turn))

(list (permutations '(1 2 3)) (combinations '(a b c) 2) (group-by abs '(1 2 -1)) (inclusive-range 10 0 -5))
(list (~a 'a #:min-width 3) (~a 1 2 #:separator ", " #:width 6 #:align 'right) (~r 2.5) (~r 2/3 #:precision '(= 2)))
(let ([a 1] [b 2]) (set!-values (a b) (values b a)) (list a b (substring "hello" 3)))

(check-equal? (stream->list (stream-append (stream 1) (stream 2))) '(1 2))
(check-exn exn:fail? (λ () (car '())))
