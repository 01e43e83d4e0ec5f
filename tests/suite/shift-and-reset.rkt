;; Evaluates the forms of a file with racket/base, shift and reset, each inside its own prompt.
#lang racket/base

(parameterize ([current-namespace (make-base-namespace)])
  (namespace-require '(only racket/control shift reset))
  (with-input-from-file (vector-ref (current-command-line-arguments) 0)
    (lambda ()
      (for ([form (in-port read)])
        (call-with-continuation-prompt (lambda () (eval form)))))))
