;;; Prompt tags, and delimiters with handlers, under Racket's names and Guile's.

(define %prompt-tag-type (%make-record-type 'continuation-prompt-tag '(name) 'named))

(define make-continuation-prompt-tag
  (case-lambda
    (() (%record %prompt-tag-type #f))
    ((name) (%record %prompt-tag-type name))))

(define (default-continuation-prompt-tag) 'default-prompt)

(define (continuation-prompt-tag? x)
  (or (eq? x 'default-prompt) (%record? x %prompt-tag-type)))

(define-syntax-rule (%check-tag who tag)
  (%check who continuation-prompt-tag? "a prompt tag" tag))

(define continuation-prompt-available?
  (case-lambda
    ((tag)
     (%check-tag 'continuation-prompt-available? tag)
     (%has-prompt? tag))
    ((tag k)
     (%check-tag 'continuation-prompt-available? tag)
     (%check 'continuation-prompt-available? %continuation? "a continuation" k)
     (%prompt-in? tag k))))

(define (%has-prompt? tag)
  (or (eq? tag 'default-prompt) (and (%nearest tag) #t)))

;; The handler #f is that of reset. Any other is given the values of an abort, which travel as one, in
;; tail position of this call.
(define (%call-with-handler tag handler thunk)
  (if handler
      (let ((tail? (%in-tail-position?)))
        (%push tag
               (lambda (results) (%in-position tail? (apply handler (%values->list results))))
               (%if-linked %call-in-position (lambda () (%call-in-position #t thunk)) thunk)))
      (reset-at tag (thunk))))

(define call-with-continuation-prompt
  (case-lambda
    ((thunk) (reset (thunk)))
    ((thunk tag)
     (%check-tag 'call-with-continuation-prompt tag)
     (reset-at tag (thunk)))
    ((procedure tag handler . arguments)
     (%check-tag 'call-with-continuation-prompt tag)
     (if handler (%check 'call-with-continuation-prompt procedure? "a procedure or #f" handler))
     (%call-with-handler tag handler (lambda () (apply procedure arguments))))))

(define (abort-current-continuation tag . results)
  (%check-tag 'abort-current-continuation tag)
  (%leave tag (%if-linked %call-in-position (%for-handler tag results) (apply values results))))

;; The handler of reset calls a thunk in tail position of the delimiter.
(define (%for-handler tag results)
  (let ((delimiter (%nearest tag)))
    (if (and delimiter (not (cdr delimiter)) (pair? results) (null? (cdr results)))
        (lambda () (%call-in-position #t (car results)))
        (apply values results))))

(define call-with-composable-continuation
  (case-lambda
    ((receiver) (%take 'default-prompt receiver))
    ((receiver tag)
     (%check-tag 'call-with-composable-continuation tag)
     (%take tag receiver))))

(define call/prompt call-with-continuation-prompt)
(define abort/cc abort-current-continuation)
(define call/comp call-with-composable-continuation)

;;; Guile takes any value as a tag, and gives the handler the continuation first.

(define make-prompt-tag make-continuation-prompt-tag)
(define default-prompt-tag default-continuation-prompt-tag)

(define (call-with-prompt tag thunk handler)
  (%check 'call-with-prompt procedure? "a procedure" handler)
  (%call-with-handler tag handler thunk))

(define (abort-to-prompt tag . results)
  (%take tag (lambda (k) (%leave tag (apply values k results)))))
