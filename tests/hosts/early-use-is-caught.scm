;; `guard` catches a use before definition.
(define (g) y)
(display (guard (e (#t 'caught)) (g)))
(newline)
(define y 5)
