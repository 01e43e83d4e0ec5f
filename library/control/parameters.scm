;;; Parameters. A binding is a mark in the context, so it travels with a continuation that holds it.
;;; Its key is the parameter's own cell, and its datum is a cell that stands in for that one.

(define make-parameter
  (case-lambda
    ((value) (%parameter value (lambda (value) value)))
    ((value convert)
     (%check 'make-parameter procedure? "a procedure" convert)
     (%parameter (convert value) convert))))

;; Called with the key %bind, a parameter makes a binding of itself.
(define (%parameter initial convert)
  (let ((cell (vector initial)))
    (case-lambda
      (() (vector-ref (%current-cell cell) 0))
      ((value) (vector-set! (%current-cell cell) 0 (convert value)))
      ((key value)
       (if (eq? key '%bind)
           (list '%binding cell (vector (convert value)))
           (%wrong-arity 'parameter (list key value)))))))

(define (%current-cell cell)
  (%if-linked %parameterize
              (let ((binding (%nearest-entry cell))) (if binding (cdr binding) cell))
              cell))

(define-syntax-rule (parameterize ((parameter value) ...) body1 body ...)
  (%parameterize (list (cons parameter value) ...) (lambda () body1 body ...)))

(define-syntax parameterize*
  (syntax-rules ()
    ((_ () body1 body ...) (let () body1 body ...))
    ((_ (setting more ...) body1 body ...) (parameterize (setting) (parameterize* (more ...) body1 body ...)))))

;; Every value is converted before any is bound.
(define (%parameterize settings thunk)
  (let bind ((bindings (%bindings settings)))
    (if (null? bindings)
        (thunk)
        (%mark (cadar bindings) (caddar bindings) (lambda () (bind (cdr bindings)))))))

(define (%bindings settings)
  (if (null? settings)
      '()
      (let* ((parameter (caar settings))
             (binding (and (procedure? parameter) (parameter '%bind (cdar settings)))))
        (if (and (pair? binding) (eq? (car binding) '%binding))
            (cons binding (%bindings (cdr settings)))
            (%wrong-type 'parameterize "a parameter" parameter)))))

(define-syntax-rule (%port-parameter who initial test expected)
  (%parameter initial (lambda (port) (%check who test expected port) port)))

(define current-input-port (%port-parameter 'current-input-port (%standard-input) input-port? "an input port"))
(define current-output-port (%port-parameter 'current-output-port (%standard-output) output-port? "an output port"))
(define current-error-port (%port-parameter 'current-error-port (%standard-error) output-port? "an output port"))
