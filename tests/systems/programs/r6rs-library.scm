;; The R6RS library form. Oracle: chezscheme 9.5
(library (tally) (export three) (import (rnrs)) (define three 3))
(import (tally))
(display three)
(newline)
