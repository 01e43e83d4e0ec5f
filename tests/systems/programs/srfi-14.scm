;; Character sets from (srfi 14). Oracle: guile 3.0
(import (scheme base) (scheme write) (srfi 14))
(display (char-set-contains? (char-set-union char-set:digit (char-set #\x)) #\x))
(newline)
