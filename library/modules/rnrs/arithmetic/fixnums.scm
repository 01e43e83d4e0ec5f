;;; (rnrs arithmetic fixnums), of R6RS.

(import (rnrs base) (rnrs arithmetic bitwise))

(export fixnum-width fixnum? fx* fx*/carry fx+ fx+/carry fx- fx-/carry fx<=? fx<? fx=? fx>=? fx>? fxand fxarithmetic-shift
        fxarithmetic-shift-left fxarithmetic-shift-right fxbit-count fxbit-field fxbit-set? fxcopy-bit fxcopy-bit-field fxdiv
        fxdiv-and-mod fxdiv0 fxdiv0-and-mod0 fxeven? fxfirst-bit-set fxif fxior fxlength fxmax fxmin fxmod fxmod0 fxnegative?
        fxnot fxodd? fxpositive? fxreverse-bit-field fxrotate-bit-field fxxor fxzero? greatest-fixnum least-fixnum)

;;; An operation that can leave the fixnums checks its result.

(define (fixnum-width) 61)
(define (greatest-fixnum) 1152921504606846975)
(define (least-fixnum) -1152921504606846976)

(define (%fixnum who x)
  (if (fixnum? x) x (%wrong-type who "a result that is a fixnum" x)))

(define (fx+ x y) (%fixnum 'fx+ (+ x y)))
(define (fx* x y) (%fixnum 'fx* (* x y)))
(define fx- (case-lambda ((x) (%fixnum 'fx- (- x))) ((x y) (%fixnum 'fx- (- x y)))))
(define (fxarithmetic-shift x count) (%fixnum 'fxarithmetic-shift (arithmetic-shift x count)))
(define fxarithmetic-shift-left fxarithmetic-shift)

(define (%with-carry x) (let ((base (expt 2 (fixnum-width)))) (values (mod0 x base) (div0 x base))))
(define (fx+/carry x y z) (%with-carry (+ x y z)))
(define (fx-/carry x y z) (%with-carry (- x y z)))
(define (fx*/carry x y z) (%with-carry (+ (* x y) z)))

(define fx=? =)
(define fx<? <)
(define fx>? >)
(define fx<=? <=)
(define fx>=? >=)
(define fxzero? zero?)
(define fxpositive? positive?)
(define fxnegative? negative?)
(define fxodd? odd?)
(define fxeven? even?)
(define fxmax max)
(define fxmin min)
(define fxdiv div)
(define fxmod mod)
(define fxdiv-and-mod div-and-mod)
(define fxdiv0 div0)
(define fxmod0 mod0)
(define fxdiv0-and-mod0 div0-and-mod0)
(define fxnot bitwise-not)
(define fxand bitwise-and)
(define fxior bitwise-ior)
(define fxxor bitwise-xor)
(define fxif bitwise-if)
(define fxbit-count bitwise-bit-count)
(define fxlength bitwise-length)
(define fxfirst-bit-set bitwise-first-bit-set)
(define fxbit-set? bitwise-bit-set?)
(define fxcopy-bit bitwise-copy-bit)
(define fxbit-field bitwise-bit-field)
(define fxcopy-bit-field bitwise-copy-bit-field)
(define fxarithmetic-shift-right bitwise-arithmetic-shift-right)
(define fxrotate-bit-field bitwise-rotate-bit-field)
(define fxreverse-bit-field bitwise-reverse-bit-field)
