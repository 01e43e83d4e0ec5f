;;; The trail, mc, is what is left to do after c and before the delimiter: a continuation, or #f.

(extends figure-1)

(define (compose c mc1)
  (if mc1 (λ (v) (λ (mc2) ((c v) (compose mc1 mc2)))) c))

;; Beside a trail, call/cc takes it too, and a jump drops the caller's.
override
[call/cc] = (λ (c) (c (λ (f) (λ (c1) (λ (mc1)
              (((f (λ (x) (λ (c2) (λ (mc2) ((c1 x) mc1))))) c1) mc1))))))
