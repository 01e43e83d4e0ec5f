;;; Guile's exceptions and fluids, over those of R7RS and parameters.

;; What is thrown is an error object whose message is the key.
(define (throw key . arguments)
  (%check 'throw symbol? "a symbol" key)
  (raise (%make-error 'thrown key arguments)))

;; It leaves the thunk only for a key that it wants.
(define (catch wanted thunk handler [before-leaving #f])
  (let ((tag (make-continuation-prompt-tag 'catch)))
    (reset0-at tag
      (with-exception-handler
       (lambda (x)
         (let ((thrown (%as-thrown x)))
           (when (or (eq? wanted #t) (eq? wanted (car thrown)))
             (if before-leaving (apply before-leaving thrown))
             (%leave tag (lambda () (apply handler thrown))))
           (raise-continuable x)))
       thunk))))

;; The key and the arguments.
(define (%as-thrown x)
  (case (%error-kind x)
    ((#f) (list '%exception x))
    ((thrown) (cons (error-object-message x) (error-object-irritants x)))
    ((match) (cons* 'match-error "match" "no matching pattern" (error-object-irritants x)))
    (else
     (list (%failure-key (%error-kind x))
           #f
           (apply string-append "~A" (map (lambda (irritant) " ~S") (error-object-irritants x)))
           (cons (error-object-message x) (error-object-irritants x))
           #f))))

(define (%failure-key kind)
  (case kind
    ((type) 'wrong-type-arg)
    ((range) 'out-of-range)
    ((arity) 'wrong-number-of-args)
    ((divide-by-zero) 'numerical-overflow)
    ((undefined) 'unbound-variable)
    ((file) 'system-error)
    ((read) 'read-error)
    (else 'misc-error)))

(define (raise-exception x #:continuable? [continuable? #f])
  (if continuable? (raise-continuable x) (raise x)))

(define error? error-object?)
(define condition/report-string exn-message)

(define-syntax-rule (false-if-exception body1 body ...)
  (guard (x (else #f)) body1 body ...))

(define (make-fluid [value #f]) (make-parameter value))
(define (fluid-ref fluid) (fluid))
(define (fluid-set! fluid value) (fluid value))
(define with-fluids parameterize)
