;;; SRFI 45: lazy iteration.

(export delay eager force lazy)
