;;; (rnrs records inspection), of R6RS.

(export record-field-mutable? record-rtd record-type-field-names record-type-generative? record-type-name record-type-opaque?
        record-type-parent record-type-sealed? record-type-uid record?)
