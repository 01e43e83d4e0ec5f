;; define-macro and helpers, beside syntax-rules. Oracle: Guile.
(use-modules (ice-9 control))
(define (show x) (write x) (newline))

(define-macro (repeat n . body)
  (let ((i (gensym)))
    `(do ((,i 0 (+ ,i 1))) ((= ,i ,n)) ,@body)))
(let ((i 'mine)) (repeat 2 (show i)))

(define-macro (aif test then) `(let ((it ,test)) (if it ,then #f)))
(define-syntax-rule (doubled e) (aif e (* 2 it)))
(show (list (aif 4 (+ it 1)) (doubled 21)))

(defmacro clauses (first . rest) (if (eq? (car first) 'else) (cadr first) `(if ,(car first) ,(cadr first) (clauses ,@rest))))
(define-syntax-rule (either a) (clauses (a 'yes) (else 'no)))
(show (list (either #t) (either #f)))

;; A macro may call what is defined after it, if that comes before its use.
(define-macro (unrolled n x) (power n x))
(eval-when (expand load eval)
  (define (power n x) (if (= n 0) 1 `(* ,x ,(power (- n 1) x))))
  (define names (make-hash-table))
  (hash-set! names 'one 1))
(show (list (unrolled 3 2) (power 1 'y)))
(define-macro (named name) (hash-ref names name))
(show (named one))

;; Control operators and handlers work while a macro runs.
(define-macro (choices) `',(reset (let ((x (shift k (append (k 1) (k 2))))) (list (* x 10)))))
(define-macro (careful) (catch #t (lambda () (car 0)) (lambda arguments "caught")))
(show (list (choices) (careful)))

(define-syntax-parameter return (lambda (form) (syntax-violation 'return "outside a block" form)))
(define-syntax-rule (block body ...)
  (let/ec out (syntax-parameterize ((return (syntax-rules () ((_ x) (out x))))) body ...)))
(show (block (+ 1 (block (return 1) 5)) (return 'left) 'stayed))
