;;; (rnrs enums), of R6RS.

(export define-enumeration enum-set->list enum-set-complement enum-set-constructor enum-set-difference enum-set-indexer
        enum-set-intersection enum-set-member? enum-set-projection enum-set-subset? enum-set-union enum-set-universe enum-set=?
        make-enumeration)
