;;; Guile's exceptions and fluids, over those of R7RS and parameters.

;; What is thrown is an error object whose message is the key.
(define (throw key . arguments)
  (%check 'throw symbol? "a symbol" key)
  (raise (%make-error 'error key arguments)))

(define (catch wanted thunk handler)
  (guard (x ((or (eq? wanted #t) (eq? wanted (car (%as-thrown x)))) (apply handler (%as-thrown x))))
    (thunk)))

;; The key and the arguments.
(define (%as-thrown x)
  (cond ((not (error-object? x)) (list '%exception x))
        ((symbol? (error-object-message x)) (cons (error-object-message x) (error-object-irritants x)))
        (else (list (%failure-key x) #f "~A" (list (exn-message x)) #f))))

(define (%failure-key x)
  (cond ((exn:fail:contract:divide-by-zero? x) 'numerical-overflow)
        ((string-contains (exn-message x) ": expected ") 'wrong-type-arg)
        (else 'misc-error)))

(define raise-exception raise)
(define error? error-object?)
(define condition/report-string exn-message)

(define-syntax-rule (false-if-exception body1 body ...)
  (guard (x (else #f)) body1 body ...))

(define (make-fluid [value #f]) (make-parameter value))
(define (fluid-ref fluid) (fluid))
(define (fluid-set! fluid value) (fluid value))
(define with-fluids parameterize)
