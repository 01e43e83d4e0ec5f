;;; racket/local.

(export local)
