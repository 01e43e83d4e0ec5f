;;; control and prompt with tail calls alone: the delimiters are in the lc of control0, and none is
;;; removed.

(extends control0 notes/trail tail/delimit)

[(prompt E)]    = (λ (c) (λ (mc) (λ (lc) ((([E] send-propagate) #f) (delimit (compose c mc) lc)))))
[(control f E)] = (λ (c1) (λ (mc1)
                    (let ((f (λ (x) (λ (c2) (λ (mc2) (((compose c1 mc1) x) (compose c2 mc2)))))))
                      (([E] send-propagate) #f))))
