;;; The record types of R6RS, which (rnrs records procedural) names. Each describes a type of records.scm.

(define %descriptor-type (%make-record-type 'record-type '(name type parent fields offset sealed? opaque? constructor uid) 'named))
(define (%descriptor? x) (%record? x %descriptor-type))

(define (%descriptor-field descriptor index)
  (%check 'record-type %descriptor? "a record type of R6RS" descriptor)
  (%record-ref descriptor index))

(define (%described-type descriptor) (%descriptor-field descriptor 1))
(define (%parent-of descriptor) (%descriptor-field descriptor 2))
;; A vector of (mutable name) and (immutable name), without the parent's.
(define (%own-fields descriptor) (%descriptor-field descriptor 3))
(define (%field-count descriptor) (+ (%descriptor-field descriptor 4) (vector-length (%own-fields descriptor))))

;; For each type, (type . descriptor).
(define %descriptors '())

(define (%make-descriptor name parent sealed? opaque? fields)
  (if (and parent (%descriptor-field parent 5)) (%wrong-type name "a parent that is not sealed" parent))
  (let* ((type (%make-record-type name '()))
         (descriptor (%record %descriptor-type name type parent fields (if parent (%field-count parent) 0) sealed?
                              (or opaque? (and parent (%descriptor-field parent 6))) #f #f)))
    (if parent (%add-subtype! type (%described-type parent)))
    (%if-linked %descriptor-of (set! %descriptors (acons type descriptor %descriptors)) #f)
    descriptor))

;; For each type that is made only once, (uid . descriptor).
(define %nongenerative '())

(define (%descriptor-for uid make)
  (cond ((not uid) (make))
        ((assq uid %nongenerative) => cdr)
        (else (let ((descriptor (make)))
                (%record-set! descriptor 8 uid)
                (set! %nongenerative (acons uid descriptor %nongenerative))
                descriptor))))

(define (%descriptor-of x)
  (let* ((parts (%record->list x)) (entry (and parts (assq (cadr parts) %descriptors))))
    (and entry (cdr entry))))

;; How a type is constructed is the list of it, the same for its parent or #f, and its protocol or #f.
(define (%construction descriptor) (or (%descriptor-field descriptor 7) (list descriptor #f #f)))

(define (%constructor construction)
  (let ((type (%described-type (car construction))))
    (let constructor ((construction construction) (later '()))
      (let* ((descriptor (car construction))
             (count (vector-length (%own-fields descriptor)))
             (parent (and (%parent-of descriptor) (or (cadr construction) (list (%parent-of descriptor) #f #f)))))
        (define (with-own finish)
          (lambda own
            (if (= (length own) count) (finish (append own later)) (%wrong-arity (%descriptor-field descriptor 0) own))))
        (define new
          (if parent
              (lambda inherited (with-own (lambda (fields) (apply (constructor parent fields) inherited))))
              (with-own (lambda (fields) (apply %record type fields)))))
        (cond ((caddr construction) => (lambda (protocol) (protocol new)))
              (parent (lambda all
                        (let ((split (max 0 (- (length all) count)))) (apply (apply new (take all split)) (drop all split)))))
              (else new))))))

(define (%predicate descriptor)
  (let ((type (%described-type descriptor)))
    (lambda (x) (%instance? x type))))

(define-syntax-rule (%field-procedure who descriptor index (record argument ...) operation)
  (let ((type (%described-type descriptor))
        (slot (+ (%descriptor-field descriptor 4) index)))
    (vector-ref (%own-fields descriptor) index)
    (lambda (record argument ...)
      (if (%instance? record type)
          (operation record slot argument ...)
          (%wrong-type who (string-append "a record of type " (symbol->string (%descriptor-field descriptor 0))) record)))))

(define (%accessor who descriptor index) (%field-procedure who descriptor index (record) %record-ref))
(define (%modifier who descriptor index) (%field-procedure who descriptor index (record value) %record-set!))

(define (%define-descriptor name uid parent parent-construction protocol sealed? opaque? fields)
  (let ((descriptor (%descriptor-for uid (lambda () (%make-descriptor name parent sealed? opaque? fields)))))
    (%record-set! descriptor 7 (list descriptor (or parent-construction (and parent (%construction parent))) protocol))
    descriptor))

(define-syntax-rule (%define-r6rs-record name constructor predicate parent parent-construction protocol sealed? opaque? uid
                                         (mutability field index accessor modifier ...) ...)
  (begin (define name
           (%define-descriptor 'name 'uid parent parent-construction protocol sealed? opaque? '#((mutability field) ...)))
         (define predicate (%predicate name))
         (begin (define accessor (%accessor 'accessor name index))
                (define modifier (%modifier 'modifier name index)) ...)
         ...
         (define constructor (%constructor (%construction name)))))
