;;; Macros that are procedures on plain lists. Where the spelling of an identifier would not tell which
;;; one it is, the expander hands it out as an uninterned symbol, and knows that again.

;; Not hygienic: a symbol that the macro writes means what it does at the use.
(define-syntax define-macro
  (syntax-rules ()
    ((_ (name . formals) body1 body ...)
     (define-syntax name (lambda (form) (%apply-to-operands (lambda formals body1 body ...) form))))
    ((_ name procedure) (define-syntax name (%operands-transformer procedure)))
    ((_ name documentation procedure) (define-macro name procedure))))

(define-syntax-rule (defmacro name formals body1 body ...)
  (define-macro (name . formals) body1 body ...))

(define (%operands-transformer procedure)
  (%check 'define-macro procedure? "a procedure" procedure)
  (lambda (form) (%apply-to-operands procedure form)))

(define (%apply-to-operands procedure form)
  (datum->syntax form (apply procedure (cdr (%use-as-data 'hide-clashes form)))))

(define (%use-as-data request form)
  (let ((data (%ask request form)))
    (if (not (pair? data)) (syntax-violation #f "this is syntax, not a value" form))
    (vector-set! %expander 1 #t)
    data))

;; Clinger, "Hygienic macros through explicit renaming".
(define (er-macro-transformer procedure)
  (lambda (form)
    (datum->syntax #f (procedure (%use-as-data 'hide-aliases form)
                                 %rename
                                 (lambda (a b) (%same-names? (%inject a) (%inject b)))))))

;; CHICKEN's implicit renaming.
(define (ir-macro-transformer procedure)
  (lambda (form) (procedure (%use-as-data 'hide-all form) %inject %same-names?)))

(define (%rename form) (%ask 'hide-aliases form))
(define (%inject form) (%ask 'hide-all (datum->syntax #f form)))

(define (%same-names? a b)
  (cond ((pair? a) (and (pair? b) (%same-names? (car a) (car b)) (%same-names? (cdr a) (cdr b))))
        ((and (identifier? a) (identifier? b)) (free-identifier=? a b))
        (else (eqv? a b))))

(define (strip-syntax form)
  (let ((content (%unwrap form)))
    (cond ((symbol? content) (string->symbol (symbol->string content)))
          ((pair? content) (cons (strip-syntax (car content)) (strip-syntax (cdr content))))
          ((vector? content) (list->vector (strip-syntax (vector->list content))))
          (else content))))

(define strip-syntactic-closures strip-syntax)

;;; Bawden and Rees, "Syntactic closures". An environment is the procedure that closes a form in it.

(define (sc-macro-transformer procedure)
  (lambda (form) (procedure (%use-as-data 'hide-aliases form) %inject)))

(define (rsc-macro-transformer procedure)
  (lambda (form) (datum->syntax #f (procedure (%use-as-data 'hide-aliases form) %rename))))

(define (close-syntax form environment) (environment form))

(define (make-syntactic-closure environment free-names form)
  (let close ((form form))
    (cond ((memq form free-names) form)
          ((pair? form) (cons (close (car form)) (close (cdr form))))
          (else (environment form)))))
