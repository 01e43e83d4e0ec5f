;;; racket/math.

(export conjugate cosh degrees->radians exact-ceiling exact-floor exact-round exact-truncate infinite? nan? natural?
        negative-integer? nonnegative-integer? nonpositive-integer? order-of-magnitude pi pi.f positive-integer? radians->degrees
        sgn sinh sqr tanh)

(define (conjugate z) (make-rectangular (real-part z) (- (imag-part z))))
(define (positive-integer? x) (and (integer? x) (> x 0)))
(define (negative-integer? x) (and (integer? x) (< x 0)))
(define (nonpositive-integer? x) (and (integer? x) (<= x 0)))
(define (nonnegative-integer? x) (and (integer? x) (>= x 0)))

(define (order-of-magnitude x)
  (%check 'order-of-magnitude positive? "a positive number" x)
  (let* ((x (exact x))
         (guess (- (string-length (number->string (numerator x))) (string-length (number->string (denominator x))))))
    (if (< x (expt 10 guess)) (- guess 1) guess)))
