;;; SRFI 28: `format`.

(export format)
