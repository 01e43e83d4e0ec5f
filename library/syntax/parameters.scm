;;; Optional and keyword parameters. A keyword is passed as an argument, just before its value.

(define-syntax %lambda-with-keywords
  (syntax-rules ()
    ((_ who () (required ...) optionals rest body ...)
     (lambda (required ... . more) (%with-defaults who (required ...) more optionals rest body ...)))
    ((_ who ((keyword name default) ...) required optionals rest body ...)
     (lambda arguments
       (receive (positional named) (%library-code (%split-keywords arguments '(keyword ...)))
         (%apply-at-callers (%lambda-with-keywords who () required optionals rest
                              (let* ((name (cond ((assq 'keyword named) => cdr) (else default))) ...) body ...))
                            positional))))))

(define-syntax-rule (%apply-at-callers procedure arguments)
  (let ((callee procedure)) (%library-code (apply callee arguments))))

(define-syntax %with-defaults
  (syntax-rules ()
    ((_ who (given ...) more () () body ...)
     (if (null? more) (let () body ...) (%library-code (%wrong-arity 'who (cons* given ... more)))))
    ((_ who given more () rest body ...)
     (let ((rest more)) body ...))
    ((_ who (given ...) more ((optional default) . others) rest body ...)
     (let ((optional (if (null? more) default (car more)))
           (later (if (null? more) more (cdr more))))
       (%with-defaults who (given ... optional) later others rest body ...)))))

;; The other arguments, and a (keyword . value) for each of these keywords that is given.
(define (%split-keywords arguments keywords)
  (let next ((rest arguments) (positional '()) (named '()))
    (cond ((null? rest) (values (reverse positional) named))
          ((and (memq (car rest) keywords) (pair? (cdr rest)))
           (next (cddr rest) positional (cons (cons (car rest) (cadr rest)) named)))
          (else (next (cdr rest) (cons (car rest) positional) named)))))

(define-syntax-rule (%missing-keyword keyword)
  (%library-code (raise (%make-error 'contract "a required keyword argument is missing:" '(keyword)))))
