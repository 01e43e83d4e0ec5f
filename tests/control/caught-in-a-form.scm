;; A failure that is caught ends its own top-level form and no other, even where the form makes no call.
(display (guard (e (#t 1)) (car 5)))
(display 2)
(define x (guard (e (#t 3)) (vector-ref (vector) 0)))
(display x)
(newline)
