;;; (chicken io), of CHICKEN.

(export read-buffered read-byte read-line read-lines read-list read-string read-string! read-token write-byte write-line
        write-string)
