;;; (scheme repl), of R7RS.

(export interaction-environment)
