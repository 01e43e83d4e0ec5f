;;; (rnrs records procedural), of R6RS.

(export make-record-constructor-descriptor make-record-type-descriptor record-accessor record-constructor record-mutator
        record-predicate record-type-descriptor?)

(define (make-record-type-descriptor name parent uid sealed? opaque? fields)
  (%descriptor-for uid (lambda () (%make-descriptor name parent sealed? opaque? fields))))

(define record-type-descriptor? %descriptor?)
(define (make-record-constructor-descriptor descriptor parent protocol) (list descriptor parent protocol))
(define record-constructor %constructor)
(define record-predicate %predicate)
(define (record-accessor descriptor index) (%accessor 'record-accessor descriptor index))

(define (record-mutator descriptor index)
  (if (eq? (car (vector-ref (%own-fields descriptor) index)) 'immutable) (%wrong-type 'record-mutator "a mutable field" index))
  (%modifier 'record-mutator descriptor index))
