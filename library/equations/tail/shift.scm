;;; shift and reset with tail calls alone: the delimiters are in the lc of shift0, and none is removed.

(extends shift0 tail/delimit)

[(reset E)]   = (λ (c) (λ (lc) (([E] propagate) (delimit c lc))))
[(shift f E)] = (λ (c1) (let ((f (λ (x) (λ (c2) (λ (lc) ((c1 x) (delimit c2 lc)))))))
                          ([E] propagate)))
