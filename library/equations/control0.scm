;;; control0 and prompt0: the trail of control, and the list of contexts of shift0.

(extends trail)

(define (send-propagate v)
  (λ (mc) (λ (lc) (cond (mc (((mc v) #f) lc))
                        ((null? lc) v)
                        (else ((((car lc) v) #f) (cdr lc)))))))

;; With lc empty, an operator has met the top level: its body runs with the empty context.
(define (or-top-level lc) (if (null? lc) (cons send-propagate lc) lc))

[empty]      = send-propagate
[(result E)] = ((([E] send-propagate) #f) '())

[(prompt0 E)]    = (λ (c) (λ (mc) (λ (lc) ((([E] send-propagate) #f) (cons (compose c mc) lc)))))
[(control0 f E)] = (λ (c1) (λ (mc1) (λ (lc)
                     (let ((f (λ (x) (λ (c2) (λ (mc2) (((compose c1 mc1) x) (compose c2 mc2))))))
                           (lc (or-top-level lc)))
                       ((([E] (car lc)) #f) (cdr lc))))))
