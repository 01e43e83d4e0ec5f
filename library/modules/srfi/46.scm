;;; SRFI 46: ellipses in `syntax-rules`.

(export syntax-rules)
