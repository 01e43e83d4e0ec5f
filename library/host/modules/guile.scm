;;; For a module of Guile's, which has no %cond-expand. These come before any other definition of the same name.

(define (%identity-hash x) ((@ (guile) hashq) x 33554393))
(define %uninterned (@ (guile) make-symbol))
