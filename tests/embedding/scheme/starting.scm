;;; A module whose top level reads, prints and can fail.

(define divisor (read))
(display "started")
(define share (/ 12 divisor))
