;; Evaluates the forms of standard input in Racket, with the few names that it lacks.
#lang racket/base

(module language racket/base
  (require racket/control (prefix-in r5rs: r5rs))
  (provide (except-out (all-from-out racket/base racket/control)
                       cons car cdr list append reverse map for-each apply)
           (rename-out [mcons cons] [mcar car] [mcdr cdr] [set-mcar! set-car!] [set-mcdr! set-cdr!]
                       [r5rs:list list] [r5rs:append append] [r5rs:reverse reverse] [r5rs:apply apply]
                       [map-in-order map] [r5rs:for-each for-each]
                       [call-with-exception-handler with-exception-handler])
           reset/n shift/n guard)

  (define (map-in-order f items)
    (if (null? items) '() (let ([head (f (mcar items))]) (mcons head (map-in-order f (mcdr items))))))

  ;; A delimiter of the hierarchy is one prompt for its own level, and one for each level below.
  (define levels
    (vector #f (default-continuation-prompt-tag) (make-continuation-prompt-tag) (make-continuation-prompt-tag)))

  (define (delimit level thunk)
    (if (zero? level) (thunk) (reset-at (vector-ref levels level) (delimit (sub1 level) thunk))))

  (define-syntax-rule (reset/n level body)
    (delimit level (lambda () body)))

  (define-syntax-rule (shift/n level k body)
    (shift-at (vector-ref levels level) k (delimit (sub1 level) (lambda () body))))

  (define-syntax-rule (guard (x (test handler)) body ...)
    (with-handlers* ([(lambda (x) test) (lambda (x) handler)]) body ...)))

(require (only-in 'language))
(define-namespace-anchor here)

;; The meter does not see a program that doubles its context at each step. So give up on a slow form.
(define started (current-process-milliseconds))
(void (thread (lambda ()
                (let watch ()
                  (sleep 0.2)
                  (if (> (current-process-milliseconds) (+ started 2000)) (exit 1) (watch))))))

(parameterize ([current-namespace (namespace-anchor->empty-namespace here)])
  (namespace-require `(submod ,(variable-reference->module-source (#%variable-reference)) language))
  (for ([form (in-port read)])
    (set! started (current-process-milliseconds))
    (eval form)))
