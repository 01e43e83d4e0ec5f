;;; Calls that are pending at an error.
(define (inner x) (+ 1 (car x)))
(define (middle x) (+ 1 (inner x)))
(define (outer x)  (* 2 (reset (+ 1 (middle x)))))
(define (tried f) (- (f)))
(define (calling f) (- (tried f)))
