;;; SRFI 34: exceptions.

(export guard raise with-exception-handler)
