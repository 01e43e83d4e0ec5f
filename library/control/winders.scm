;;; A winder is a mark in the context. The equations call its thunks when an operator crosses it.

(define %winder-key (list 'winder))

(define (dynamic-wind before thunk after)
  (%check 'dynamic-wind procedure? "a procedure" before)
  (%check 'dynamic-wind procedure? "a procedure" thunk)
  (%check 'dynamic-wind procedure? "a procedure" after)
  (before)
  (let ((results (%mark %winder-key (cons before after) thunk)))
    (after)
    results))

(define exit
  (case-lambda
    (() (%outside-winders (%exit)))
    ((status) (%outside-winders (%exit status)))))

;; Only the top level stops the highest level of the hierarchy.
(define-syntax-rule (%outside-winders body)
  (%if-linked dynamic-wind (shift/n 4294967295 k body) body))
