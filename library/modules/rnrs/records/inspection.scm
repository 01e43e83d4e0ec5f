;;; (rnrs records inspection), of R6RS.

(export record-field-mutable? record-rtd record-type-field-names record-type-generative? record-type-name record-type-opaque?
        record-type-parent record-type-sealed? record-type-uid record?)

(define (record? x) (cond ((%descriptor-of x) => (lambda (descriptor) (not (record-type-opaque? descriptor)))) (else #f)))
(define (record-rtd record) (%check 'record-rtd record? "a record that is not opaque" record) (%descriptor-of record))
(define (record-type-name descriptor) (%descriptor-field descriptor 0))
(define record-type-parent %parent-of)
(define (record-type-sealed? descriptor) (and (%descriptor-field descriptor 5) #t))
(define (record-type-opaque? descriptor) (and (%descriptor-field descriptor 6) #t))
(define (record-type-field-names descriptor) (vector-map cadr (%own-fields descriptor)))
(define (record-field-mutable? descriptor index) (eq? (car (vector-ref (%own-fields descriptor) index)) 'mutable))
(define (record-type-generative? descriptor) (not (%descriptor-field descriptor 8)))
(define (record-type-uid descriptor) (let ((uid (%descriptor-field descriptor 8))) (if (pair? uid) (car uid) uid)))
