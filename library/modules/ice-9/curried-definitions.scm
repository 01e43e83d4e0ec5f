;;; (ice-9 curried-definitions), of Guile. `define` is curried everywhere.

(import (guile))

(export define define* define-public)
