;;; Syntax objects, under the names of R6RS and of Racket. One is a record of its content and a handle,
;;; by which the expander knows it (src/expand/macros/objects.rs). A list or a vector of them is syntax too.
;;; While the program itself runs there is no expander, and identifiers are compared by their spelling.

(define %syntax-type (%make-record-type 'syntax '(content handle) 'named))
(define (%syntax content handle) (%record %syntax-type content handle))
(define (%syntax? x) (%record? x %syntax-type))

;; The way to the expander, and whether the macro in hand takes plain symbols as identifiers.
(define %expander (vector #f #f))
(define (%expanding?) (vector-ref %expander 0))
(define (%ask . request) ((vector-ref %expander 0) request))

(define (%connect-to-expander)
  (vector-set! %expander 0 (lambda (request) (%compile request %syntax-type))))

;; Hands the expander what the code of a macro has given.
(define (%keep-transformer transformer may-be-anything?)
  (if (not (or may-be-anything? (procedure? transformer) (%variable-transformer? transformer)))
      (%wrong-type 'define-syntax "a transformer" transformer))
  (%ask 'keep transformer (lambda () (%ask 'return (%transform transformer (%ask 'use))))))

(define (%transform transformer form)
  (vector-set! %expander 1 #f)
  (cond ((%variable-transformer? transformer) ((%record-ref transformer 0) form))
        ((not (procedure? transformer)) (syntax-violation #f "this keyword is no macro" form))
        (else (syntax-case form (set!)
                ((set! name value) (syntax-violation 'set! "this macro cannot be assigned" form #'name))
                (_ (transformer form))))))

(define %variable-transformer-type (%make-record-type 'variable-transformer '(procedure)))
(define (%variable-transformer? x) (%record? x %variable-transformer-type))

(define (make-variable-transformer procedure)
  (%check 'make-variable-transformer procedure? "a procedure" procedure)
  (%record %variable-transformer-type procedure))

(define make-set!-transformer make-variable-transformer)

(define (make-rename-transformer target)
  (%check 'make-rename-transformer identifier? "an identifier" target)
  (make-variable-transformer
   (lambda (form)
     (syntax-case form (set!)
       ((set! _ value) #`(set! #,target value))
       ((_ . operands) #`(#,target . operands))
       (_ target)))))

;;; Taking apart and putting together.

;; The outermost level of a form, which the expander is asked for when it is first needed.
(define (%unwrap x)
  (cond ((not (%syntax? x)) x)
        ((eq? (%record-ref x 0) %syntax-type)
         (%record-set! x 0 (%ask 'open x))
         (%record-ref x 0))
        (else (%record-ref x 0))))

(define (%wrap x) (if (%syntax? x) x (%syntax x #f)))

(define (syntax? x) (%syntax? x))

(define (identifier? x)
  (let ((content (%unwrap x)))
    (and (symbol? content)
         (or (%syntax? x) (vector-ref %expander 1))
         (not (string-prefix? "#:" (symbol->string content))))))

(define (syntax->datum x)
  (let ((content (%unwrap x)))
    (cond ((pair? content) (cons (syntax->datum (car content)) (syntax->datum (cdr content))))
          ((vector? content) (list->vector (syntax->datum (vector->list content))))
          (else content))))

;; Racket's further arguments give a place and properties.
(define (datum->syntax model datum . place)
  (if (%expanding?) (%ask 'close model datum) (%wrap-symbols datum)))

(define (%wrap-symbols datum)
  (let wrap ((x datum))
    (cond ((symbol? x) (%wrap x))
          ((pair? x) (cons (wrap (car x)) (wrap (cdr x))))
          ((vector? x) (list->vector (wrap (vector->list x))))
          (else x))))

(define syntax-object->datum syntax->datum)
(define datum->syntax-object datum->syntax)

(define (syntax-e x)
  (%check 'syntax-e %syntax? "a syntax object" x)
  (let wrap ((content (%unwrap x)))
    (cond ((vector? content) (list->vector (wrap (vector->list content))))
          ((not (pair? content)) content)
          ((or (pair? (cdr content)) (null? (cdr content))) (cons (%wrap (car content)) (wrap (cdr content))))
          (else (cons (%wrap (car content)) (%wrap (cdr content)))))))

(define (syntax->list x)
  (let next ((rest (%unwrap x)) (items '()))
    (cond ((pair? rest) (next (%unwrap (cdr rest)) (cons (%wrap (car rest)) items)))
          (else (and (null? rest) (reverse items))))))

(define (generate-temporaries forms)
  (map (lambda (form) (%syntax (%gensym 'temporary) #f))
       (or (syntax->list forms) (%wrong-type 'generate-temporaries "a list" forms))))

(define (%compare-identifiers who request a b)
  (%check who identifier? "an identifier" a)
  (%check who identifier? "an identifier" b)
  (if (%expanding?) (%ask request a b) (eq? (%unwrap a) (%unwrap b))))

(define (free-identifier=? a b) (%compare-identifiers 'free-identifier=? 'same-binding? a b))
(define (bound-identifier=? a b) (%compare-identifiers 'bound-identifier=? 'same-identifier? a b))

(define (check-duplicate-identifier names)
  (let next ((names names) (seen '()))
    (cond ((null? names) #f)
          ((member (car names) seen bound-identifier=?) (car names))
          (else (next (cdr names) (cons (car names) seen))))))

(define syntax-local-value
  (case-lambda
    ((name) (syntax-local-value name (lambda () (syntax-violation 'syntax-local-value "not defined as syntax" name))))
    ((name otherwise)
     (let ((value (if (%expanding?) (%ask 'value name %syntax-type) %syntax-type)))
       (if (eq? value %syntax-type) (otherwise) value)))))

(define (%place-of x index) (and (%expanding?) (list-ref (%ask 'place x) index)))
(define (syntax-source x) (%place-of x 0))
(define (syntax-line x) (%place-of x 1))
(define (syntax-column x) (%place-of x 2))

;;; Complaints.

(define syntax-violation
  (case-lambda
    ((who message form) (syntax-violation who message form #f))
    ((who message form part)
     (let* ((content (%unwrap form))
            (head (%unwrap (if (pair? content) (car content) form)))
            (who (or who (and (symbol? head) head))))
       (if (%expanding?) (%ask 'blame (or part form)))
       (raise (%make-error 'error
                           (if who (format "~a: ~a" who message) message)
                           (if (%expanding?) '() (list (syntax->datum (or part form))))))))))

(define raise-syntax-error
  (case-lambda
    ((who message) (syntax-violation who message #f))
    ((who message form) (syntax-violation who message form))
    ((who message form part . more) (syntax-violation who message form part))))
