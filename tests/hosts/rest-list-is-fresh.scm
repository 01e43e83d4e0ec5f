;; `apply` gives a rest parameter a list of its own.
(define (f . a) (set-car! a 9) a)
(define l (list 1 2))
(apply f l)
(display l)
(newline)
