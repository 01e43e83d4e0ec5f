;;; math/base, of Racket.

(import (racket math))

(export absolute-error acosh asinh atanh catalan.0 conjugate cosh degrees->radians euler.0 exact-ceiling exact-floor exact-round
        exact-truncate float-complex? gamma.0 infinite? inline-number->float-complex nan? natural? negative-integer?
        nonnegative-integer? nonpositive-integer? number->float-complex order-of-magnitude phi.0 pi pi.f positive-integer?
        power-of-two? radians->degrees random-bits random-integer random-natural relative-error sgn sinh sqr sum tanh
        typed:number->float-complex)

(define phi.0 1.618033988749895)
(define euler.0 2.718281828459045)
(define (random-natural bound) (random bound))
(define (random-integer low high) (random low high))

;; With no rounding before the last.
(define (sum numbers)
  (if (and (any inexact? numbers) (every finite? numbers)) (inexact (apply + (map exact numbers))) (apply + numbers)))
