;; Coroutines that take turns. Each runs under a reset, so to pause is to capture the rest of the
;; coroutine, and nothing of the scheduler.

(define ready '())

(define (start! thunk)
  (set! ready (append ready (list thunk))))

(define (pause)
  (shift k (start! (lambda () (k #f)))))

(define (run-all)
  (unless (null? ready)
    (let ((thunk (car ready)))
      (set! ready (cdr ready))
      (reset (thunk))
      (run-all))))

(define (say . words)
  (for-each display words)
  (newline))

(define (count-to name limit)
  (do ((n 1 (+ n 1))) ((> n limit))
    (say name " " n)
    (pause)))

(start! (lambda () (count-to 'tick 3)))
(start! (lambda ()
          (count-to 'tock 1)
          (start! (lambda () (count-to 'child 2)))
          (say "tock is done")))
(run-all)
