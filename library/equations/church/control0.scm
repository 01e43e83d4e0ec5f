;;; control0 and prompt0, in the pure λ-calculus.

(extends church/trail church/list)

(define (send-propagate v)
  (λ (mc) (mc (λ (c) ((c v) none))
              (λ (lc) (lc (λ (c rest) (((c v) none) rest)) v)))))

[empty]          = send-propagate
[(result E)]     = ((([E] send-propagate) none) none)
[(prompt0 E)]    = (λ (c) (λ (mc) (λ (lc) ((([E] send-propagate) none) (link (compose c mc) lc)))))
[(control0 f E)] = (λ (c1) (λ (mc1) (λ (lc)
                     (let ((f (composable c1 mc1)))
                       ((pop lc) (λ (c rest) ((([E] c) none) rest)))))))
