;;; Racket's parameters, continuations and namespaces.

(define-syntax parameterize
  (syntax-rules ()
    ((_ () body1 body ...) (let () body1 body ...))
    ((_ (setting ...) body1 body ...) (%parameterize-whole (setting ...) body1 body ...))))

(define-syntax parameterize*
  (syntax-rules ()
    ((_ () body1 body ...) (let () body1 body ...))
    ((_ (setting more ...) body1 body ...) (parameterize (setting) (parameterize* (more ...) body1 body ...)))))

(define (call-in-continuation k thunk) (%shared-call-in-continuation k thunk))

;; Only an exception that the program has made has any marks.
(define (exn-continuation-marks x)
  (%check 'exn-continuation-marks exn? "an exception" x)
  (if (error-object? x) (continuation-marks #f) (%record-ref x 1)))

(define (make-base-namespace) (%new-namespace "racket/base"))
(define (namespace? x) (or (eq? x 'interaction) (and (pair? x) (number? (car x)))))
(define current-namespace (make-parameter 'interaction))

(define eval
  (case-lambda
    ((form) (%shared-eval form (if (eq? (current-namespace) 'interaction) (interaction-environment) (current-namespace))))
    ((form namespace) (%shared-eval form namespace))))
