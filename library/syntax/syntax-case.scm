;;; syntax-case and its kin: Dybvig, Hieb and Bruggeman, "Syntactic abstraction in Scheme".

(define-syntax-rule (syntax-case subject (literal ...) clause ...)
  (let ((form subject)) (%syntax-clauses form (literal ...) clause ...)))

(define-syntax %syntax-clauses
  (syntax-rules ()
    ((_ form literals) (%no-clause-matches form))
    ((_ form literals (pattern result) clause ...)
     (%if-matches form literals pattern result (%syntax-clauses form literals clause ...)))
    ((_ form literals (pattern fender result) clause ...)
     (let ((next (lambda () (%syntax-clauses form literals clause ...))))
       (%if-matches form literals pattern (if fender result (next)) (next))))))

(define (%no-clause-matches form)
  (syntax-violation #f (format "no pattern matches `~s`" (syntax->datum form)) form))

;; A template that is a list gives a list.
(define-syntax syntax %template)

(define-syntax-rule (syntax/loc place template) (begin place (%wrap (syntax template))))
(define-syntax-rule (quasisyntax/loc place template) (begin place (%wrap (quasisyntax template))))
(define-syntax-rule (quote-syntax datum) (%wrap (syntax ((... ...) datum))))

(define-syntax-rule (with-syntax ((pattern subject) ...) body1 body ...)
  (let ((forms (list subject ...)))
    (%if-matches forms () (pattern ...) (let () body1 body ...) (%no-clause-matches forms))))

;; A vector of what the variables of a pattern match, or #f. A pattern is the number of a variable, or
;; (any), (datum d), (literal name handle), (pair p q), (vector p), or (repeat p variables n rest), where
;; rest matches the last n pairs.
(define (%syntax-matches form pattern count)
  (let ((slots (make-vector count '())))
    (and (%syntax-match? form pattern slots) slots)))

(define (%syntax-match? form pattern slots)
  (if (pair? pattern)
      (case (car pattern)
        ((pair) (let ((content (%unwrap form)))
                  (and (pair? content)
                       (%syntax-match? (car content) (cadr pattern) slots)
                       (%syntax-match? (cdr content) (caddr pattern) slots))))
        ((any) #t)
        ((datum) (equal? (%unwrap form) (cadr pattern)))
        ((literal) (and (identifier? form) (free-identifier=? form (%syntax (cadr pattern) (caddr pattern)))))
        ((vector) (let ((content (%unwrap form)))
                    (and (vector? content) (%syntax-match? (vector->list content) (cadr pattern) slots))))
        (else (apply %syntax-repeats? form slots (cdr pattern))))
      (begin (vector-set! slots pattern form) #t)))

(define (%syntax-repeats? form slots repeated variables kept rest)
  (let next ((form form)
             (count (let count ((rest (%unwrap form)) (n 0)) (if (pair? rest) (count (%unwrap (cdr rest)) (+ n 1)) n)))
             (columns (map (lambda (slot) '()) variables)))
    (if (> count kept)
        (and (%syntax-match? (car (%unwrap form)) repeated slots)
             (next (cdr (%unwrap form))
                   (- count 1)
                   (map (lambda (slot column) (cons (vector-ref slots slot) column)) variables columns)))
        (begin (for-each (lambda (slot column) (vector-set! slots slot (reverse column))) variables columns)
               (%syntax-match? form rest slots)))))

;; The items for an ellipsis in a template.
(define (%repeat-template items-for sequences)
  (if (not (apply = (map length sequences)))
      (error "a template repeats lists of different lengths side by side"))
  (let next ((sequences sequences))
    (if (null? (car sequences))
        '()
        (append (apply items-for (map car sequences)) (next (map cdr sequences))))))

;; What syntax-rules is where a value is wanted.
(define-syntax-rule (%rules-procedure (literal ...) ((keyword . pattern) template) ...)
  (lambda (form) (syntax-case form (literal ...) ((_ . pattern) (syntax template)) ...)))

;;; Identifier macros.

(define-syntax identifier-syntax
  (syntax-rules (set!)
    ((_ template)
     (lambda (form)
       (syntax-case form ()
         ((_ . operands) (syntax (template . operands)))
         (_ (syntax template)))))
    ((_ (name template) ((set! target pattern) assignment))
     (make-variable-transformer
      (lambda (form)
        (syntax-case form (set!)
          ((set! target pattern) (syntax assignment))
          ((name . operands) (syntax (template . operands)))
          (name (syntax template))))))))

(define-syntax-rule (syntax-id-rules (literal ...) (pattern template) ...)
  (make-variable-transformer (lambda (form) (syntax-case form (literal ...) (pattern (syntax template)) ...))))

;;; Definitions that only macros see.

(define-syntax-rule (define-for-syntax target body ...) (begin-for-syntax (define target body ...)))
(define-syntax-rule (define-values-for-syntax names value) (begin-for-syntax (define-values names value)))
(define-syntax-rule (meta . form) (begin-for-syntax form))

(define-syntax define-syntaxes
  (syntax-rules ()
    ((_ (name) code) (define-syntax name code))
    ((_ (name ...) code) (%define-syntaxes (name ...) () code))))

(define-syntax %define-syntaxes
  (syntax-rules ()
    ((_ (name . others) (done ...) code) (%define-syntaxes others (done ... (name transformer)) code))
    ((_ () ((name transformer) ...) code)
     (begin (define-values-for-syntax (transformer ...) code) (define-syntax name transformer) ...))))
