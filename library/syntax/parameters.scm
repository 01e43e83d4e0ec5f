;;; Optional and keyword parameters. A keyword is passed as an argument, just before its value.

;; `most` is how many arguments may follow the required ones, if there is a limit. The bindings take
;; the optional arguments from the list `more`, and the keywords from `named`.
(define-syntax %lambda-with-keywords
  (syntax-rules ()
    ((_ who () (required ...) #f more named bindings body ...)
     (lambda (required ... . more) (let* bindings body ...)))
    ((_ who () (required ...) most more named bindings body ...)
     (lambda (required ... . more)
       (if (and (pair? more) (> (length more) most))
           (%library-code (%wrong-arity 'who (cons* required ... more)))
           (let* bindings body ...))))
    ((_ who keywords required most more named bindings body ...)
     (lambda arguments
       (receive (positional named) (%library-code (%split-keywords arguments 'keywords))
         (%apply-at-callers (%lambda-with-keywords who () required most more named bindings body ...) positional))))))

(define-syntax-rule (%apply-at-callers procedure arguments)
  (let ((callee procedure)) (%library-code (apply callee arguments))))

(define-syntax %argument
  (syntax-rules (required optional later keyword positional remaining)
    ((_ required more named given) given)
    ((_ optional more named default) (if (null? more) default (car more)))
    ((_ later more named) (if (null? more) more (cdr more)))
    ((_ keyword more named key default) (cond ((assq 'key named) => cdr) (else default)))
    ((_ keyword more named key) (%argument keyword more named key (%missing-keyword key)))
    ((_ positional more named) more)
    ((_ remaining more named) (fold (lambda (entry rest) (cons* (car entry) (cdr entry) rest)) more named))))

;; The other arguments, and a (keyword . value) for each of these keywords that is given.
(define (%split-keywords arguments keywords)
  (let next ((rest arguments) (positional '()) (named '()))
    (cond ((null? rest) (values (reverse positional) named))
          ((and (memq (car rest) keywords) (pair? (cdr rest)))
           (next (cddr rest) positional (cons (cons (car rest) (cadr rest)) named)))
          (else (next (cdr rest) (cons (car rest) positional) named)))))

(define-syntax-rule (%missing-keyword keyword)
  (%library-code (raise (%make-error 'contract "a required keyword argument is missing:" '(keyword)))))
