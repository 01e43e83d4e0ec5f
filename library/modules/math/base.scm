;;; math/base, of Racket.

(export absolute-error acosh asinh atanh catalan.0 conjugate cosh degrees->radians euler.0 exact-ceiling exact-floor exact-round
        exact-truncate float-complex? gamma.0 infinite? inline-number->float-complex nan? natural? negative-integer?
        nonnegative-integer? nonpositive-integer? number->float-complex order-of-magnitude phi.0 pi pi.f positive-integer?
        power-of-two? radians->degrees random-bits random-integer random-natural relative-error sgn sinh sqr sum tanh
        typed:number->float-complex)
