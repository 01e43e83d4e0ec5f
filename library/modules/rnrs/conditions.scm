;;; (rnrs conditions), of R6RS.

(export &assertion &condition &error &implementation-restriction &irritants &lexical &message &non-continuable &serious &syntax
        &undefined &violation &warning &who assertion-violation? condition condition-accessor condition-irritants
        condition-message condition-predicate condition-who condition? define-condition-type error?
        implementation-restriction-violation? irritants-condition? lexical-violation? make-assertion-violation make-error
        make-implementation-restriction-violation make-irritants-condition make-lexical-violation make-message-condition
        make-non-continuable-violation make-serious-condition make-syntax-violation make-undefined-violation make-violation
        make-warning make-who-condition message-condition? non-continuable-violation? serious-condition? simple-conditions
        syntax-violation-form syntax-violation-subform syntax-violation? undefined-violation? violation? warning? who-condition?)

;;; A simple condition is a record. A compound one holds a list of those, and an error object stands for one.

(define %compound-type (%make-record-type 'condition '(components)))
(define (%condition-type name parent fields) (%make-descriptor name parent #f #f fields))
(define (%default-constructor type) (%constructor (%construction type)))

(define &condition (%condition-type '&condition #f '#()))
(define (condition? x) (or (error-object? x) (%record? x %compound-type) (%instance? x (%described-type &condition))))
(define (condition . conditions) (%record %compound-type (append-map simple-conditions conditions)))

(define (simple-conditions x)
  (%check 'simple-conditions condition? "a condition" x)
  (cond ((error-object? x) (cons (%condition-of-kind (%error-kind x)) (%details (error-object-message x) (error-object-irritants x))))
        ((%record? x %compound-type) (%record-ref x 0))
        (else (list x))))

(define (%condition-of-kind kind)
  (case kind
    ((error match file file-exists user thrown) (make-error))
    ((read) (make-lexical-violation))
    ((undefined) (make-undefined-violation))
    ((non-continuable) (make-non-continuable-violation))
    (else (make-assertion-violation))))

;; As in (error 'who "message" irritant ...), who may come first.
(define (%details message irritants)
  (if (and (symbol? message) (pair? irritants))
      (cons (make-who-condition message) (%details (car irritants) (cdr irritants)))
      (list (make-message-condition message) (make-irritants-condition irritants))))

(define (%component type x)
  (and (condition? x) (find (%predicate type) (simple-conditions x))))

(define (condition-predicate type) (lambda (x) (and (%component type x) #t)))

(define (condition-accessor type accessor)
  (lambda (x) (accessor (or (%component type x) (%wrong-type (%descriptor-field type 0) "a condition of this type" x)))))

(define (%condition-field type index) (condition-accessor type (%accessor 'condition type index)))

(define-syntax-rule (define-condition-type name parent constructor predicate (field accessor) ...)
  (begin (define name (%condition-type 'name parent '#((immutable field) ...)))
         (define constructor (%default-constructor name))
         (define predicate (condition-predicate name))
         (define accessor (%condition-field name (index-of (map cadr (vector->list (%own-fields name))) 'field)))
         ...))

(define &message (%condition-type '&message &condition '#((immutable message))))
(define make-message-condition (%default-constructor &message))
(define message-condition? (condition-predicate &message))
(define condition-message (%condition-field &message 0))

(define &irritants (%condition-type '&irritants &condition '#((immutable irritants))))
(define make-irritants-condition (%default-constructor &irritants))
(define irritants-condition? (condition-predicate &irritants))
(define condition-irritants (%condition-field &irritants 0))

(define &who (%condition-type '&who &condition '#((immutable who))))
(define make-who-condition (%default-constructor &who))
(define who-condition? (condition-predicate &who))
(define condition-who (%condition-field &who 0))

(define &warning (%condition-type '&warning &condition '#()))
(define make-warning (%default-constructor &warning))
(define warning? (condition-predicate &warning))

(define &serious (%condition-type '&serious &condition '#()))
(define make-serious-condition (%default-constructor &serious))
(define serious-condition? (condition-predicate &serious))

(define &error (%condition-type '&error &serious '#()))
(define make-error (%default-constructor &error))
(define error? (condition-predicate &error))

(define &violation (%condition-type '&violation &serious '#()))
(define make-violation (%default-constructor &violation))
(define violation? (condition-predicate &violation))

(define &assertion (%condition-type '&assertion &violation '#()))
(define make-assertion-violation (%default-constructor &assertion))
(define assertion-violation? (condition-predicate &assertion))

(define &non-continuable (%condition-type '&non-continuable &violation '#()))
(define make-non-continuable-violation (%default-constructor &non-continuable))
(define non-continuable-violation? (condition-predicate &non-continuable))

(define &implementation-restriction (%condition-type '&implementation-restriction &violation '#()))
(define make-implementation-restriction-violation (%default-constructor &implementation-restriction))
(define implementation-restriction-violation? (condition-predicate &implementation-restriction))

(define &lexical (%condition-type '&lexical &violation '#()))
(define make-lexical-violation (%default-constructor &lexical))
(define lexical-violation? (condition-predicate &lexical))

(define &undefined (%condition-type '&undefined &violation '#()))
(define make-undefined-violation (%default-constructor &undefined))
(define undefined-violation? (condition-predicate &undefined))

(define &syntax (%condition-type '&syntax &violation '#((immutable form) (immutable subform))))
(define make-syntax-violation (%default-constructor &syntax))
(define syntax-violation? (condition-predicate &syntax))
(define syntax-violation-form (%condition-field &syntax 0))
(define syntax-violation-subform (%condition-field &syntax 1))
