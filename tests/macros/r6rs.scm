;; syntax-case as R6RS has it: hygiene, fenders, temporaries, quasisyntax and identifier macros. Oracle: Chez Scheme.
(import (rnrs))
(define (show x) (write x) (newline))

(define-syntax my-or
  (lambda (form)
    (syntax-case form ()
      ((_) #'#f)
      ((_ e) #'e)
      ((_ e rest ...) #'(let ((t e)) (if t t (my-or rest ...)))))))
(show (let ((t 5) (if list)) (my-or #f t)))

(define-syntax swap!
  (lambda (form)
    (syntax-case form ()
      ((_ a b) (and (identifier? #'a) (identifier? #'b)) #'(let ((tmp a)) (set! a b) (set! b tmp)))
      (_ #''refused))))
(show (let ((tmp 1) (other 2)) (swap! tmp other) (list tmp other (swap! 1 2))))

(define-syntax parallel-set!
  (lambda (form)
    (syntax-case form ()
      ((_ (name value) ...)
       (with-syntax (((t ...) (generate-temporaries #'(name ...))))
         #'(let ((t value) ...) (set! name t) ...))))))
(show (let ((a 1) (b 2) (c 3)) (parallel-set! (a b) (b c) (c a)) (list a b c)))

(define-syntax define-point
  (lambda (form)
    (define (joined model . parts)
      (define (text part) (if (string? part) part (symbol->string (syntax->datum part))))
      (datum->syntax model (string->symbol (apply string-append (map text parts)))))
    (syntax-case form ()
      ((_ name field ...)
       #`(begin
           (define (#,(joined #'name "make-" #'name) field ...) (vector field ...))
           #,@(let next ((fields #'(field ...)) (index 0))
                (if (null? fields)
                    '()
                    (cons #`(define (#,(joined #'name #'name "-" (car fields)) p) (vector-ref p #,index))
                          (next (cdr fields) (+ index 1))))))))))
(define-point pixel x y)
(show (pixel-y (make-pixel 3 4)))

;; A name that a macro binds for its user is the one that the same template wrote.
(define-syntax aif
  (lambda (form)
    (syntax-case form ()
      ((k test then else) (with-syntax ((it (datum->syntax #'k 'it))) #'(let ((it test)) (if it then else)))))))
(define-syntax it-again (lambda (form) (syntax-case form () ((k) (datum->syntax #'k 'it)))))
(define-syntax twice-it (syntax-rules () ((_ e) (aif e (list it it) #f))))
(define-syntax hidden-it (syntax-rules () ((_ e other) (aif e (list (it-again) other) #f))))
(show (let ((it 'outer)) (list (aif 1 it 2) (twice-it 3) (hidden-it 4 it))))

(define-syntax kind
  (lambda (form)
    (syntax-case form (else =>)
      ((_ else) #''else)
      ((_ #(a b ... c)) #''(vector c b ... a))
      ((_ (a ... . r) 1 "s") #''(r a ...))
      ((_ ((k v ...) ...)) #''((v ... k) ... v ... ...))
      ((_ x) #''other))))
(show (list (kind else) (let ((else 1)) (kind else)) (kind #(1 2 3 4)) (kind (1 2 . 3) 1 "s") (kind ((a 1 2) (b 3)))))

(define-syntax same?
  (lambda (form)
    (syntax-case form ()
      ((_ a b) #`'(#,(bound-identifier=? #'a #'b) #,(free-identifier=? #'a #'b) #,(bound-identifier=? #'car #'car))))))
(define-syntax against-car (syntax-rules () ((_ a) (same? a car))))
(show (list (same? car car) (against-car car) (let ((car 1)) (against-car car))))

(define cell (vector 1))
(define-syntax first (identifier-syntax (_ (vector-ref cell 0)) ((set! _ e) (vector-set! cell 0 e))))
(define-syntax plus (identifier-syntax +))
(set! first (plus first 41))
(show (list first (map plus '(1) '(2))))

;; A macro that defines a macro, and macros that are local.
(define-syntax define-lister
  (lambda (form)
    (syntax-case form ()
      ((_ name tag) #'(define-syntax name (lambda (inner) (syntax-case inner () ((_ e (... ...)) #'(list 'tag e (... ...))))))))))
(define-lister tagged t)
(show (tagged 1 2))
(show (let ((x 'outer))
        (let-syntax ((get (lambda (form) #'x)))
          (let ((x 'inner) (map 0))
            (define-syntax squares (lambda (form) #`'#,(vector-map (lambda (x) (* x x)) '#(1 2 3))))
            (list (get) get x (squares))))))
(show (letrec-syntax ((count (lambda (form) (syntax-case form () ((_) 0) ((_ a . r) #'(+ 1 (count . r)))))))
        (count a b c)))

;; Syntax objects are values when the program runs, too.
(show (syntax->datum (syntax-case #'(a (b c) d) () ((x (y ...) z) #`(z y ... #,(+ 1 2) . x)))))
(show (syntax->datum #`(1 #`(2 #,(3 #,(+ 2 2))) . #,(+ 2 3))))
