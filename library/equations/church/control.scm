;;; control and prompt, in the pure λ-calculus.

(extends church/trail)

(define (send v) (λ (mc) (mc (λ (c) ((c v) none)) v)))

[empty]         = send
[(result E)]    = (([E] send) none)
[(prompt E)]    = (λ (c) (c (([E] send) none)))
[(control f E)] = (λ (c1) (λ (mc1) (let ((f (composable c1 mc1))) (([E] send) none))))
