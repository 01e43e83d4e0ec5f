;; SRFI 226 apart from threads. The values follow from the text of the SRFI.
(import (except (rnrs) call/cc call-with-current-continuation dynamic-wind with-exception-handler guard raise raise-continuable)
        (srfi :226))
(define (show x) (write x) (newline))
(define tag (make-continuation-prompt-tag))
(define p (make-parameter 1))

(show (list (call-with-non-composable-continuation non-composable-continuation?)
            (call-with-composable-continuation non-composable-continuation?)
            (+ 1 (call/cc (lambda (k) (* 10 (call-in k + 2 3)))))))
(show (guard (c ((continuation-violation? c) (eq? tag (continuation-violation-prompt-tag c)))) (abort-current-continuation tag)))
(show (list (parameter? p) (parameter? car) (call-with-parameterization (parameterize ((p 2)) (current-parameterization)) p)))
(show (with-continuation-marks (('a 1) ('b 2))
        (parameterize ((p 3)) (with-exception-handler car (lambda () (call-with-immediate-continuation-mark 'b values))))))
(show (eq? car (with-exception-handler car current-exception-handler)))
(show (guard (c (#t 10)) (+ 1 (call-with-continuation-prompt (lambda () (raise 'inside))))))

;; A promise has the parameters of its delay, and remembers an exception too.
(show (force (parameterize ((p 'delayed)) (delay (p)))))
(define runs 0)
(define failing (delay (set! runs (+ runs 1)) (raise 'failed)))
(define (reason) (guard (c ((uncaught-exception-condition? c) (uncaught-exception-condition-reason c))) (force failing)))
(show (let* ((first (reason)) (second (reason))) (list first second runs)))
(show (force (let loop ((n 100)) (delay (if (= n 0) 'end (force (loop (- n 1))))))))

(define-fluid depth 0)
(show (list (fluid-let ((depth 1)) (set! depth (+ depth 1)) depth) depth (temporarily ((p 5)) (p)) (p)))
(show (call/cc (lambda (k) (unwind-protect (k 'left) (show 'cleaned)))))
