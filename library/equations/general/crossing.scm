;;; A capture that lists the entries it crosses outermost first, the order in which `rewind` puts
;;; them back one at a time. That copies them once less than `graft`, and leaves room for winders.

(extends general)

(define (crossed t lc inner)
  (if (stops? (car lc) t) inner (crossed t (cdr lc) (cons (car lc) inner))))

(define-inline (composable c inner)
  (λ (x) (λ (c2) (λ (mc2) (λ (lc2)
    (if (null? inner)
        (((c x) (compose c2 mc2)) lc2)
        ((((rewind inner c x) c2) mc2) lc2)))))))

override
(define (take t receiver)
  (λ (c1) (λ (mc1) (λ (lc1)
    (if (null? (from t lc1))
        ((((%missing-delimiter t) c1) mc1) lc1)
        ((((receiver (composable (compose c1 mc1) (crossed t lc1 '()))) c1) mc1) lc1))))))
