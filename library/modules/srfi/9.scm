;;; SRFI 9: records.

(export define-record-type)
