;;; Arithmetic under the names of Racket, Guile and the textbooks.

(define (add1 x) (+ x 1))
(define (sub1 x) (- x 1))
(define 1+ add1)
(define 1- sub1)
(define -1+ sub1)
(define sqr square)
(define (cube x) (* x x x))
(define (sgn x) (let ((sign (cond ((> x 0) 1) ((< x 0) -1) (else 0)))) (if (exact? x) sign (inexact sign))))
(define pi 3.141592653589793)
(define quotient/remainder truncate/)
(define (integer-sqrt x) (let-values (((root excess) (exact-integer-sqrt x))) root))

(define (exact-nonnegative-integer? x) (and (exact-integer? x) (>= x 0)))
(define (exact-positive-integer? x) (and (exact-integer? x) (> x 0)))
(define natural? exact-nonnegative-integer?)

(define (exact-round x) (exact (round x)))
(define (exact-floor x) (exact (floor x)))
(define (exact-ceiling x) (exact (ceiling x)))
(define (exact-truncate x) (exact (truncate x)))

(define bitwise-and %bitwise-and)
(define bitwise-ior %bitwise-ior)
(define bitwise-or %bitwise-ior)
(define bitwise-xor %bitwise-xor)
(define (bitwise-not x) (%bitwise-xor x -1))
(define arithmetic-shift %arithmetic-shift)
(define logand %bitwise-and)
(define logior %bitwise-ior)
(define logxor %bitwise-xor)
(define lognot bitwise-not)
(define ash %arithmetic-shift)

(define random
  (case-lambda
    (() (%random))
    ((bound)
     (cond ((exact-positive-integer? bound) (%random bound))
           ((and (real? bound) (inexact? bound) (> bound 0)) (* bound (%random)))
           (else (%wrong-type 'random "a positive number" bound))))
    ((low high) (+ low (random (- high low))))))

(define (current-inexact-milliseconds) (* 1000 (current-second)))
(define (current-milliseconds) (exact-floor (current-inexact-milliseconds)))
(define (current-seconds) (exact-floor (current-second)))
(define (runtime) (inexact (/ (current-jiffy) (jiffies-per-second))))
