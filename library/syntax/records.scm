;;; The procedures of `define-record-type` and `struct`, for which the expander numbers the fields.
;;; They count as the library's code, so that a failure in one is reported at the user's call.

(define-syntax-rule (%define-type type name fields style ...)
  (define type (%make-record-type 'name 'fields 'style ...)))

(define-syntax-rule (%define-constructor name type parameters (field ...))
  (define name (%library-code (lambda parameters (%record type field ...)))))

(define-syntax-rule (%define-predicate name type)
  (define name (%library-code (lambda (x) (%instance? x type)))))

(define-syntax-rule (%define-accessor name type expected index)
  (define name
    (%library-code
     (lambda (record)
       (if (%instance? record type) (%record-ref record index) (%wrong-type 'name expected record))))))

(define-syntax-rule (%define-modifier name type expected index)
  (define name
    (%library-code
     (lambda (record value)
       (if (%instance? record type) (%record-set! record index value) (%wrong-type 'name expected record))))))

(define-syntax-rule (%copy-record type name original (field ...))
  (let ((name original))
    (if (%instance? name type) (%record type field ...) (%wrong-type 'struct-copy "a record of that type" name))))

;;; Subtypes. A program that defines none never looks for them.

(define-syntax-rule (%instance? x type)
  (%if-linked %add-subtype! (or (%record? x type) (%of-subtype? x type)) (%record? x type)))

(define-syntax-rule (%declare-subtype! type parent)
  (define declared (%add-subtype! type parent)))

;; For each type that has any, (type subtype ...).
(define %subtypes '())

(define (%add-subtype! type parent)
  (if (not (assq parent %subtypes)) (set! %subtypes (cons (list parent) %subtypes)))
  (for-each (lambda (family) (if (memq parent family) (%set-own-cdr! family (cons type (cdr family)))))
            %subtypes))

(define (%of-subtype? x type)
  (let search ((types (or (assq type %subtypes) '())))
    (and (pair? types) (or (%record? x (car types)) (search (cdr types))))))

;;; Racket's prop:procedure: a field to call, or a procedure that is given the record first.

(define-syntax-rule (%declare-callable! type inherited value)
  (define declared (%make-callable! (lambda (x) (%instance? x type)) (%record-caller inherited value))))

(define (%record-caller inherited value)
  (if (procedure? value)
      (lambda (record) (lambda arguments (apply value record arguments)))
      (lambda (record) (%record-ref record (+ inherited value)))))
