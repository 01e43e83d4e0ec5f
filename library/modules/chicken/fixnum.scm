;;; (chicken fixnum), of CHICKEN.

(export fixnum-bits fixnum-precision fx* fx*? fx+ fx+? fx- fx-? fx/ fx/? fx< fx<= fx= fx> fx>= fxand fxeven? fxgcd fxior fxlen
        fxmax fxmin fxmod fxneg fxnot fxodd? fxrem fxshl fxshr fxxor most-negative-fixnum most-positive-fixnum)

(define fx+ +)
(define fx- -)
(define fx* *)
(define fx/ quotient)
(define fxmod modulo)
(define fxmin min)
(define fxmax max)
(define fxand bitwise-and)
(define fxior bitwise-ior)
(define fxxor bitwise-xor)
(define fxshl arithmetic-shift)
(define fxodd? odd?)
(define fxeven? even?)
(define fxneg -)
(define fx= =)
(define fx< <)
(define fx> >)
(define fx<= <=)
(define fx>= >=)
