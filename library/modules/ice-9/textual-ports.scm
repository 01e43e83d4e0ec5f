;;; (ice-9 textual-ports), of Guile.

(export get-char get-line get-string-all get-string-n get-string-n! lookahead-char put-char put-string unget-char unget-string)
