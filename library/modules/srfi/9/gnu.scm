;;; Guile's additions to SRFI 9.

(export define-immutable-record-type set-field set-fields set-record-type-printer!)
