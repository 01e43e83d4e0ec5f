;;; (chicken fixnum), of CHICKEN.

(export fixnum-bits fixnum-precision fx* fx*? fx+ fx+? fx- fx-? fx/ fx/? fx< fx<= fx= fx> fx>= fxand fxeven? fxgcd fxior fxlen
        fxmax fxmin fxmod fxneg fxnot fxodd? fxrem fxshl fxshr fxxor most-negative-fixnum most-positive-fixnum)
