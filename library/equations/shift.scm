;;; shift and reset: Figure 3. A delimiter is a call that is not in tail position.

(extends figure-1)

[(reset E)]   = (λ (c) (c ([E] (λ (v) v))))
[(shift f E)] = (λ (c) (let ((f (λ (x) (λ (c2) (c2 (c x)))))) ([E] (λ (v) v))))
