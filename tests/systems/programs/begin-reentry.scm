;; Re-entering a top-level begin runs the rest of that begin again. Oracle: guile 3.0
(define again #f)
(define rounds 0)
(begin
  (call/cc (lambda (k) (set! again k)))
  (set! rounds (+ rounds 1))
  (display rounds)
  (newline))
(if (< rounds 2) (again #f))
