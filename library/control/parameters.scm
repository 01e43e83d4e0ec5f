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
  (let* ((cell (vector initial))
         (parameter (case-lambda
                      (() (vector-ref (%current-cell cell) 0))
                      ((value) (vector-set! (%current-cell cell) 0 (convert value)))
                      ((key value)
                       (if (eq? key '%bind)
                           (let ((stand-in (vector (convert value)))) (cons '%binding (cons cell stand-in)))
                           (%wrong-arity 'parameter (list key value)))))))
    (%if-linked parameter? (%record %parameter-type parameter) parameter)))

(define (%current-cell cell)
  (let* ((mark (%if-linked %parameterize (%nearest cell) #f))
         (binding (%if-linked %with-parameterization (%binding-in-parameterization cell mark) mark)))
    (if binding (cdr binding) cell)))

(define-syntax parameterize
  (syntax-rules ()
    ((_ ((parameter value)) body1 body ...) (%parameterize (%binding parameter value) (lambda () body1 body ...)))
    ((_ ((parameter value) ...) body1 body ...)
     (%parameterize-all (list (cons parameter value) ...) (lambda () body1 body ...)))))

(define-syntax parameterize*
  (syntax-rules ()
    ((_ () body1 body ...) (let () body1 body ...))
    ((_ (setting more ...) body1 body ...) (parameterize (setting) (parameterize* (more ...) body1 body ...)))))

;; The cell of the parameter, and the one that stands in for it.
(define (%binding parameter value)
  (let ((binding (and (procedure? parameter) (parameter '%bind value))))
    (if (and (pair? binding) (eq? (car binding) '%binding))
        (cdr binding)
        (%wrong-type 'parameterize "a parameter" parameter))))

(define (%parameterize binding thunk)
  (%mark (car binding) (cdr binding) thunk))

;; Every value is converted before any is bound.
(define (%parameterize-all settings thunk)
  (let bind ((bindings (%bindings settings)))
    (if (null? bindings)
        (thunk)
        (%parameterize (car bindings) (lambda () (bind (cdr bindings)))))))

(define (%bindings settings)
  (if (null? settings) '() (cons (%binding (caar settings) (cdar settings)) (%bindings (cdr settings)))))

(define-syntax-rule (%port-parameter who initial test expected)
  (%parameter initial (lambda (port) (%check who test expected port) port)))

(define current-input-port (%port-parameter 'current-input-port (%standard-input) input-port? "an input port"))
(define current-output-port (%port-parameter 'current-output-port (%standard-output) output-port? "an output port"))
(define current-error-port (%port-parameter 'current-error-port (%standard-error) output-port? "an output port"))
