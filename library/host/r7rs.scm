;;; What needs an R7RS host, or one particular host.

;; Guile warns of each import that it has a procedure for already, and follows the locale.
(define %guile
  (cond-expand
    (guile
     (eval-when (expand load eval)
       (default-duplicate-binding-handler 'last)
       (print-enable 'r7rs-symbols)
       (setlocale LC_CTYPE "C.UTF-8")))
    (else)))

(define %identity-hash
  (cond-expand
    (guile (lambda (x) ((@ (guile) hashq) x 33554393)))
    (else (lambda (x) 0))))

(define %uninterned
  (cond-expand
    (guile (@ (guile) make-symbol))
    (else string->symbol)))
