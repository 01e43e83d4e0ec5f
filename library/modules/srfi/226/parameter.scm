;;; (srfi 226 parameter).

(export call-with-parameterization current-parameterization make-parameter make-thread-parameter parameter? parameterization?
        parameterize temporarily)

(define make-thread-parameter make-parameter)
(define parameterize %parameterize-whole)

(define-syntax-rule (temporarily ((parameter value) ...) body1 body ...)
  (%temporarily (list (cons parameter value) ...) (lambda () body1 body ...)))

(define (%temporarily settings thunk)
  (define (exchange!)
    (let ((olds (map (lambda (setting) ((car setting))) settings)))
      (for-each (lambda (setting old) ((car setting) (cdr setting)) (set-cdr! setting old)) settings olds)))
  (dynamic-wind exchange! thunk exchange!))
