;;; SRFI 2: `and-let*`.

(export and-let*)
