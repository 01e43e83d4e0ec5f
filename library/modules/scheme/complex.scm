;;; (scheme complex), of R7RS.

(export angle imag-part magnitude make-polar make-rectangular real-part)
