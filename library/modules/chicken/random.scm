;;; (chicken random), of CHICKEN.

(export pseudo-random-integer pseudo-random-real random-bytes set-pseudo-random-seed!)
