;;; racket/math.

(export conjugate cosh degrees->radians exact-ceiling exact-floor exact-round exact-truncate infinite? nan? natural?
        negative-integer? nonnegative-integer? nonpositive-integer? order-of-magnitude pi pi.f positive-integer? radians->degrees
        sgn sinh sqr tanh)
