;; Pythagorean triples, in two orders. The search is the same; only `emit` differs.

;; The search has a tag of its own, so that an emit reaches past it, to the collector.
(define search (make-continuation-prompt-tag 'search))

;; Goes on once with each integer from low to high.
(define (between low high)
  (shift-at search k
    (do ((n low (+ n 1))) ((> n high))
      (k n))))

(define (triples limit emit)
  (reset-at search
    (let* ((a (between 1 limit))
           (b (between a limit))
           (c (between b limit)))
      (when (= (+ (* a a) (* b b)) (* c c))
        (emit (list a b c)))))
  '())

;; Each triple goes inside those found before it.
(write (reset (triples 15 (lambda (triple) (shift k (cons triple (k #f)))))))
(newline)

;; Each triple goes around those found before it.
(write (prompt (triples 15 (lambda (triple) (control k (cons triple (k #f)))))))
(newline)
