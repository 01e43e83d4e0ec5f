;; The same traversal copies a list under shift and reverses it under control.

;; k brings a delimiter, so the next shift stops short of the cons, and leaves it where it is.
(define (copy items)
  (if (null? items)
      '()
      (copy (shift k (cons (car items) (k (cdr items)))))))

;; k brings none, so the next control captures the cons too, and puts its own around it.
(define (turn items)
  (if (null? items)
      '()
      (turn (control k (cons (car items) (k (cdr items)))))))

(write (reset (copy '(1 2 3))))
(newline)
(write (prompt (turn '(1 2 3))))
(newline)
