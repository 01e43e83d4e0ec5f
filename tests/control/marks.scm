#lang racket
;; Continuation marks: tail position, prompts, captured continuations and mark sets.
(require racket/control)
(define (marks) (continuation-mark-set->list (current-continuation-marks) 'x))
(define (not-tail thunk) (car (list (thunk))))
(define-syntax-rule (mark value body) (with-continuation-mark 'x value body))

(let loop ([n 3]) (if (zero? n) (marks) (mark n (loop (sub1 n)))))
(let loop ([n 3]) (if (zero? n) (marks) (mark n (not-tail (lambda () (loop (sub1 n)))))))
(mark 1 (begin (not-tail void) (apply (lambda (f) (if (not-tail f) (mark 2 (marks)) 0)) (list marks))))
(mark 1 (map (lambda (n) (mark n (marks))) '(2 3)))
(mark 1 (list (call-with-immediate-continuation-mark 'x values 'none)))
(mark 1 (with-continuation-mark 'y 2 (call-with-immediate-continuation-mark 'x values 'none)))
(mark 1 (not-tail (lambda () (with-continuation-mark 'y 2 (continuation-mark-set->list* (current-continuation-marks) '(x y) '-)))))

;; A prompt hides the marks outside it from those who ask with its tag.
(define tag (make-continuation-prompt-tag))
(mark 1 (reset (mark 2 (list (marks) (continuation-mark-set-first #f 'x)))))
(mark 1 (reset (continuation-mark-set-first #f 'x 'hidden)))
(mark 1 (reset-at tag (mark 2 (list (marks) (continuation-mark-set->list (current-continuation-marks tag) 'x tag)))))
(mark 1 (call/prompt (lambda () (abort/cc tag 2)) tag (lambda (n) (mark n (marks)))))

;; A composable continuation that is called in tail position joins its outermost frame to the caller's.
(define k (prompt (mark 'inner ((control k k)))))
(list (continuation-mark-set->list (continuation-marks k) 'x)
      (mark 'outer (k marks))
      (mark 'outer (not-tail (lambda () (k marks))))
      (with-continuation-mark 'y 1 (k (lambda () (call-with-immediate-continuation-mark 'y values)))))
(mark 1 (dynamic-wind void (lambda () (mark 2 (let/cc out (mark 3 (out (marks)))))) (lambda () (mark 4 (print (marks))))))
(with-handlers ([void values]) (mark 1 (raise (marks))))
