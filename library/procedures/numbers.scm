;;; Arithmetic under the names of Racket, Guile and the textbooks.

(define (add1 x) (+ x 1))
(define (sub1 x) (- x 1))
(define 1+ add1)
(define 1- sub1)
(define -1+ sub1)
(define sqr square)
(define (cube x) (* x x x))
(define (sgn x) (cond ((> x 0) (if (exact? x) 1 1.0)) ((< x 0) (if (exact? x) -1 -1.0)) (else x)))
(define pi 3.141592653589793)
(define (degrees->radians x) (* x (/ pi 180)))
(define (radians->degrees x) (* x (/ 180 pi)))

;; Near 0 the difference would lose its digits, and the series needs few terms.
(define (sinh x)
  (if (and (real? x) (< (abs x) 0.5))
      (* x (fold (lambda (n rest) (+ 1 (/ (* x x rest) (* n (+ n 1))))) 1 '(16 14 12 10 8 6 4 2)))
      (/ (- (exp x) (exp (- x))) 2)))

(define (cosh x) (/ (+ (exp x) (exp (- x))) 2))
(define (tanh x) (if (and (real? x) (> (abs x) 20)) (inexact (sgn x)) (/ (sinh x) (cosh x))))
(define quotient/remainder truncate/)
(define (integer-sqrt x) (let-values (((root excess) (exact-integer-sqrt x))) root))

(define (exact-nonnegative-integer? x) (and (exact-integer? x) (>= x 0)))
(define (exact-positive-integer? x) (and (exact-integer? x) (> x 0)))
(define natural? exact-nonnegative-integer?)
(define (flonum? x) (and (real? x) (inexact? x)))
(define (fixnum? x) (and (exact-integer? x) (<= -1152921504606846976 x 1152921504606846975)))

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
(define (bitwise-bit-set? x index) (odd? (arithmetic-shift x (- index))))
(define (logbit? index x) (bitwise-bit-set? x index))

(define (integer-length x)
  (%check 'integer-length exact-integer? "an exact integer" x)
  (if (<= -1 x 0) 0 (string-length (number->string (if (< x 0) (bitwise-not x) x) 2))))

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
(define get-internal-real-time current-jiffy)
(define internal-time-units-per-second (jiffies-per-second))

(define-syntax-rule (time body1 body ...)
  (%time (lambda () body1 body ...)))

(define (%time thunk)
  (let* ((start (current-jiffy))
         (results (thunk)))
    (printf "real time: ~a ms~n" (quotient (* 1000 (- (current-jiffy) start)) (jiffies-per-second)))
    results))
