;;; racket/fixnum.

(export fixnum-for-every-system? fl->fx for*/fxvector for/fxvector fx* fx*/wraparound fx+ fx+/wraparound fx- fx-/wraparound fx->fl
        fx< fx<= fx= fx> fx>= fxabs fxand fxior fxlshift fxlshift/wraparound fxmax fxmin fxmodulo fxnot fxpopcount fxpopcount16
        fxpopcount32 fxquotient fxremainder fxrshift fxvector fxvector-copy fxvector-length fxvector-ref fxvector-set! fxvector?
        fxxor in-fxvector make-fxvector make-shared-fxvector most-negative-fixnum most-positive-fixnum shared-fxvector)

(define fx+ +)
(define fx- -)
(define fx* *)
(define fxquotient quotient)
(define fxremainder remainder)
(define fxmodulo modulo)
(define fxabs abs)
(define fx= =)
(define fx< <)
(define fx> >)
(define fx<= <=)
(define fx>= >=)
(define fxmin min)
(define fxmax max)
(define fxand bitwise-and)
(define fxior bitwise-ior)
(define fxxor bitwise-xor)
(define fxnot bitwise-not)
(define fxlshift arithmetic-shift)
(define fx->fl inexact)
(define (fxrshift x count) (arithmetic-shift x (- count)))
