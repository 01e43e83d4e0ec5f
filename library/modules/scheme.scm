;;; R5RS, under CHICKEN's name for it.

(export-all (scheme r5rs))
