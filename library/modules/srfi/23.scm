;;; SRFI 23: `error`.

(export error)
