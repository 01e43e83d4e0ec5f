;;; The least that a host call and a suspension can do, for measuring them.

(define-host (next x))

(define (call-host times) (do ((times times (- times 1)) (x 0 (next x))) ((= times 0) x)))
(define (echo x) (echo (suspend x)))
