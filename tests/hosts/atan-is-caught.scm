;; `guard` catches an angle that is undefined.
(display (guard (e (#t 'caught)) (atan 0 0)))
(newline)
