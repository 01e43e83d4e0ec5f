;;; (srfi 226 exception). Beside each handler, a mark holds the stack of handlers for those who ask.

(export => current-exception-handler else exception-handler-stack guard raise raise-continuable with-exception-handler)

(define %handler-stack-key (list 'handlers))
(define (%initial-handler x) (%uncaught x))

(define (%handler-stack)
  (let ((mark (%nearest %handler-stack-key)))
    (if mark (vector-ref (cdr mark) 0) (list %initial-handler))))

(define (exception-handler-stack) (list-copy (%handler-stack)))
(define (current-exception-handler) (car (%handler-stack)))

(define (%with-handler-stack stack thunk)
  (%mark %handler-stack-key (vector stack) thunk))

(define (%with-handlers-of stack handler thunk)
  (%shared-with-exception-handler (lambda (x) (%with-handler-stack (cdr stack) (lambda () (handler x))))
                                  (lambda () (%with-handler-stack stack thunk))))

(define (%install handler thunk) (%with-handlers-of (cons handler (%handler-stack)) handler thunk))

(define (with-exception-handler handler thunk)
  (%check 'with-exception-handler procedure? "a procedure" handler)
  (%check 'with-exception-handler procedure? "a procedure" thunk)
  (%beneath-frame (lambda (thunk) (%install handler thunk)) thunk))

;; The clauses run where the guard is, or in the nearest untagged prompt if that is nearer.
(define (%prompt-guard body clauses)
  (let ((tag (make-continuation-prompt-tag 'guard)))
    (define (handler x)
      (let ((decide (lambda (k) (clauses x (lambda () (k (lambda () (raise-continuable x))))))))
        (if (assq tag (%entries-within 'default-prompt))
            ((shift0-at tag k (decide k)))
            ((control k (decide k))))))
    (%beneath-frame (lambda (body) (reset0-at tag (%install handler body))) body)))

(define-syntax guard
  (syntax-rules (else)
    ((_ (x clause ... (else result1 result ...)) body1 body ...)
     (%prompt-guard (lambda () body1 body ...) (lambda (x decline) (cond clause ... (else result1 result ...)))))
    ((_ (x clause ...) body1 body ...)
     (%prompt-guard (lambda () body1 body ...) (lambda (x decline) (cond clause ... (else (decline))))))))
