;; eval takes data: a form can hold a procedure or a record, and its constants stay themselves. Oracle: Chez Scheme.
(define (show x) (write x) (newline))
(define here (interaction-environment))

(show (eval (list (list 'quote (lambda (x) (* x 2))) 21) here))
(show (eval `(unbox ',(box 3)) here))
(show (eval `(let ((f ',car)) (list (procedure? f) (f '(1)) (box? (cadr '(0 ,(box 1)))))) here))
(let ((items (list 1 2)) (cells (vector 0)) (text (string #\a)))
  (eval `(begin (set-car! ',items 'changed) (vector-set! ',cells 0 'set)) here)
  (show (list items cells (eq? text (eval text here)))))
(define-syntax second-of (syntax-rules () ((_ (q (a b))) 'b)))
(show (eval `(box? (second-of '(1 ,(box 1)))) here))

;; A macro that eval defines can call the program's procedures.
(define (twice form) #`(begin #,form #,form))
(eval '(define-syntax again (lambda (form) (syntax-case form () ((_ e) (twice #'e))))) here)
(eval '(again (show (map - '(1 2)))) here)
