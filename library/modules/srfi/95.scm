;;; SRFI 95: sorting.

(export merge merge! sort sort! sorted?)
