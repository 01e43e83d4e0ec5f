;;; (scheme write), of R7RS.

(export display write write-shared write-simple)
