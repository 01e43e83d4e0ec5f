;;; SRFI 0: features.

(export cond-expand)
