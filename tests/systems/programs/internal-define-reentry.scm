;; Re-entering an internal definition assigns again, as `letrec` does.
(define (both) (shift k (list (k 1) (k 2))))
(display (map (lambda (f) (f)) (reset (let () (define (f) a) (define a (both)) f))))
(newline)
