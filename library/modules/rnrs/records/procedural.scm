;;; (rnrs records procedural), of R6RS.

(export make-record-constructor-descriptor make-record-type-descriptor record-accessor record-constructor record-mutator
        record-predicate record-type-descriptor?)
