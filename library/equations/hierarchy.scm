;;; The CPS hierarchy: Figure 1 applied to its own result, once for each level. So level n has n + 1
;;; continuations. The equations of reset and shift at each level follow one pattern, and are written
;;; out for as many levels as a program has: see `unshift show equations --equations hierarchy FILE`.

(extends figure-1)

;; The empty context, at every level but the last: it hands the value to the next.
(define (pass v) (λ (c) (c v)))

[empty] = pass
