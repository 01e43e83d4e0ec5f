;;; A reset directly on a reset is left out. Otherwise a loop over (shift k (k x)) grows for ever.

(extends shift)

override
[(shift f E)] = (λ (c) (let ((f (λ (x) (λ (c2) (if (eq? c2 identity) (c x) (c2 (c x)))))))
                         ([E] identity)))
