;;; SRFI 39: parameters.

(export make-parameter parameterize)
