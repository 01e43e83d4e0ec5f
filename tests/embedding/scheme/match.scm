;;; A module whose name is a keyword of Rust's. It has no handler, so only winders need its context.

(define cleanups 0)

(define (head-inside x)
  (dynamic-wind (lambda () #f) (lambda () (car x)) (lambda () (set! cleanups (+ cleanups 1)))))
