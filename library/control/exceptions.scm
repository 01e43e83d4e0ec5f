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

;;; Racket's exceptions, over error objects.

(define-syntax-rule (with-handlers ((test handler) ...) body1 body ...)
  (%with-handlers (list (cons test handler) ...) (lambda () body1 body ...)))

(define with-handlers* with-handlers)

(define (%with-handlers cases body)
  (%guard body
          (lambda (x back)
            (let next ((cases cases))
              (cond ((null? cases) (raise x))
                    (((caar cases) x) ((cdar cases) x))
                    (else (next (cdr cases))))))))

(define (%racket-message message irritants)
  (cond ((not (symbol? message))
         (string-join (cons (x->string message) (map (lambda (x) (%shown %print x)) irritants)) " "))
        ((null? irritants) (string-append "error: " (symbol->string message)))
        (else (string-append (symbol->string message) ": " (apply format irritants)))))

(define (exn-message x)
  (%check 'exn-message exn? "an exception" x)
  (if (error-object? x) (%error-message x) (%record-ref x 0)))

(define (%error-message x)
  (%racket-message (error-object-message x) (error-object-irritants x)))

;; The expander lets a struct have either as its parent. No continuation has any marks.
(define %exn-type (%make-record-type 'exn '(message continuation-marks)))
(define %exn:fail-type (%make-record-type 'exn:fail '(message continuation-marks)))
(define (exn message marks) (%record %exn-type message marks))
(define (exn:fail message marks) (%record %exn:fail-type message marks))
(define make-exn exn)
(define make-exn:fail exn:fail)
(define (current-continuation-marks) '())

(define (exn? x) (or (exn:fail? x) (%instance? x %exn-type)))
(define (exn:fail? x) (or (error-object? x) (%instance? x %exn:fail-type)))
(define exn:fail:filesystem? file-error?)
(define exn:fail:read? read-error?)

(define (exn:fail:contract? x)
  (and (memq (%error-kind x) '(contract type range arity divide-by-zero continuation undefined)) #t))

(define (exn:fail:contract:divide-by-zero? x) (eq? (%error-kind x) 'divide-by-zero))
(define (exn:fail:contract:continuation? x) (eq? (%error-kind x) 'continuation))
(define (exn:fail:contract:arity? x) (eq? (%error-kind x) 'arity))

(define call-with-exception-handler with-exception-handler)

(define (raise-argument-error who expected x) (%wrong-type who expected x))
(define raise-type-error raise-argument-error)

(define (raise-arguments-error who message . fields)
  (let describe ((text (format "~a: ~a" who message)) (fields fields))
    (if (null? fields)
        (raise (%make-error 'contract text '()))
        (describe (format "~a\n  ~a: ~v" text (car fields) (cadr fields)) (cddr fields)))))

(define raise-user-error error)
