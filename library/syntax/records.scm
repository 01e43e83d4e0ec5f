;;; The procedures of `define-record-type` and `struct`, for which the expander numbers the fields.
;;; They count as the library's code, so that a failure in one is reported at the user's call.

(define-syntax-rule (%define-type type name fields style ...)
  (define type (%make-record-type 'name 'fields 'style ...)))

(define-syntax-rule (%define-constructor name type parameters (field ...))
  (define name (%library-code (lambda parameters (%record type field ...)))))

(define-syntax-rule (%define-predicate name type)
  (define name (%library-code (lambda (x) (%record? x type)))))

(define-syntax-rule (%define-accessor name type expected index)
  (define name
    (%library-code
     (lambda (record)
       (if (%record? record type) (%record-ref record index) (%wrong-type 'name expected record))))))

(define-syntax-rule (%define-modifier name type expected index)
  (define name
    (%library-code
     (lambda (record value)
       (if (%record? record type) (%record-set! record index value) (%wrong-type 'name expected record))))))
