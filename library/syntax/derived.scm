;;; Derived forms. Those that a program can make very long, such as `cond` and `let*`, are in the
;;; expander itself.

(define λ lambda)
(define module* module)

(define-syntax-rule (when test body1 body ...)
  (if test (let () body1 body ...)))

(define-syntax-rule (unless test body1 body ...)
  (if (not test) (let () body1 body ...)))

(define-syntax-rule (do ((variable start step ...) ...) (test result ...) command ...)
  (let loop ((variable start) ...)
    (if test
        (begin result ...)
        (begin command ... (loop (%step variable step ...) ...)))))

(define-syntax %step
  (syntax-rules ()
    ((_ variable) variable)
    ((_ variable step) step)
    ((_ variable . steps) (syntax-error "malformed `do`: more than one step for" variable))))

(define-syntax-rule (begin0 first rest ...)
  (let ((results first)) rest ... results))

(define-syntax-rule (thunk body1 body ...)
  (lambda () body1 body ...))

(define-syntax-rule (local (definition ...) body1 body ...)
  (let () definition ... (let () body1 body ...)))

(define-syntax rec
  (syntax-rules ()
    ((_ (name . formals) body1 body ...) (letrec ((name (lambda formals body1 body ...))) name))
    ((_ name value) (letrec ((name value)) name))))

(define-syntax-rule (named-lambda (name . formals) body1 body ...)
  (lambda formals body1 body ...))

(define-syntax assert
  (syntax-rules ()
    ((_ test) (or test (error "assertion failed:" 'test)))
    ((_ test message irritant ...) (or test (error "assertion failed:" message irritant ...)))))

;;; From Gauche and Guile.

(define-syntax-rule (let1 variable value body1 body ...)
  (let ((variable value)) body1 body ...))

;; As in Guile, the body can call `break` and `continue`.
(define-syntax-rule (while test body ...)
  (%with-uses (break continue) %while (%void) test body ...))

(define-syntax %while
  (syntax-rules ()
    ((_ (#f #f) result test body ...) (let loop () (if test (begin body ... (loop)) result)))
    ((_ (#f continue) result test body ...)
     (%while (#f #f) result (let/ec again (let ((continue (lambda () (again #t)))) (and test (begin body ... #t))))))
    ((_ (break continue) . loop)
     (let/ec leave
       (let ((break (lambda results (if (null? results) (leave #t) (apply leave results)))))
         (%while (#f continue) . loop))))))

(define-syntax-rule (until test body ...)
  (%while (#f #f) (%void) (not test) body ...))

(define-syntax-rule (dotimes (variable count result ...) body ...)
  (let ((end count))
    (do ((variable 0 (+ variable 1))) ((>= variable end) result ...) (let () body ...))))

(define-syntax-rule (dolist (variable items result ...) body1 body ...)
  (begin (for-each (lambda (variable) body1 body ...) items) result ...))

(define-syntax-rule (push! variable item)
  (set! variable (cons item variable)))

(define-syntax-rule (pop! variable)
  (begin0 (car variable) (set! variable (cdr variable))))

(define-syntax inc!
  (syntax-rules ()
    ((_ variable) (inc! variable 1))
    ((_ variable amount) (begin (set! variable (+ variable amount)) variable))))

(define-syntax dec!
  (syntax-rules ()
    ((_ variable) (inc! variable -1))
    ((_ variable amount) (inc! variable (- amount)))))

(define ^ lambda)
(define define-inlinable define)
(define define-constant define)
(define define-public define)
(define define* define)
(define lambda* lambda)

(define-syntax-rule (fluid-let ((variable value) ...) body1 body ...)
  (%fluid-let ((variable value) ...) body1 body ...))

(define-syntax %fluid-let
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ ((variable value) . others) body ...)
     (let* ((other value)
            (swap! (lambda () (let ((present variable)) (set! variable other) (set! other present)))))
       (%fluid-let others (dynamic-wind swap! (lambda () body ...) swap!))))))

;;; SRFI 2 and SRFI 26.

(define-syntax and-let*
  (syntax-rules ()
    ((_ ()) #t)
    ((_ () body1 body ...) (let () body1 body ...))
    ((_ ((variable value))) value)
    ((_ ((test))) test)
    ((_ (variable)) variable)
    ((_ ((variable value) claw ...) body ...) (let ((variable value)) (and variable (and-let* (claw ...) body ...))))
    ((_ ((test) claw ...) body ...) (and test (and-let* (claw ...) body ...)))
    ((_ (variable claw ...) body ...) (and variable (and-let* (claw ...) body ...)))))

(define-syntax-rule (cut slot1 slot ...)
  (%cut () () slot1 slot ...))

(define-syntax %cut
  (syntax-rules (<> <...>)
    ((_ formals call) (lambda formals call))
    ((_ (formal ...) (part ...) <...>) (lambda (formal ... . rest) (apply part ... rest)))
    ((_ (formal ...) (part ...) <> slot ...) (%cut (formal ... x) (part ... x) slot ...))
    ((_ formals (part ...) given slot ...) (%cut formals (part ... given) slot ...))))

(define-syntax-rule (cute slot1 slot ...)
  (%cute () slot1 slot ...))

(define-syntax %cute
  (syntax-rules (<> <...>)
    ((_ slots) (cut . slots))
    ((_ (done ...) <> slot ...) (%cute (done ... <>) slot ...))
    ((_ (done ...) <...>) (cut done ... <...>))
    ((_ (done ...) given slot ...) (let ((value given)) (%cute (done ... value) slot ...)))))
