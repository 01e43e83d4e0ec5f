;; shift binds k to what is left to do, up to the nearest reset.
;; Edit this, and the translation follows.

(define (twice x)
  (shift k (k (k x))))

(+ 1 (reset (* 2 (twice 5))))
