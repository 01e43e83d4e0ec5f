;;; What needs an R7RS host, or one particular host.

(define %identity-hash
  (%cond-expand
    (guile (lambda (x) ((@ (guile) hashq) x 33554393)))
    (else (lambda (x) 0))))

(define %uninterned
  (%cond-expand
    (guile (@ (guile) make-symbol))
    (else string->symbol)))
