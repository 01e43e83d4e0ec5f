;;; (chicken random), of CHICKEN.

(export pseudo-random-integer pseudo-random-real random-bytes set-pseudo-random-seed!)

(define (pseudo-random-integer bound) (random bound))
(define (pseudo-random-real) (random))
