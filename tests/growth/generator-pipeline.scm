;; Constant space: a loop over generators in a row keeps no item that it has passed.
(import (scheme read) (racket base) (racket generator))
(define (numbers n) (in-generator (for ((i (in-range n))) (yield i))))
(define (evens items) (in-generator (for ((x items)) (when (even? x) (yield x)))))
(define (run n) (* 8 (for/sum ((x (evens (numbers (quotient n 4))))) 1)))

(display (run (read)))
(newline)
