;;; (rnrs arithmetic bitwise), of R6RS.

(import (srfi 151))

(export bitwise-and bitwise-arithmetic-shift bitwise-arithmetic-shift-left bitwise-arithmetic-shift-right bitwise-bit-count
        bitwise-bit-field bitwise-bit-set? bitwise-copy-bit bitwise-copy-bit-field bitwise-first-bit-set bitwise-if bitwise-ior
        bitwise-length bitwise-not bitwise-reverse-bit-field bitwise-rotate-bit-field bitwise-xor)

(define bitwise-arithmetic-shift arithmetic-shift)
(define bitwise-arithmetic-shift-left arithmetic-shift)
(define (bitwise-arithmetic-shift-right x count) (arithmetic-shift x (- count)))
(define (bitwise-if mask x y) (bitwise-ior (bitwise-and mask x) (bitwise-andc1 mask y)))
(define bitwise-length integer-length)
(define (bitwise-bit-count x) (if (< x 0) (bitwise-not (bit-count x)) (bit-count x)))
(define bitwise-first-bit-set first-set-bit)
(define bitwise-bit-field bit-field)
(define (bitwise-copy-bit x index bit) (copy-bit index x (odd? bit)))
(define (bitwise-copy-bit-field to start end from) (bit-field-replace to from start end))
(define (bitwise-rotate-bit-field x start end count) (bit-field-rotate x count start end))
(define bitwise-reverse-bit-field bit-field-reverse)
