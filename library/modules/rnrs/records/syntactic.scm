;;; (rnrs records syntactic), of R6RS.

(export define-record-type fields immutable mutable nongenerative opaque parent parent-rtd protocol record-constructor-descriptor
        record-type-descriptor sealed)

(define-syntax-rule (record-type-descriptor name) name)
(define-syntax-rule (record-constructor-descriptor name) (%construction name))
