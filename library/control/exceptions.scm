;;; Exceptions. A handler is a mark in the context, so it travels with a continuation that holds it.
;;; While a handler runs, a second mark hides it: the two kinds nest like brackets.

(define with-exception-handler
  (case-lambda
    ((handler thunk)
     (%check 'with-exception-handler procedure? "a procedure" handler)
     (%check 'with-exception-handler procedure? "a procedure" thunk)
     (%mark '%handler handler thunk))
    ;; As in Guile.
    ((handler thunk keyword unwind?)
     (if (not (eq? keyword '#:unwind?)) (%wrong-type 'with-exception-handler "#:unwind?" keyword))
     (if unwind? (guard (x (else (handler x))) (thunk)) (with-exception-handler handler thunk)))))

;; Gives the receiver the innermost handler that is not hidden, and hides it.
(define (%with-current-handler x receiver)
  (let search ((entries (%entries)) (hidden 0))
    (cond ((null? entries) (%uncaught x))
          ((eq? (caaar entries) '%handling) (search (cdr entries) (+ hidden 1)))
          ((not (eq? (caaar entries) '%handler)) (search (cdr entries) hidden))
          ((> hidden 0) (search (cdr entries) (- hidden 1)))
          (else (let ((handler (cdaar entries))) (%mark '%handling #t (lambda () (receiver handler))))))))

(define (raise-continuable x)
  (%if-linked with-exception-handler
              (%with-current-handler x (lambda (handler) (handler x)))
              (%uncaught x)))

(define (raise x)
  (%if-linked with-exception-handler (%failed x) (%uncaught x)))

;; Where a failing primitive goes too. The compiler knows that it never returns.
(define (%failed x)
  (%if-linked with-exception-handler
              (%with-current-handler x (lambda (handler) (handler x) (%failed (%handler-returned x))))
              (%uncaught x)))

(define (%handler-returned x)
  (%make-error 'non-continuable "a handler returned from a raise that is not continuable, of" (list x)))

(define (error message . irritants)
  (raise (%make-error 'error message irritants)))

;; With a tag of its own, a guard is reached through any reset. With no clause for the object, it
;; goes back to where the object was raised, and raises it again.
(define (%guard body clauses)
  (let ((tag (make-continuation-prompt-tag 'guard)))
    (reset0-at tag
      (with-exception-handler
       (lambda (x)
         (shift0-at tag k (clauses x k))
         (raise-continuable x))
       body))))

(define-syntax guard
  (syntax-rules (else)
    ((_ (x clause ... (else result1 result ...)) body1 body ...)
     (%guard (lambda () body1 body ...) (lambda (x back) (cond clause ... (else result1 result ...)))))
    ((_ (x clause ...) body1 body ...)
     (%guard (lambda () body1 body ...) (lambda (x back) (cond clause ... (else (back #f))))))))
