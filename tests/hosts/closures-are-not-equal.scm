;; `equal?` does not look inside closures.
(define (counter) (let ((n 0)) (lambda () (set! n (+ n 1)) n)))
(display (equal? (counter) (counter)))
(newline)
