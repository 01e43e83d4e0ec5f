;;; The trail: none, or just a continuation.

(extends church/data)

(define (just c) (λ (s n) (s c)))

(define (compose c mc)
  (mc (λ (d) (λ (v) (λ (mc) ((c v) (just (compose d mc)))))) c))

;; What control binds.
(define-inline (composable c1 mc1)
  (λ (x) (λ (c2) (λ (mc2) (((compose c1 mc1) x) (just (compose c2 mc2)))))))

override
[call/cc] = (λ (c) (c (λ (f) (λ (c1) (λ (mc1)
              (((f (λ (x) (λ (c2) (λ (mc2) ((c1 x) mc1))))) c1) mc1))))))
