;;; With no handlers but those of reset and reset0 either, the body of a 0-operator needs no thunk.

(extends tail/without-winders)

override
(define-inline (beyond t rest body)
  (λ (c) (λ (mc) (λ (lc)
    (let ((entry (car rest)))
      (((body (if (stays? entry) send-propagate (outside entry))) #f) (if (stays? entry) rest (cdr rest))))))))
