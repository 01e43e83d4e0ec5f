;;; Multiple values, which travel as one object. The expander open-codes a direct call of `apply`
;;; or `call-with-values`, so these definitions are for their use as values.

(define (apply procedure first . rest)
  (apply procedure
         (let spread ((first first) (rest rest))
           (if (null? rest) first (cons first (spread (car rest) (cdr rest)))))))

(define (call-with-values producer consumer)
  (let ((results (producer)))
    (apply consumer (%values->list results))))

(define-syntax-rule (receive formals producer body1 body ...)
  (call-with-values (lambda () producer) (lambda formals body1 body ...)))

(define-syntax let*-values
  (syntax-rules ()
    ((_ () body1 body ...) (let () body1 body ...))
    ((_ ((formals producer) binding ...) body1 body ...)
     (receive formals producer (let*-values (binding ...) body1 body ...)))))

(define-syntax let-values
  (syntax-rules ()
    ((_ ((formals producer)) body1 body ...) (receive formals producer body1 body ...))
    ((_ ((formals producer) ...) body1 body ...) (%let-values ((formals producer) ...) () body1 body ...))))

;; Every producer runs before any of the names is bound.
(define-syntax %let-values
  (syntax-rules ()
    ((_ () produced body ...) (let*-values produced body ...))
    ((_ ((formals producer) binding ...) produced body ...)
     (let ((results producer))
       (%let-values (binding ...) ((formals results) . produced) body ...)))))

(define-syntax-rule (letrec-values ((formals producer) ...) body1 body ...)
  (let () (define-values formals producer) ... (let () body1 body ...)))

(define-syntax-rule (set!-values (variable ...) producer)
  (%set!-values (variable ...) () producer))

(define-syntax %set!-values
  (syntax-rules ()
    ((_ () ((variable value) ...) producer) (receive (value ...) producer (set! variable value) ... (%void)))
    ((_ (variable . others) (done ...) producer) (%set!-values others (done ... (variable value)) producer))))

;; What Racket does with the values of an expression at the top level of a module.
(define (%print-values results) (%show-values %print results))
(define (%write-values results) (%show-values write results))

(define-syntax-rule (%show-values show results)
  (let next ((rest (%values->list results)))
    (cond ((null? rest) results)
          (else (unless (eq? (car rest) (%void)) (show (car rest)) (newline))
                (next (cdr rest))))))
