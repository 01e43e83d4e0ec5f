;; Evaluates the forms of a file with racket/base, shift and reset, each inside its own prompt.
;; The library changes some pairs of its own, so it gets the two procedures that Racket lacks.
#lang racket/base

(parameterize ([current-namespace (make-base-namespace)])
  (namespace-require '(only racket/control shift reset))
  (namespace-require '(rename racket/unsafe/ops set-car! unsafe-set-immutable-car!))
  (namespace-require '(rename racket/unsafe/ops set-cdr! unsafe-set-immutable-cdr!))
  (with-input-from-file (vector-ref (current-command-line-arguments) 0)
    (lambda ()
      (for ([form (in-port read)])
        (call-with-continuation-prompt (lambda () (eval form)))))))
