;; The body of a Gauche define-module runs. No Gauche here: the output is by its manual, NOT from an oracle
(use gauche.partcont)
(define-module side (display "body ran") (newline))
(display "end")
(newline)
