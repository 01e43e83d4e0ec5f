;;; Exceptions. A handler is a mark in the context, so it travels with a continuation that holds it.
;;; While a handler runs, a second mark hides it: the two kinds nest like brackets.

(define with-exception-handler
  (case-lambda
    ((handler thunk)
     (%check 'with-exception-handler procedure? "a procedure" handler)
     (%check 'with-exception-handler procedure? "a procedure" thunk)
     (%with-handler (lambda (x back) (if back (back (lambda () (raise-continuable x))) (handler x))) thunk))
    ;; As in Guile.
    ((handler thunk keyword unwind?)
     (if (not (eq? keyword '#:unwind?)) (%wrong-type 'with-exception-handler "#:unwind?" keyword))
     (if unwind? (guard (x (else (handler x))) (thunk)) (with-exception-handler handler thunk)))))

(define %handler-key (list 'handler))

;; A handler is given the object and #f. If it is called outside a guard that has declined the object,
;; it is given instead a procedure that runs a thunk where that was raised.
(define (%with-handler handler thunk)
  (%mark %handler-key handler thunk))

(define-syntax-rule (%hiding-handler body)
  (%mark %handler-key '() (lambda () body)))

;; Binds the innermost handler that is not hidden, and hides it.
(define-syntax-rule (%with-current-handler x handler body)
  (let ((mark (%nearest %handler-key)))
    (if mark (let ((handler (cdr mark))) (%hiding-handler body)) (%uncaught x))))

(define (raise-continuable x)
  (%if-linked %with-handler (%with-current-handler x handler (handler x #f)) (%uncaught x)))

(define (raise x)
  (%if-linked %with-handler (%failed x) (%uncaught x)))

;; Where a failing primitive goes too. The compiler knows that it never returns.
(define (%failed x)
  (%if-linked %with-handler
              (%with-current-handler x handler (begin (handler x #f) (%failed (%handler-returned x))))
              (%uncaught x)))

(define (%handler-returned x)
  (%make-error 'non-continuable "a handler returned from a raise that is not continuable, of" (list x)))

(define (error message . irritants)
  (raise (%make-error 'error message irritants)))

;; With a tag of its own, a guard is reached through any reset. This one takes every object.
(define (%guard body clauses)
  (let ((tag (make-continuation-prompt-tag 'guard)))
    (reset0-at tag (%with-handler (lambda (x back) (%leave tag (lambda () (clauses x)))) body))))

;; With no clause for the object, a guard goes back to where that was raised, and raises it again. The
;; next guard would only leave once more. So with no winder on the way, the next handler decides.
(define (%declining-guard body clauses)
  (let ((tag (make-continuation-prompt-tag 'guard)))
    (reset0-at tag
      (%with-handler
       (lambda (x further)
         (let ((winder (%nearest-winder)))
           ((shift0-at tag k
              (clauses x (lambda ()
                           (%decline x winder (lambda (thunk) (k (%further-back further thunk))))))))))
       body))))

(define-syntax-rule (%nearest-winder) (%if-linked dynamic-wind (%nearest %winder-key) #f))

(define (%further-back further thunk)
  (if further (lambda () (further (lambda () (%hiding-handler (thunk))))) thunk))

(define (%decline x winder back)
  (let ((next (and (eq? winder (%nearest-winder)) (%nearest %handler-key))))
    (if next ((cdr next) x back) (back (lambda () (raise-continuable x))))))

(define-syntax guard
  (syntax-rules (else)
    ((_ (x clause ... (else result1 result ...)) body1 body ...)
     (%guard (lambda () body1 body ...) (lambda (x) (cond clause ... (else result1 result ...)))))
    ((_ (x clause ... (#t result ...)) body1 body ...)
     (%guard (lambda () body1 body ...) (lambda (x) (cond clause ... (#t result ...)))))
    ((_ (x clause ...) body1 body ...)
     (%declining-guard (lambda () body1 body ...) (lambda (x decline) (cond clause ... (else (decline))))))))
