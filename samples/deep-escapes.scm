;; Many escapes from the top of a deep stack. With `unshift step --summary`, the copying machine
;; copies the whole stack for each of them, and the segmented machine shares all but its top.

(define (escape-with n)
  (call/cc (lambda (return) (return n) 'not-reached)))

(define (sum-of-escapes count)
  (do ((n 1 (+ n 1))
       (sum 0 (+ sum (escape-with n))))
      ((> n count) sum)))

(define (under-frames depth thunk)
  (if (= depth 0)
      (thunk)
      (+ 0 (under-frames (- depth 1) thunk))))

(write (under-frames 100 (lambda () (sum-of-escapes 100))))
(newline)
