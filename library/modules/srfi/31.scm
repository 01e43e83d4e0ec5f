;;; SRFI 31: `rec`.

(export rec)
