;;; `eval`, which only the interpreter provides. An environment is the symbol `interaction`, for the
;;; program's own top level, or a list of import sets. Nothing can be defined in that, unless it begins
;;; with a number, which tells it from others. A string in place of a set names a language of Racket's.

(define (environment . import-sets) import-sets)
(define (scheme-report-environment version) '(0 (scheme r5rs)))
(define (null-environment version) '(0 (unshift r5rs-syntax)))

(define %namespaces 0)

(define (%new-namespace set)
  (set! %namespaces (+ %namespaces 1))
  (list %namespaces set))

(define (make-base-namespace) (%new-namespace '(unshift)))

;; A program that links this may use names that only evaluated code defines.
(define (interaction-environment) 'interaction)

;; Its names in Guile, MIT Scheme and Racket.
(define current-module interaction-environment)
(define system-global-environment (interaction-environment))
(define user-initial-environment system-global-environment)
(define-syntax-rule (define-namespace-anchor name) (define name (interaction-environment)))
(define (namespace-anchor->namespace anchor) anchor)

(define primitive-eval eval)

(define eval
  (case-lambda
    ((form) (eval form (interaction-environment)))
    ((form environment)
     (if (or (eq? environment 'interaction) (list? environment))
         ((%compile form environment))
         (%wrong-type 'eval "an environment" environment)))))

(define load
  (case-lambda
    ((file) (load file (interaction-environment)))
    ((file environment)
     (%check 'load string? "a string" file)
     (let ((port (open-input-file file)))
       (let next ((result (%void)))
         (let ((form (read port)))
           (if (eof-object? form)
               (begin (close-port port) result)
               (next (eval form environment)))))))))

;; What `load` becomes in a compiled program, where nothing calls it.
(define (%cannot-load file . environment) (error "load: a compiled program cannot load" file))
