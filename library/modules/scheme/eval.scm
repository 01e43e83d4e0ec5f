;;; (scheme eval), of R7RS.

(export environment eval)
