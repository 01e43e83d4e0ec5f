;;; SRFI 27: random numbers.

(export default-random-source make-random-source random-integer random-real random-source-make-integers random-source-make-reals
        random-source-pseudo-randomize! random-source-randomize! random-source-state-ref random-source-state-set! random-source?)

(define (random-integer bound) (%check 'random-integer exact-positive-integer? "an exact integer from 1 up" bound) (random bound))
(define (random-real) (random))
