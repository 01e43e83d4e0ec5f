;; Constant space: a loop keeps nothing of the generator, stream, cycle or range that it has passed.
(require racket/generator)

(define n (read))
(define turns (quotient n 8))
(define numbers (in-range turns))
(define (from i) (if (= i turns) empty-stream (stream-cons i (from (+ i 1)))))

(define counted
  (list (for/sum ((x (in-generator (for ((i turns)) (yield i)))) (y (in-cycle '(1))) ((z index) (in-indexed numbers))) y)
        (for/sum ((x (from 0))) 1)
        (stream-length (from 0))))

(display (and (equal? counted (list turns turns turns)) n))
(newline)
