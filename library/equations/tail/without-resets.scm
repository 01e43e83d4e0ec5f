;;; In a program with no untagged delimiter, only the top level is beyond that of call/cc. So a
;;; continuation holds lc itself, and a jump compares the tail that it shares with its caller by identity.

(extends tail/jumps)

override
[call/cc] = (λ (c) (c (λ (f) (λ (c1) (λ (mc1) (λ (lc1)
              (let* ((c (compose c1 mc1))
                     (k (λ (x) (λ (c2) (λ (mc2) (λ (lc2)
                          (if (eq? lc2 lc1)
                              (((c x) #f) lc2)
                              ((((go-back lc1) (λ (v) (c x))) #f) lc2))))))))
                ((((f k) c1) mc1) lc1))))))))

;; Returns in the other context. With no winder before the shared tail on either side, that only
;; exchanges the two lists.
(define (go-back there)
  (λ (c) (λ (mc) (λ (lc)
    (let search ((rest lc))
      (cond ((eq? rest there) (((c #f) #f) there))
            ((passes? (car rest) default) (search (cdr rest)))
            ((eq? rest (beneath there longest-walk)) (((c #f) #f) there))
            (else ((((go-to default there c #f) send-propagate) #f) lc))))))))

(define (beneath lc count)
  (cond ((eq? count 0) lc)
        ((passes? (car lc) default) (beneath (cdr lc) (- count 1)))
        (else lc)))
