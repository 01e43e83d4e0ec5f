;;; (chicken format), of CHICKEN.

(export format fprintf printf sprintf)
