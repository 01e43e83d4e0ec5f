;;; (srfi 226 fluid). A fluid is a macro, which gives its parameter when it is asked for that.

(export define-fluid define-fluidified define-thread-fluid fluid-let fluid-let* fluid-parameter set!)
(import (srfi 226 parameter))

(define-syntax-rule (define-fluidified name expression)
  (begin
    (define parameter expression)
    (define-syntax name
      (make-variable-transformer
       (lambda (form)
         (syntax-case form (set! %its-parameter)
           ((set! _ value) #'(parameter value))
           ((_ %its-parameter) #'parameter)
           ((_ . operands) #'((parameter) . operands))
           (_ #'(parameter))))))))

(define-syntax-rule (fluid-parameter name) (name %its-parameter))

(define-syntax define-fluid
  (syntax-rules ()
    ((_ name value) (define-fluidified name (make-parameter value)))
    ((_ name value convert) (define-fluidified name (make-parameter value convert)))))

(define define-thread-fluid define-fluid)

(define-syntax-rule (fluid-let ((name value) ...) body1 body ...)
  (parameterize (((fluid-parameter name) value) ...) body1 body ...))

(define-syntax fluid-let*
  (syntax-rules ()
    ((_ () body1 body ...) (let () body1 body ...))
    ((_ (binding more ...) body1 body ...) (fluid-let (binding) (fluid-let* (more ...) body1 body ...)))))
