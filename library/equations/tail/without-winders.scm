;;; With no after thunk to run, an operator goes straight to the delimiter that it has found.

(extends tail/general)

override
(define-inline (within t rest body) (λ (c) (λ (mc) (λ (lc) (((body send-propagate) #f) rest)))))

;; Put back the entries of inner, outermost first, and return x to c1 inside them.
(define (rewind inner c1 x)
  (λ (c) (λ (mc) (λ (lc)
    (let ((c2 (compose c mc)))
      (let next ((entry (if (eq? c2 send-propagate) (car inner) (extend (car inner) c2)))
                 (inner (cdr inner))
                 (lc lc))
        (if (null? inner)
            (((c1 x) #f) (cons entry lc))
            (next (car inner) (cdr inner) (cons entry lc)))))))))
