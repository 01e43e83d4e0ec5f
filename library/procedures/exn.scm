;;; Racket's exceptions. One that the library or a primitive raises is an error object, of some kind.
;;; One that a program makes is a record, and the expander lets a `struct` have `%NAME-type` as its parent.

(define-syntax-rule (with-handlers ((test handler) ...) body1 body ...)
  (%with-handlers (list (cons test handler) ...) (lambda () body1 body ...)))

(define with-handlers* with-handlers)

(define (%with-handlers cases body)
  (%guard body
          (lambda (x)
            (let next ((cases cases))
              (cond ((null? cases) (raise x))
                    (((caar cases) x) ((cdar cases) x))
                    (else (next (cdr cases))))))))

(define-syntax-rule (%exn-record-type name) (%make-record-type 'name '(message continuation-marks)))

(define %exn-type (%exn-record-type exn))
(define %exn:fail-type (%exn-record-type exn:fail))
(define %exn:fail:user-type (%exn-record-type exn:fail:user))
(define %exn:fail:contract-type (%exn-record-type exn:fail:contract))
(define %exn:fail:contract:arity-type (%exn-record-type exn:fail:contract:arity))
(define %exn:fail:contract:divide-by-zero-type (%exn-record-type exn:fail:contract:divide-by-zero))
(define %exn:fail:contract:continuation-type (%exn-record-type exn:fail:contract:continuation))
(define %exn:fail:filesystem-type (%exn-record-type exn:fail:filesystem))
(define %exn:fail:unsupported-type (%exn-record-type exn:fail:unsupported))

(define (exn message marks) (%make-exn %exn-type message marks))
(define (exn:fail message marks) (%make-exn %exn:fail-type message marks))
(define (exn:fail:user message marks) (%make-exn %exn:fail:user-type message marks))
(define (exn:fail:contract message marks) (%make-exn %exn:fail:contract-type message marks))
(define (exn:fail:contract:arity message marks) (%make-exn %exn:fail:contract:arity-type message marks))
(define (exn:fail:contract:divide-by-zero message marks) (%make-exn %exn:fail:contract:divide-by-zero-type message marks))
(define (exn:fail:contract:continuation message marks) (%make-exn %exn:fail:contract:continuation-type message marks))
(define (exn:fail:filesystem message marks) (%make-exn %exn:fail:filesystem-type message marks))
(define (exn:fail:unsupported message marks) (%make-exn %exn:fail:unsupported-type message marks))
(define make-exn exn)
(define make-exn:fail exn:fail)
(define make-exn:fail:user exn:fail:user)
(define make-exn:fail:contract exn:fail:contract)
(define make-exn:fail:filesystem exn:fail:filesystem)

(define (%make-exn type message marks)
  (%check-string 'exn message)
  (%record type message marks))

;; Whether it is an error object of one of the kinds, or a record of one of the types.
(define-syntax-rule (%exn-of? x kinds type ...)
  (or (and (memq (%error-kind x) 'kinds) #t) (%if-linked %make-exn (or (%instance? x type) ...) (or (%of-own-subtype? x type) ...))))

(define-syntax-rule (%of-own-subtype? x type)
  (%if-linked %add-subtype! (%of-subtype? x type) #f))

(define (exn? x) (or (exn:fail? x) (%exn-of? x () %exn-type)))

(define (exn:fail? x)
  (or (error-object? x)
      (%exn-of? x () %exn:fail-type %exn:fail:user-type %exn:fail:contract-type %exn:fail:contract:arity-type
                %exn:fail:contract:divide-by-zero-type %exn:fail:contract:continuation-type %exn:fail:filesystem-type
                %exn:fail:unsupported-type)))

(define (exn:fail:contract? x)
  (%exn-of? x (contract type range arity divide-by-zero continuation undefined) %exn:fail:contract-type
            %exn:fail:contract:arity-type %exn:fail:contract:divide-by-zero-type %exn:fail:contract:continuation-type))

(define (exn:fail:contract:arity? x) (%exn-of? x (arity) %exn:fail:contract:arity-type))
(define (exn:fail:contract:divide-by-zero? x) (%exn-of? x (divide-by-zero) %exn:fail:contract:divide-by-zero-type))
(define (exn:fail:contract:continuation? x) (%exn-of? x (continuation) %exn:fail:contract:continuation-type))
(define (exn:fail:contract:variable? x) (%exn-of? x (undefined)))
(define (exn:fail:filesystem? x) (%exn-of? x (file file-exists) %exn:fail:filesystem-type))
(define (exn:fail:filesystem:exists? x) (%exn-of? x (file-exists)))
(define (exn:fail:read? x) (%exn-of? x (read)))
(define (exn:fail:user? x) (%exn-of? x (user) %exn:fail:user-type))
(define (exn:fail:unsupported? x) (%exn-of? x () %exn:fail:unsupported-type))
(define (exn:misc:match? x) (%exn-of? x (match)))
;; Nothing sends a break.
(define (exn:break? x) #f)

(define (exn-message x)
  (%check 'exn-message exn? "an exception" x)
  (if (error-object? x) (%racket-message (error-object-message x) (error-object-irritants x)) (%record-ref x 0)))

(define (%racket-message message irritants)
  (cond ((not (symbol? message))
         (string-join (cons (x->string message) (map (lambda (x) (%shown %print x)) irritants)) " "))
        ((null? irritants) (string-append "error: " (symbol->string message)))
        (else (string-append (symbol->string message) ": " (apply format irritants)))))

(define call-with-exception-handler with-exception-handler)

(define (raise-argument-error who expected x) (%wrong-type who expected x))
(define raise-type-error raise-argument-error)

(define (raise-arguments-error who message . fields)
  (let describe ((text (format "~a: ~a" who message)) (fields fields))
    (if (null? fields)
        (raise (%make-error 'contract text '()))
        (describe (format "~a\n  ~a: ~v" text (car fields) (cadr fields)) (cddr fields)))))

(define raise-user-error error)
