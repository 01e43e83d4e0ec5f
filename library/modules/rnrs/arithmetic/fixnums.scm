;;; (rnrs arithmetic fixnums), of R6RS.

(export fixnum-width fixnum? fx* fx*/carry fx+ fx+/carry fx- fx-/carry fx<=? fx<? fx=? fx>=? fx>? fxand fxarithmetic-shift
        fxarithmetic-shift-left fxarithmetic-shift-right fxbit-count fxbit-field fxbit-set? fxcopy-bit fxcopy-bit-field fxdiv
        fxdiv-and-mod fxdiv0 fxdiv0-and-mod0 fxeven? fxfirst-bit-set fxif fxior fxlength fxmax fxmin fxmod fxmod0 fxnegative?
        fxnot fxodd? fxpositive? fxreverse-bit-field fxrotate-bit-field fxxor fxzero? greatest-fixnum least-fixnum)
