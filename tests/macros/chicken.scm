;; Explicit and implicit renaming. Oracle: CHICKEN.
(import (chicken base) (chicken syntax))
(define (show x) (write x) (newline))

(define-syntax swap!
  (er-macro-transformer
   (lambda (form rename compare)
     (let ((a (cadr form)) (b (caddr form)) (tmp (rename 'tmp)))
       `(,(rename 'let) ((,tmp ,a)) (,(rename 'set!) ,a ,b) (,(rename 'set!) ,b ,tmp))))))
(define-syntax through (syntax-rules () ((_ x) (let ((tmp 0)) (swap! tmp x) tmp))))
(show (let ((tmp 1) (let 2)) (swap! tmp let) (list tmp let)))
(show (let ((tmp 7)) (let ((old (through tmp))) (list old tmp))))

(define-syntax else?
  (er-macro-transformer (lambda (form rename compare) (and (symbol? (cadr form)) (compare (cadr form) (rename 'else))))))
(define-syntax passed (syntax-rules () ((_) (else? else))))
(show (list (else? else) (passed) (let ((else 1)) (else? else)) (else? 5)))

(define-syntax loop
  (ir-macro-transformer
   (lambda (form inject compare)
     `(call/cc (lambda (,(inject 'leave)) (let again () ,@(cdr form) (again)))))))
(show (let ((again 0)) (loop (set! again (+ again 1)) (if (= again 3) (leave again)))))

(begin-for-syntax (define (spelt name) (symbol->string (strip-syntax name))))
(define-syntax name-of (ir-macro-transformer (lambda (form inject compare) (spelt (cadr form)))))
(show (name-of thing))
