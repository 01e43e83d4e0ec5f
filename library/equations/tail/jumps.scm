;;; call/cc, for speed. A continuation holds the entries above its delimiter, with all but the
;;; winders tied into bundles.

(extends tail/general)

override
(define (crossed t lc inner)
  (cond ((null? lc) inner)
        ((stops? (car lc) t) inner)
        (else (crossed t (cdr lc) (cons (car lc) inner)))))

override
(define (reenter inner c1 x)
  (λ (c) (λ (mc) (λ (lc)
    ((((rewind (cdr inner) c1 x) send-propagate) #f) (cons (car inner) (under (compose c mc) lc)))))))

override
(define (take-whole t receiver)
  (λ (c1) (λ (mc1) (λ (lc1)
    (let ((c (compose c1 mc1))
          (lc (tied t lc1)))
      (if (null? (from t lc))
          ((((%missing-delimiter t) c1) mc1) lc)
          (let ((there (above t lc)))
            ((((receiver (λ (x) (go-to t there c x))) c1) mc1) lc))))))))

(define (go-to t there c1 x)
  (λ (c) (λ (mc) (λ (lc)
    (if (and (null? there) (stops? (car lc) t))
        (((c1 x) #f) lc)
        ((((jump t (crossed t (tied t there) '()) c1 x) c) mc) lc))))))

override
(define (jump t there c1 x)
  (λ (c) (λ (mc) (λ (lc1)
    (let ((lc (tied t lc1)))
      (if (null? (from t lc))
          ((((%missing-delimiter t) c) mc) lc)
          (let ((here (crossed t lc '())))
            ((((depart (unshared here there here)
                       (arrive t there (unshared there here there) c1 x)
                       (λ () (jump t there c1 x)))
               c)
              mc)
             lc))))))))
